import { Button, Code, Group, Menu, Text, Textarea } from '@mantine/core';
import type { Language } from '@shared/letters/language';
import type { TemplateRules } from '@shared/letters/template';
import type { Values } from '@shared/letters/wording';
import { IconBraces, IconHeading, IconList } from '@tabler/icons-react';
import { type ReactElement, useRef } from 'react';
import { FieldFrame, type FieldProps, inputProps } from '../form/field-frame';
import { textOf, useField } from '../form/form-state';
import { ROW_BUTTON } from '../links';
import { type Edit, inserting, marking, type Selection, withForms } from './edits';

type Props = FieldProps & {
  rules: TemplateRules;
  language: Language;
  /** Whether it can have paragraphs, headings and lists. Otherwise it fills one place in its letter. */
  hasLayout: boolean;
  onFocus?(): void;
};

type MenuProps = { variables: Values; onPick(name: string): void; onClose(): void };

function VariableMenu({ variables, onPick, onClose }: MenuProps): ReactElement | null {
  const meanings = Object.entries(variables).sort(([a], [b]) => a.localeCompare(b));
  if (meanings.length === 0) return null;
  return (
    <Menu position="bottom-start" width={440} menuItemTabIndex={0} returnFocus={false} onClose={onClose}>
      <Menu.Target>
        <Button {...ROW_BUTTON} leftSection={<IconBraces size={14} />}>
          Insert a variable
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="45vh" maw="90vw" style={{ overflowY: 'auto' }}>
        {meanings.map(([name, meaning]) => (
          <Menu.Item key={name} py={3} onClick={() => onPick(name)}>
            <Code>{`{${name}}`}</Code> {meaning}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** The one editor of letters: for form letters, paragraphs and fixed texts alike. */
export function TemplateField({ rules, language, hasLayout, onFocus, ...props }: Props): ReactElement {
  const field = useField(props.name);
  const area = useRef<HTMLTextAreaElement>(null);
  const text = textOf(field.value);

  function apply(edit: (selection: Selection) => Edit): void {
    const element = area.current;
    if (!element) return;
    const { start, end, insert } = edit({ text, start: element.selectionStart, end: element.selectionEnd });
    element.focus();
    element.setSelectionRange(start, end);
    // Nothing newer than this lets Ctrl+Z take the edit back.
    document.execCommand('insertText', false, insert);
  }

  const tools = (
    <Group gap={6} mb={6} role="group" aria-label={`Tools for ${props.label}`}>
      <VariableMenu
        variables={rules.variables}
        onPick={(name) => apply(inserting(`{${name}}`))}
        onClose={() => area.current?.focus()}
      />
      {'count' in rules.variables && (
        <Button {...ROW_BUTTON} onClick={() => apply(withForms)}>
          Singular or plural
        </Button>
      )}
      {hasLayout && (
        <>
          <Button {...ROW_BUTTON} leftSection={<IconHeading size={14} />} onClick={() => apply(marking('#'))}>
            Heading
          </Button>
          <Button {...ROW_BUTTON} leftSection={<IconList size={14} />} onClick={() => apply(marking('-'))}>
            List
          </Button>
        </>
      )}
      <Text size="xs" c="dimmed" ml="auto">
        {text.length.toLocaleString('en-US')} of {rules.limit.toLocaleString('en-US')} characters
      </Text>
    </Group>
  );

  return (
    <FieldFrame field={field}>
      <Textarea
        {...inputProps(props, field)}
        ref={area}
        lang={language}
        rows={hasLayout ? 10 : 4}
        resize="vertical"
        inputContainer={(input) => (
          <>
            {tools}
            {input}
          </>
        )}
        value={text}
        onFocus={onFocus}
        onChange={({ currentTarget }) => field.set(currentTarget.value)}
      />
    </FieldFrame>
  );
}
