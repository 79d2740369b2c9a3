import { addDays, Day, dayInWords, formatMonth, monthOf } from '@shared/kernel/calendar';
import { includes, onward } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { endCare, findStayOn } from '../../level-of-care';
import { defineMemberCommand, getMember, memberKind, putComment } from '../../members';
import { reachBack } from '../bills/untaken';
import { without } from '../schedule/schedule';
import type { Piece } from '../schedule/segment';
import { type Effects, Entry } from './entry';

const Leaving = z.strictObject({ memberId: Id, date: Day, comment: Remarks });

function endPatientPay(lastDay: Day, ending: Piece['ending'], entry: Entry): Effects {
  entry.schedule = without(entry.schedule, onward(addDays(lastDay, 1))).map((piece) =>
    piece.end === lastDay ? { ...piece, ending } : piece,
  );
  if (entry.schedule.at(-1)?.end === lastDay) {
    const month = formatMonth(monthOf(lastDay));
    entry.note(
      'PP-24',
      `The last day of patient pay is ${dayInWords(lastDay)}. The amount for ${month} is not prorated.`,
    );
  }
  if (ending === 'death') reachBack(entry);
  entry.holdIncreases();
  return entry.save();
}

/** PP-24 */
export const discharge = defineMemberCommand({
  name: 'patientPay.discharge',
  title: 'Discharged',
  permission: 'patientPay.write',
  input: Leaving.extend({ servedThatDay: z.boolean().default(false) }),
  decide({ date, servedThatDay, comment }, draft, context) {
    const dayBefore = addDays(date, -1);
    const stay =
      findStayOn(draft, dayBefore) ??
      findStayOn(draft, date) ??
      refuse({ rule: 'PP-24', field: 'date', message: `The member was not in care on ${dayInWords(date)}.` });
    const { deathDate } = getMember(draft);
    if (deathDate && date >= deathDate) {
      refuse({ rule: 'PP-24', field: 'date', message: `The member died on ${dayInWords(deathDate)}.` });
    }
    const lastDay = servedThatDay && stay.setting === 'CBC' && includes(stay, date) ? date : dayBefore;
    endCare(lastDay, 'discharged', draft);
    putComment(comment, draft, context);
    return endPatientPay(lastDay, 'discharge', new Entry(draft, context));
  },
});

/** PP-24 */
export const recordDeath = defineMemberCommand({
  name: 'patientPay.death',
  title: 'Died',
  permission: 'patientPay.write',
  input: Leaving,
  decide({ date, comment }, draft, context) {
    const member = getMember(draft);
    const at = { rule: 'PP-24', field: 'date' };
    if (member.deathDate)
      refuse({ ...at, message: `A death on ${dayInWords(member.deathDate)} is already recorded.` });
    refuseIf(date > context.today, { ...at, message: 'The date of death cannot be in the future.' });
    refuseIf(date < member.birthDate, {
      ...at,
      message: 'The date of death cannot come before the birth date.',
    });
    draft.put(memberKind, { ...member, deathDate: date });
    // The level of care takes in the day of death, which is never paid for (LOC-12).
    endCare(date, 'died', draft);
    putComment(comment, draft, context);
    return endPatientPay(addDays(date, -1), 'death', new Entry(draft, context));
  },
});
