import { staysOf } from '@shared/features/level-of-care';
import { discharge, recordDeath } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import { CheckField, DateField, LongTextField } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useUses } from '../../components/session';
import { PayForm } from './pay-form';

export function DischargeForm(props: MemberProps): ReactElement {
  return (
    <PayForm
      {...props}
      title="Discharged"
      lead="This ends the level of care and the patient pay."
      command={discharge}
    >
      <DateField name="date" label="Discharged on" />
      {staysOf(props.records).at(-1)?.setting === 'CBC' && (
        <CheckField
          name="servedThatDay"
          label="Care was given that day, and no facility admitted the member"
        />
      )}
      <LongTextField name="comment" label="Comment (optional)" />
    </PayForm>
  );
}

export function DeathForm(props: MemberProps): ReactElement {
  return (
    <PayForm
      {...props}
      title="Died"
      lead={
        useUses('long-term-care')
          ? 'This ends the level of care and the patient pay.'
          : "This goes on the member's record."
      }
      command={recordDeath}
    >
      <DateField name="date" label="Date of death" />
      <LongTextField name="comment" label="Who reported it (optional)" />
    </PayForm>
  );
}
