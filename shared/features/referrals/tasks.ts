import { addDays, dayInWords } from '@shared/kernel/calendar';
import { formName } from '@shared/kernel/forms';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import type { Task, TaskSource } from '@shared/kernel/task';
import { findDisabilityReferral } from './disability';
import { findReturnDue, REFERRAL_TAB, type Referral, referralState, referralsOf } from './referral';
import { owesRenewal } from './renewal';

type Own = Omit<Task, 'group' | 'place'>;

/** Once it is registered, its application has the task of deciding in time. */
function nextStep(referral: Referral, records: RecordReader, standards: Standards): Own[] {
  const [state, { packet, decideClock, receivedOn }] = [referralState(referral, records), referral];
  if (state === 'new')
    return [
      {
        rule: 'CW-49',
        text: `Register the referral that came on ${dayInWords(receivedOn)}, and decide it.`,
        due: decideClock.due,
      },
    ];
  if (state === 'registered')
    return [
      packet
        ? {
            rule: 'CW-50',
            text: 'Mail the packet on the day that it is made up, or make it up again with a new return date.',
            due: packet.clock.trigger,
          }
        : { rule: 'CW-50', text: "Send the referral's packet.", due: null },
    ];
  const due = findReturnDue(referral, records, standards);
  if (state === 'packet-sent' && due)
    return [{ rule: 'CW-50', text: "The referral's packet has not come back.", due, from: addDays(due, 1) }];
  if (!owesRenewal(referral, records, standards)) return [];
  return [
    {
      rule: 'CW-51',
      text: `Send renewal form ${formName('medi-cal-renewal', decideClock.due, standards)}.`,
      due: null,
    },
  ];
}

function disabilityStep(referral: Referral, records: RecordReader): Own[] {
  const found = findDisabilityReferral(referral, records);
  if (found?.referredOn)
    return found.needsComment
      ? [{ rule: 'CW-52', text: 'Explain why the disability referral came after its limit.', due: null }]
      : [];
  if (!found || referralState(referral, records) === 'decided') return [];
  const why = found.isInherited ? ' Its limit had run out before the alert came.' : '';
  return [
    {
      rule: 'CW-52',
      text: `Refer for a disability decision.${why}`,
      due: found.isInherited ? null : found.due,
    },
  ];
}

export const referralTasks: TaskSource = (records, { standards }) =>
  referralsOf(records)
    .flatMap((each) => [...nextStep(each, records, standards), ...disabilityStep(each, records)])
    .map((task) => ({ ...task, group: 'Referrals from Social Security', place: `case/${REFERRAL_TAB}` }));
