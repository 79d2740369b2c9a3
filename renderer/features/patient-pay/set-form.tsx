import {
  activeSegments,
  payableStays,
  type Reason,
  reasonLabel,
  setPatientPay,
} from '@shared/features/patient-pay';
import { addMonths, type Day, firstDayOf, monthAfter, monthOf } from '@shared/kernel/calendar';
import { common, onward, type Period, uncovered } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import {
  type Choice,
  ChoiceField,
  DateField,
  Fold,
  isFilled,
  MoneyField,
  OnlyIf,
  Row,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useMay, useStandards, useToday } from '../../components/session';
import { ProviderField } from '../providers';
import { BudgetFields, ExplanationField } from './budget-fields';
import { budgetToStartFrom, inBudget } from './budget-values';
import { PayForm } from './pay-form';

const reasonChoices = (reasons: Reason[]): Choice[] =>
  reasons.map((value) => ({ value, label: reasonLabel(value) }));

/** The first days in care that have no patient pay and can still be entered. */
function findGap(records: Records, earliest: Day): Period | undefined {
  return common(payableStays(records), [onward(earliest)]).flatMap((days) =>
    uncovered(days, activeSegments(records)),
  )[0];
}

function SetFields({ records }: Pick<MemberProps, 'records'>): ReactElement {
  const { values } = useFormState();
  const reasons: Reason[] = [
    'IA',
    'IN',
    'AL',
    'PR',
    'LA',
    'RE',
    'RV',
    'OT',
    ...(useMay('patientPay.adjustPast') ? (['ROT'] as const) : []),
  ];
  const isOverridden = values.override !== undefined;
  const needsExplanation = ['OT', 'RV'].includes(String(values.reason));
  return (
    <>
      <Row>
        <DateField name="begin" label="From" />
        <DateField name="end" label="Through" kind="end" />
        <ChoiceField name="reason" label="Reason" share={1.5} choices={reasonChoices(reasons)} />
      </Row>
      <BudgetFields records={records} focus="income" takesBills />
      <Fold title="Provider" hint="From the level of care" fields={['providerId']}>
        <ProviderField
          name="providerId"
          label="Pay another provider"
          placeholder="As the level of care says"
        />
      </Fold>
      <Fold title="Override" hint="Your own amount in place of the calculated one" fields={['override']}>
        <MoneyField name="override" label="Patient pay" />
      </Fold>
      <OnlyIf is={isOverridden || needsExplanation} field="comment">
        <ExplanationField label={isOverridden ? 'Why the calculated amount does not apply' : 'Explanation'} />
      </OnlyIf>
    </>
  );
}

/** Missing is never zero: a member with no income is entered with a typed 0, or confirmed. */
function doubtEmptyIncome(values: Values): { warnings: Finding[] } {
  const fields = inBudget('ssa', 'otherUnearned', 'ssi', 'mnExemptIncome', 'otherIncome', 'jobs');
  const isEmpty = ![...fields, 'override'].some((name) => isFilled(values, name));
  return { warnings: isEmpty ? [{ rule: INPUT_RULE, message: 'No income is entered.' }] : [] };
}

export function SetForm(props: MemberProps): ReactElement {
  const { records } = props;
  const today = useToday();
  const window = useStandards().value('entry_window_months', today);
  const gap = findGap(records, firstDayOf(addMonths(monthOf(today), -window)));
  const begin = gap?.begin ?? firstDayOf(monthAfter(today));
  const isFirst = gap !== undefined || activeSegments(records).length === 0;
  return (
    <PayForm
      {...props}
      title="Set patient pay"
      command={setPatientPay}
      initial={{
        begin,
        end: gap?.end ?? null,
        reason: isFirst ? 'IA' : 'IN',
        budget: budgetToStartFrom(records, begin),
      }}
      check={doubtEmptyIncome}
      submitLabel="Save patient pay"
    >
      <SetFields records={records} />
    </PayForm>
  );
}
