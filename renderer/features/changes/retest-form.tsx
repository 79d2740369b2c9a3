import { budgetTitle, completeBudgetsOf } from '@shared/features/budgets';
import type { Coverage } from '@shared/features/cases';
import { coverageKind } from '@shared/features/cases';
import {
  awaitingTest,
  CHANGE_TYPES,
  closuresOf,
  coverageLabel,
  FINDINGS,
  retest,
} from '@shared/features/changes';
import { getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  type Choice,
  ChoiceField,
  choicesOf,
  OnlyIf,
  Row,
  Section,
  TextField,
  textOf,
  useFormState,
  valueIn,
} from '../../components/form';
import { casePath, type MemberProps, memberFormPath } from '../../components/screens';
import { useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { Frame, TAB } from './frame';
import { ClosurePreview } from './previews';

export const otherGroupChoices = ({ program, group }: Coverage): Choice[] =>
  getProgram(program).groups.flatMap(({ id, label }) => (id === group ? [] : { value: id, label }));

function Findings({ records }: { records: Records }): ReactElement[] {
  const { values } = useFormState();
  return (Array.isArray(values.findings) ? values.findings : []).flatMap((_, place) => {
    const name = `findings.${place}`;
    const coverage = records.find(coverageKind, textOf(valueIn(values, `${name}.coverageId`)));
    if (!coverage) return [];
    return (
      <Section key={coverage.id} title={coverageLabel(coverage, records)}>
        <Row>
          <ChoiceField
            name={`${name}.finding`}
            label="Finding"
            none="Not tested yet"
            choices={choicesOf(FINDINGS)}
          />
          <OnlyIf is={valueIn(values, `${name}.finding`) === 'moves'} field={`${name}.group`}>
            <ChoiceField name={`${name}.group`} label="Group" choices={otherGroupChoices(coverage)} />
          </OnlyIf>
          <TextField name={`${name}.details`} label="Reason" share={1.5} />
        </Row>
      </Section>
    );
  });
}

export function RetestForm(props: MemberProps): ReactElement {
  const [{ memberId, records }, today] = [props, useToday()];
  const awaited = awaitingTest(records, today).filter(({ from }) => from <= today);
  const causes = new Set(
    awaited.flatMap(({ changes }) => changes.map(({ type }) => `${CHANGE_TYPES[type]}.`)),
  );
  const budgets = completeBudgetsOf(records).map((budget) => ({
    value: budget.id,
    label: budgetTitle(budget, records),
  }));
  return (
    <Frame
      {...props}
      title="Test eligibility again"
      lead={`${[...causes].join(' ')} Each person is judged alone. The reason for a move goes on the notice.`}
      command={retest}
      initial={{
        findings: awaited.map(({ coverage, hasFailed }) => ({
          coverageId: coverage.id,
          finding: hasFailed ? 'ends' : null,
        })),
      }}
      next={({ result }) =>
        result > 0 ? memberFormPath(memberId, 'close-coverage') : casePath(memberId, TAB)
      }
      preview={({ result, after }) => (
        <>
          {closuresOf(after)
            .filter(({ id }) => !records.findStored(id))
            .map((closure) => (
              <ClosurePreview key={closure.id} closure={closure} after={after} />
            ))}
          {result > 0 && (
            <Callout tone="caution">Nobody loses coverage yet. The form that closes it comes next.</Callout>
          )}
        </>
      )}
    >
      <Findings records={records} />
      {budgets.length > 0 && (
        <ChoiceField name="budgetId" label="Budget that it rests on" none="None" choices={budgets} />
      )}
    </Frame>
  );
}
