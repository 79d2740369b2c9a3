import {
  type Appeal,
  type Dispute,
  decideAppeal,
  findDispute,
  isAboutPatientPay,
  isAboutPenalty,
  overturns,
} from '@shared/features/appeals';
import { dayInWords, firstDayOf } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  MoneyField,
  Row,
  TextField,
  useFormState,
  type Values,
} from '../../components/form';
import { useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { BudgetFields, budgetValues, PayForm } from '../patient-pay';
import { AppealForm, type AppealProps, leadFor } from './appeal-form';

const CHOICES = choicesOf({
  upheld: 'Upheld: the notice was right',
  reversed: 'Reversed: the notice was wrong',
  changed: 'Changed: partly right, partly wrong',
  withdrawn: 'Withdrawn by whoever appealed',
  dismissed: 'Dismissed by the Appeals Division',
});

const NO_RULING = { from: undefined, budget: undefined, override: undefined, comment: undefined };

/** A reversal starts from the budget before the notice, and a change from the one that was appealed. */
function rulingValues(result: string | null, { notice }: Appeal, dispute: Dispute): Values {
  if (!overturns(result)) return NO_RULING;
  const { budget, override } = (result === 'reversed' && dispute.earlier) || dispute.appealed;
  return {
    from: firstDayOf(dispute.from),
    budget: budgetValues(budget),
    override: override ?? undefined,
    comment: `Your appeal was decided, and our notice of ${dayInWords(notice.date)} was ${result}.`,
  };
}

function RulingFields({ records, isEarlier }: { records: Records; isEarlier: boolean }): ReactElement {
  return (
    <>
      <Callout tone="plain">
        {isEarlier
          ? 'This is the budget from before the notice. Check it against the decision.'
          : 'This is the budget that was appealed. Change it as the decision says.'}
      </Callout>
      <Row>
        <DateField name="from" label="Put right from" />
      </Row>
      <TextField name="comment" label="What was decided" hint="This is printed on the notice." />
      <BudgetFields records={records} />
      <Fold title="Override" hint="Where the decision names the amount itself" fields={['override']}>
        <MoneyField name="override" label="Patient pay" />
      </Fold>
    </>
  );
}

function OutcomeFields({ appeal, records }: Pick<AppealProps, 'appeal' | 'records'>): ReactElement {
  const { values, change } = useFormState();
  const dispute = findDispute(appeal.notice, records);
  return (
    <>
      <Row>
        <ChoiceField
          name="result"
          label="Outcome"
          choices={CHOICES}
          share={1.7}
          onChoose={(result) => dispute && change(rulingValues(result, appeal, dispute))}
        />
        <DateField name="day" label="Decided on" />
      </Row>
      {dispute && overturns(values.result) && (
        <RulingFields
          key={String(values.result)}
          records={records}
          isEarlier={values.result === 'reversed' && dispute.earlier !== undefined}
        />
      )}
    </>
  );
}

export function OutcomeForm({ appeal, ...props }: AppealProps): ReactElement {
  const Frame = isAboutPatientPay(appeal.notice) || isAboutPenalty(appeal.notice) ? PayForm : AppealForm;
  return (
    <Frame
      {...props}
      title="Record the outcome"
      lead={leadFor(appeal)}
      command={decideAppeal}
      initial={{ appealId: appeal.id, day: useToday() }}
    >
      <OutcomeFields appeal={appeal} records={props.records} />
    </Frame>
  );
}
