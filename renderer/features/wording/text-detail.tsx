import { Code, Stack, Text, Title } from '@mantine/core';
import { findMeaning, subjectOfText } from '@shared/features/wording';
import { formatDay } from '@shared/kernel/calendar';
import { LANGUAGES, type Language } from '@shared/letters/language';
import { blanksIn } from '@shared/letters/wording';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { HistoryList } from '../../components/history-list';
import { Panel } from '../../components/page';
import { useReference } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import type { LetterText } from './letter-texts';

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div>
      <Title order={3}>{title}</Title>
      {children}
    </div>
  );
}

const Words = ({ children, language }: { children: string; language: Language }): ReactElement => (
  <Text lang={language} style={{ overflowWrap: 'anywhere' }}>
    {children}
  </Text>
);

function Published({ text: { wordings } }: { text: LetterText }): ReactElement {
  // Of two for the same day, only the later is ever used.
  const replaced = wordings.filter(({ effective }, place) => wordings[place + 1]?.effective === effective);
  return (
    <DataTable
      label="Wordings by date"
      rows={wordings.toReversed()}
      keyOf={({ id }) => id}
      isFaded={(wording) => replaced.includes(wording)}
      columns={[
        { heading: 'From', kind: 'tight', cell: ({ effective }) => formatDay(effective) },
        {
          heading: 'Text',
          cell: (wording) => (
            <>
              {wording.text ?? <i>The shipped text</i>} {replaced.includes(wording) && <Tag>Replaced</Tag>}
            </>
          ),
        },
      ]}
    />
  );
}

export function TextDetail({ text, actions }: { text: LetterText; actions?: ReactNode }): ReactElement {
  const { catalogue, language, key, shipped, current, wordings, english, lagging } = text;
  const reference = useReference();
  const blanks = blanksIn(shipped);
  return (
    <Stack gap="sm">
      <Panel title={key} actions={actions}>
        {lagging.map((each) => (
          <Callout key={each} tone="caution">
            The English has changed, and the {LANGUAGES[each]} has not followed. Publish it again, changed or
            not, once both say the same.
          </Callout>
        ))}
        <Part title={current === shipped ? 'Today, as shipped' : 'Today'}>
          <Words language={language}>{current}</Words>
        </Part>
        {current !== shipped && (
          <Part title="As shipped">
            <Words language={language}>{shipped}</Words>
          </Part>
        )}
        {english && (
          <Part title="In English today">
            <Words language="en">{english}</Words>
          </Part>
        )}
        {blanks.length > 0 && (
          <DataTable
            label="Blanks"
            rows={blanks}
            keyOf={(blank) => blank}
            columns={[
              { heading: 'Blank', kind: 'tight', cell: (blank) => <Code>{`{${blank}}`}</Code> },
              { heading: 'What the letter puts there', cell: (blank) => findMeaning(catalogue, blank) },
            ]}
          />
        )}
      </Panel>
      {wordings.length > 0 && (
        <Panel title="History">
          <Published text={text} />
          <HistoryList subject={subjectOfText(text)} records={reference} />
        </Panel>
      )}
    </Stack>
  );
}
