import { NativeSelect, Text } from '@mantine/core';
import {
  type Answer,
  answersOn,
  ITEMS,
  ListName,
  listLabel,
  publishedAnswers,
} from '@shared/features/assessments';
import { dayOf, formatDay, LATEST_YEAR } from '@shared/kernel/calendar';
import { listInWords, plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { useNavigate, useParams } from 'react-router';
import { type Column, DataTable } from '../../components/data-table';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useMay, useReference } from '../../components/session';
import { Tag } from '../../components/tone';
import { AnswerForm } from './answer-form';

const MOST_NAMED = 9;
/** So that the page shows what is published for a day to come, too. */
const LAST_DAY = dayOf(LATEST_YEAR, 12, 31);

const LISTS = ListName.options.map((value) => ({ value, label: listLabel(value) }));
const LEVELS: Column<Answer> = { heading: 'Matches levels of care', cell: ({ levels }) => levels.join(', ') };

function whereUsed(list: ListName): string {
  const labels = ITEMS.filter((item) => item.list === list).map(({ label }) => label);
  if (labels.length === 0) return 'Every assessment has one.';
  return `Used for ${labels.length > MOST_NAMED ? plural(labels.length, 'item') : listInWords(labels)}.`;
}

export function AnswersPage(): ReactElement {
  const { action, code, ...params } = useParams();
  const [reference, navigate, mayChange] = [useReference(), useNavigate(), useMay('statewide.manage')];
  const { data: list } = ListName.safeParse(params.list);
  if (!list) return <Redirect to="/answers/authorization" />;
  const answers = answersOn(reference, list, LAST_DAY);
  if (action === 'change')
    return <AnswerForm key={code} list={list} answer={answers.find((each) => each.code === code)} />;
  const published = publishedAnswers(reference, list);
  function since({ code }: Answer): string {
    const last = published.findLast((each) => each.code === code);
    return last ? formatDay(last.effective) : 'As shipped';
  }
  const add = mayChange && (
    <LinkButton to={`/answers/${list}/change`} size="xs">
      Add an answer
    </LinkButton>
  );
  return (
    <Page
      title="Answer lists"
      lead="What an assessment's items may be answered with. The shipped lists are model-made: check them against the state's forms."
    >
      <NativeSelect
        label="List"
        maw={320}
        data={LISTS}
        value={list}
        onChange={({ currentTarget }) => navigate(`/answers/${currentTarget.value}`)}
      />
      <Panel title={listLabel(list)} actions={add}>
        <Text size="sm" c="dimmed">
          {whereUsed(list)}
        </Text>
        <DataTable
          label="Answers"
          rows={answers}
          keyOf={({ code }) => code}
          columns={[
            { heading: 'Code', kind: 'tight', cell: ({ code }) => code },
            {
              heading: 'Meaning',
              cell: ({ label, isOffered }) => (
                <>
                  {label} {!isOffered && <Tag>Not offered</Tag>}
                </>
              ),
            },
            ...(list === 'authorization' ? [LEVELS] : []),
            { heading: 'From', kind: 'tight', cell: since },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: ({ code }) =>
                mayChange && (
                  <LinkButton
                    to={`/answers/${list}/change/${code}`}
                    aria-label={`Change answer ${code}`}
                    {...ROW_BUTTON}
                  >
                    Change
                  </LinkButton>
                ),
            },
          ]}
        />
      </Panel>
    </Page>
  );
}
