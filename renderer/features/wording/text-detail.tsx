import { Code, Group, Stack, Text, Title } from '@mantine/core';
import { discardWordingDraft, LIBRARY, rulesFor, subjectOfText } from '@shared/features/wording';
import { formatDay } from '@shared/kernel/calendar';
import { LANGUAGES, type Language } from '@shared/letters/language';
import { blanksIn } from '@shared/letters/wording';
import type { ReactElement } from 'react';
import { ConfirmButton } from '../../components/confirm-button';
import { DataTable } from '../../components/data-table';
import { HistoryList } from '../../components/history-list';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import { useIsHeadquarters, useMay, useReference } from '../../components/session';
import { TemplateText } from '../../components/template-editor';
import { Callout, Tag } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { isChanged, type LetterText, pathOf, wordsToShow } from './letter-texts';
import { TextPreview } from './text-preview';

type Props = { text: LetterText };

export function Part({
  title,
  language,
  children,
}: {
  title: string;
  language: Language;
  children?: string;
}): ReactElement | null {
  if (!children) return null;
  return (
    <div>
      <Title order={3}>{title}</Title>
      <TemplateText language={language}>{children}</TemplateText>
    </div>
  );
}

function TextActions({ text }: Props): ReactElement | null {
  const { catalogue, language, key, draft, shipped } = text;
  const run = useRun();
  if (!useMay('statewide.manage')) return null;
  const label = wordsToShow(text) ? 'Change' : 'Translate';
  return (
    <Group gap="xs">
      <LinkButton to={`${pathOf(text)}/change`} size="xs">
        {draft ? 'Open the draft' : label}
      </LinkButton>
      {draft && (
        <ConfirmButton
          label="Discard the draft"
          question={`Discard the draft of ${key}?`}
          onConfirm={() => run(discardWordingDraft, { catalogue, language, key })}
        >
          No letter has used it. Its words stay in the history.
        </ConfirmButton>
      )}
      {shipped && isChanged(text) && (
        <LinkButton to={`${pathOf(text)}/restore`} {...ROW_BUTTON}>
          Go back to the shipped text
        </LinkButton>
      )}
    </Group>
  );
}

function Versions({ text: { wordings, language } }: Props): ReactElement {
  // Of two for the same day, only the later is ever used.
  const replaced = wordings.filter(({ effective }, place) => wordings[place + 1]?.effective === effective);
  return (
    <DataTable
      label="Versions"
      rows={wordings.toReversed()}
      keyOf={({ id }) => id}
      isFaded={(wording) => replaced.includes(wording)}
      columns={[
        { heading: 'Version', kind: 'figure', cell: ({ number }) => number },
        { heading: 'From', kind: 'tight', cell: ({ effective }) => formatDay(effective) },
        {
          heading: 'Text',
          cell: (wording) => (
            <>
              {wording.text ? (
                <TemplateText language={language}>{wording.text}</TemplateText>
              ) : (
                <i>The shipped text</i>
              )}{' '}
              {replaced.includes(wording) && <Tag>Replaced</Tag>}
            </>
          ),
        },
      ]}
    />
  );
}

function Lags({ text: { catalogue, lags } }: Props): ReactElement[] {
  const isHeadquarters = useIsHeadquarters();
  return lags.map(({ language, from }) => (
    <Callout key={language} tone="caution">
      The {LANGUAGES[language]} does not follow the English of {formatDay(from)}.{' '}
      {catalogue === LIBRARY && 'Notices with this paragraph go out in English until it does.'}{' '}
      {isHeadquarters && 'Publish it, changed or not, once both say the same.'}
    </Callout>
  ));
}

export function TextDetail({ text }: Props): ReactElement {
  const { catalogue, language, key, purpose, shipped, current, next, draft, wordings, english } = text;
  const [reference, isHeadquarters] = [useReference(), useIsHeadquarters()];
  const words = wordsToShow(text);
  const blanks = blanksIn(words ?? english ?? '');
  const { variables } = rulesFor(catalogue, shipped);
  const isAsShipped = current?.text === shipped;
  return (
    <Stack gap="sm">
      <Panel title={`${purpose} (${key})`} actions={isHeadquarters && <TextActions text={text} />}>
        <Lags text={text} />
        <Part
          title={isAsShipped ? 'Today, as shipped' : `Today, version ${current?.number}`}
          language={language}
        >
          {current?.text}
        </Part>
        {next && (
          <Part title={`From ${formatDay(next.effective)}`} language={language}>
            {next.text}
          </Part>
        )}
        <Part title="Draft" language={language}>
          {draft}
        </Part>
        {!isAsShipped && (
          <Part title="As shipped" language={language}>
            {shipped}
          </Part>
        )}
        <Part title="In English today" language="en">
          {english}
        </Part>
        {!words && <Text c="dimmed">This has no words in {LANGUAGES[language]} yet.</Text>}
        {blanks.length > 0 && (
          <DataTable
            label="Variables"
            rows={blanks}
            keyOf={(blank) => blank}
            columns={[
              { heading: 'Variable', kind: 'tight', cell: (blank) => <Code>{`{${blank}}`}</Code> },
              {
                heading: 'What the letter puts there',
                cell: (blank) => (Object.hasOwn(variables, blank) ? variables[blank] : 'Nothing fills this'),
              },
            ]}
          />
        )}
      </Panel>
      {words && <TextPreview place={text} words={words} />}
      {(wordings.length > 0 || draft) && (
        <Panel title="History">
          {wordings.length > 0 && <Versions text={text} />}
          {isHeadquarters && <HistoryList subject={subjectOfText(text)} records={reference} />}
        </Panel>
      )}
    </Stack>
  );
}
