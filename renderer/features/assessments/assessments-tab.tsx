import { Stack, Title } from '@mantine/core';
import {
  ASSESSMENT_STATUSES,
  type Assessment,
  assessmentKind,
  codeInWords,
  FORMS,
  printedSections,
} from '@shared/features/assessments';
import { formatDay } from '@shared/kernel/calendar';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { Tag } from '../../components/tone';
import classes from './assessments.module.css';

const TONES = { approved: 'good', denied: 'plain', pended: 'caution' } as const;

function Status({ status, isActive, isDeleted }: Assessment): ReactElement {
  if (isDeleted) return <Tag>Deleted</Tag>;
  return (
    <>
      <Tag tone={TONES[status]}>{ASSESSMENT_STATUSES[status]}</Tag> {!isActive && <Tag>Inactive</Tag>}
    </>
  );
}

function Detail({ memberId, records, assessment }: MemberProps & { assessment: Assessment }): ReactElement {
  const { id, controlNumber, isActive, isDeleted } = assessment;
  const about = { memberId, recordId: id };
  const actions = (
    <>
      <FormButton {...about} form="assessment-printout" />
      {isDeleted ? (
        <FormButton {...about} form="restore-assessment" />
      ) : (
        <>
          <FormButton {...about} form="correct-assessment">
            Correct
          </FormButton>
          <FormButton {...about} form="assessment-active">
            Make {isActive ? 'inactive' : 'active'}
          </FormButton>
          <FormButton {...about} form="delete-assessment" />
        </>
      )}
    </>
  );
  return (
    <Panel title={`Assessment ${controlNumber}`} actions={actions}>
      <div className={classes.sections}>
        {printedSections(assessment, records).map(({ title, lines }) => (
          <section key={title}>
            <Title order={3}>{title}</Title>
            <dl>
              {lines
                .filter(({ answer, isFaulty }) => answer || isFaulty)
                .map(({ key, label, answer, isFaulty }) => (
                  <div key={key}>
                    <dt>{label}</dt>
                    <dd>
                      {answer} {isFaulty && <Tag tone="caution">{answer ? 'Invalid' : 'Missing'}</Tag>}
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Panel>
  );
}

export function AssessmentsTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const [chosenId, choose] = useState<string>();
  const all = records
    .all(assessmentKind)
    .toSorted((a, b) => Number(a.isDeleted) - Number(b.isDeleted) || b.date.localeCompare(a.date));
  const chosen = all.find(({ id }) => id === chosenId) ?? all[0];
  const add = <FormButton memberId={memberId} form="assess" />;
  if (!chosen) {
    return (
      <Panel title="Assessments">
        <Empty action={add}>No assessment is on file. Add one when a screener sends it in.</Empty>
      </Panel>
    );
  }
  return (
    <Stack gap="sm">
      <Panel title="Assessments" actions={add}>
        <DataTable
          label="Assessments"
          rows={all}
          keyOf={({ id }) => id}
          isChosen={(each) => each === chosen}
          isFaded={({ isDeleted }) => isDeleted}
          columns={[
            {
              heading: 'Date',
              kind: 'tight',
              cell: (each) => (
                <ChoiceButton isChosen={each === chosen} onChoose={() => choose(each.id)}>
                  {formatDay(each.date)}
                </ChoiceButton>
              ),
            },
            { heading: 'Source', cell: ({ source, date }) => codeInWords(records, 'source', source, date) },
            { heading: 'Form', kind: 'tight', cell: ({ form }) => FORMS[form] },
            {
              heading: 'Authorization',
              cell: ({ answers, date }) =>
                codeInWords(records, 'authorization', answers.authorization ?? '', date),
            },
            { heading: 'Status', kind: 'tight', cell: (each) => <Status {...each} /> },
          ]}
        />
      </Panel>
      <Detail {...props} assessment={chosen} />
    </Stack>
  );
}
