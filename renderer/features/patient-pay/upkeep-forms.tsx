import { fitToCare, recalculate, settle } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import { CommandForm, LongTextField } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { PayForm } from './pay-form';

export const RecalculateForm = (props: MemberProps): ReactElement => (
  <PayForm
    {...props}
    title="Recalculate"
    lead="The budget stays as it is, and is worked out again with the standards now on file."
    command={recalculate}
  />
);

export const FitForm = (props: MemberProps): ReactElement => (
  <PayForm
    {...props}
    title="Fit patient pay to care"
    lead="Patient pay is taken off the days that have no care or eligibility, and follows the provider of the level of care."
    command={fitToCare}
  />
);

function SettleForm({
  memberId,
  records,
  what,
  title,
}: MemberProps & { what: string; title: string }): ReactElement {
  return (
    <CommandForm
      title={title}
      command={settle}
      records={records}
      initial={{ memberId, what }}
      back={memberPath(memberId, 'patient-pay')}
    >
      <LongTextField name="comment" label="How and when it was done" />
    </CommandForm>
  );
}

export const RefundForm = (props: MemberProps): ReactElement => (
  <SettleForm {...props} what="refund" title="The member was repaid" />
);

export const ReferralForm = (props: MemberProps): ReactElement => (
  <SettleForm {...props} what="referral" title="The underpayment was referred" />
);
