import { Button, Stack, Text } from '@mantine/core';
import { figureText, type SheetLine, TYPED } from '@shared/features/budgets';
import type { ReactElement, ReactNode } from 'react';
import { Row, TextField, useFormState, valueIn } from '../../components/form';
import { ROW_BUTTON } from '../../components/links';
import { Tag } from '../../components/tone';
import { FigureField } from './figure-field';
import classes from './sheet.module.css';

/** Present while the sheet is in a form, whose entries are at `path`. */
export type Editing = { path: string; mend?(lacks: NonNullable<SheetLine['lacks']>): ReactNode };

type Props = { line: SheetLine; editing?: Editing };

const Small = ({ children }: { children: ReactNode }): ReactElement => (
  <Text size="xs" c="dimmed">
    {children}
  </Text>
);

function OverrideFields({ line, path }: { line: SheetLine; path: string }): ReactElement {
  const { values, change } = useFormState();
  const name = `${path}.overrides.${line.slot}`;
  const isOpen = valueIn(values, name) !== undefined;
  const label = isOpen ? 'Remove the override' : 'Override';
  return (
    <>
      {isOpen && (
        <Row>
          <FigureField name={`${name}.value`} label="Use instead" />
          <TextField name={`${name}.reason`} label="Reason" share={1.5} />
        </Row>
      )}
      <div>
        <Button
          {...ROW_BUTTON}
          aria-label={`${label}: ${line.description}`}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => change({ [name]: isOpen ? undefined : {} })}
        >
          {label}
        </Button>
      </div>
    </>
  );
}

export function LineWords({ line, editing }: Props): ReactElement {
  const { description, instructions, how, value, isWaiting, override, cola, takes, lacks } = line;
  const isError = value === null && !isWaiting;
  const computed = override?.computed ?? null;
  return (
    <Stack gap={2}>
      <span>{description}</span>
      {isError ? (
        <Text size="xs" c="var(--problem-ink)">
          {how}
        </Text>
      ) : (
        <Small>{how}</Small>
      )}
      {instructions && <Small>{instructions}</Small>}
      {override && (
        <Text size="xs">
          <Tag tone="caution">Overridden</Tag>{' '}
          {computed !== null && `It came to ${figureText(computed, line.isCount)}. `}
          {!editing && `Reason: ${override.reason}`}
        </Text>
      )}
      {editing && cola && takes && (
        <FigureField
          name={`${editing.path}.typed.${line.slot}`}
          label={`Monthly benefit in ${cola.year}`}
          placeholder={cola.benefit === null ? undefined : figureText(cola.benefit)}
        />
      )}
      {editing && takes === 'override' && <OverrideFields line={line} path={editing.path} />}
      {lacks && <div>{editing?.mend?.(lacks)}</div>}
    </Stack>
  );
}

export function LineFigure({ line, editing }: Props): ReactElement {
  const { value, isCount, isWaiting, calculation, takes, cola, slot } = line;
  const isTyped = editing && takes === 'typing' && !cola;
  return (
    <div className={classes.amount}>
      {isTyped && <FigureField name={`${editing.path}.typed.${slot}`} label={line.description} isInRow />}
      {value === null
        ? !isTyped && <Tag tone={isWaiting ? 'plain' : 'problem'}>{isWaiting ? 'Waiting' : 'Missing'}</Tag>
        : (!isTyped || line.how !== TYPED) && (
            <Text span inherit fw={calculation ? 700 : undefined}>
              {figureText(value, isCount)}
            </Text>
          )}
    </div>
  );
}
