import { Text } from '@mantine/core';
import {
  careInWords,
  careKind,
  findKeepingCutOff,
  findUnreviewed,
  longTermCareOf,
  type Reinstatement,
  reinstateEligibility,
  resumableCare,
  reviewReinstatement,
} from '@shared/features/level-of-care';
import {
  CANCEL_REASONS,
  cancelEligibility,
  cancelReasonLabel,
  DEATH_REASON,
  findCancelled,
  getMember,
} from '@shared/features/members';
import { addDays, dayInWords, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { Decision } from '@shared/kernel/command';
import { includes } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import { type ReactElement, useState } from 'react';
import {
  ChoiceField,
  CommandForm,
  choicesOf,
  DateField,
  LongTextField,
  Row,
  SearchField,
} from '../../components/form';
import { FormButton } from '../../components/links';
import { type MemberProps, memberPath } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import { WhatWillHappen } from '../../components/what-will-happen';
import { EligibilityFields } from '../members';

const REASONS = Object.keys(CANCEL_REASONS).map((code) => ({ value: code, label: cancelReasonLabel(code) }));

function AfterCancelling({ after }: { after: Records }): ReactElement | null {
  const standards = useStandards();
  const cancelled = findCancelled(after);
  if (!cancelled) return null;
  const found = attempt(() => ({ cutOff: findKeepingCutOff(cancelled.cancellation, standards) }));
  const cutOff = found.ok && found.cutOff;
  const isInCare = longTermCareOf(after).some((care) => includes(care, addDays(cancelled.end, 1)));
  return (
    <>
      <Callout tone="plain">Medicaid ends after {dayInWords(cancelled.end)}.</Callout>
      {isInCare && (
        <Callout tone="caution">
          The level of care stays on file, but the provider cannot bill for later days.{' '}
          {cutOff
            ? `A reinstatement by ${dayInWords(addDays(cutOff, -1))} keeps it.`
            : 'A later reinstatement will not keep it without a review.'}{' '}
          <RuleId rule="LOC-13" />
        </Callout>
      )}
    </>
  );
}

export function CancelEligibilityForm({ memberId, records }: MemberProps): ReactElement {
  const today = useToday();
  const { deathDate } = getMember(records);
  const usual = deathDate ? { end: deathDate, reason: DEATH_REASON } : { end: lastDayOf(monthOf(today)) };
  return (
    <CommandForm
      title="Eligibility cancelled"
      lead="This records the decision. It sends the member no notice, and does not change patient pay."
      command={cancelEligibility}
      records={records}
      initial={{ memberId, day: today, ...usual }}
      back={memberPath(memberId)}
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>{({ after }) => <AfterCancelling after={after} />}</WhatWillHappen>
      )}
    >
      <SearchField name="reason" label="Reason" placeholder="Code or words" choices={REASONS} />
      <Row>
        <DateField name="end" label="Last day of Medicaid" />
        <DateField name="day" label="Cancelled on" />
      </Row>
      <LongTextField name="comment" label="Comment (optional)" />
    </CommandForm>
  );
}

function AfterReinstating({ result, after }: Decision<Reinstatement>): ReactElement {
  const { outcome, why, lastDay, care } = result;
  const ends = `ends on ${dayInWords(lastDay)}, because ${why}.`;
  const text = {
    kept: `goes on, because ${why}.`,
    review: `${ends} A task will ask whether to restore it.`,
    'not-restored': `${ends} It cannot be restored, and needs a new admission.`,
  }[outcome];
  if (care.length === 0) return <Callout tone="plain">No level of care is affected.</Callout>;
  return (
    <>
      {care.map(({ id }) => (
        <Callout key={id} tone={outcome === 'kept' ? 'good' : 'caution'}>
          {careInWords(after.get(careKind, id), after)} {text} <RuleId rule="LOC-13" />
        </Callout>
      ))}
    </>
  );
}

export function ReinstateForm({ memberId, records }: MemberProps): ReactElement | null {
  const today = useToday();
  const [cancelled] = useState(() => findCancelled(records));
  if (!cancelled) return null;
  const { aidCategory, benefitPlan, end, cancellation } = cancelled;
  return (
    <CommandForm
      title="Eligibility reinstated"
      lead={`It was cancelled on ${dayInWords(cancellation.day)}, for the reason ${cancelReasonLabel(cancellation.reason)}.`}
      command={reinstateEligibility}
      records={records}
      initial={{ memberId, aidCategory, benefitPlan, begin: addDays(end, 1), day: today }}
      back={memberPath(memberId)}
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>{(decision) => <AfterReinstating {...decision} />}</WhatWillHappen>
      )}
    >
      <EligibilityFields />
      <Row>
        <DateField name="day" label="Reinstated on" />
      </Row>
    </CommandForm>
  );
}

export function ReviewReinstatementForm({ memberId, records }: MemberProps): ReactElement | null {
  const [seen] = useState(records);
  const reinstatement = findUnreviewed(seen);
  if (!reinstatement) return null;
  const { outcome, why, lastDay } = reinstatement;
  const mayRestore = outcome === 'review';
  const choices = { ...(mayRestore && { restore: 'Restore it, with no break' }), leave: 'Leave it ended' };
  return (
    <CommandForm
      title="Review the level of care"
      lead={`It ended on ${dayInWords(lastDay)}, because ${why}.`}
      command={reviewReinstatement}
      records={records}
      initial={{ memberId, ...(!mayRestore && { decision: 'leave' }) }}
      back={memberPath(memberId, 'level-of-care')}
    >
      {resumableCare(lastDay, seen).map(({ id }) => (
        <Text key={id}>{careKind.describe(seen.get(careKind, id), seen)}</Text>
      ))}
      {!mayRestore && (
        <Callout
          tone="plain"
          action={
            <FormButton memberId={memberId} form="admit">
              Record the admission
            </FormButton>
          }
        >
          It cannot be restored. A member who is still in care needs a new admission.
        </Callout>
      )}
      <ChoiceField name="decision" label="The level of care" choices={choicesOf(choices)} />
      <LongTextField name="comment" label="What the decision rests on" />
    </CommandForm>
  );
}
