import { Day, dayInWords } from '@shared/kernel/calendar';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { type Letter, letterKind, lettersOf, statusOf } from '../letters';
import { appealDeadline } from '../notices';
import { NOTICE } from '../patient-pay';
import { PENALTY_NOTICE } from '../penalty';

/** The notice that an appeal or a conference is about. */
export const Contested = z.strictObject({
  letterId: Id,
  number: z.int().min(1),
  type: z.string(),
  form: z.string(),
  date: Day,
  /** POL-64 */
  deadline: Day,
});
export type Contested = z.infer<typeof Contested>;

export const NoticeId = z.uuid('Choose the notice.');

/** POL-61: every notice to the member, adverse or not. A letter to a provider has no deadlines. Newest first. */
export const appealableNotices = (records: RecordReader): Letter[] =>
  lettersOf(records)
    .filter((letter) => letter.hasDeadlines && statusOf(records, letter) !== 'withdrawn')
    .reverse();

export function contest(letterId: string, records: RecordReader, standards: Standards): Contested {
  const { number, type, form, date } = named(records, letterKind, letterId);
  refuseIf(!appealableNotices(records).some(({ id }) => id === letterId), {
    rule: 'POL-61',
    field: 'letterId',
    message: 'This letter was withdrawn, or is not a notice to the member. Choose another.',
  });
  return { letterId, number, type, form, date, deadline: appealDeadline(date, standards) };
}

export const isAboutPatientPay = ({ type }: Pick<Contested, 'type'>): boolean => type === NOTICE;

export const isAboutPenalty = ({ type }: Pick<Contested, 'type'>): boolean => type === PENALTY_NOTICE;

/** POL-66: what an early appeal of the notice keeps going. */
export const keptBy = (notice: Contested): string =>
  isAboutPenalty(notice) ? 'payment for care' : 'the earlier amount';

export const noticeInWords = ({ form, date }: Contested): string => `the ${form} of ${dayInWords(date)}`;

/** The member's tab on which the decision behind each type of notice is changed. */
const PLACES: Record<string, { path: string; label: string }> = {
  [PENALTY_NOTICE]: { path: 'penalty', label: 'Penalty' },
  'spenddown-notice': { path: 'spenddown', label: 'Spenddown' },
  'expense-denial': { path: 'ledgers', label: 'Ledgers' },
};

export const placeOf = ({ type }: Contested): { path: string; label: string } =>
  PLACES[type] ?? { path: 'patient-pay', label: 'Patient pay' };

/** POL-66, for a notice that raised no patient pay and stopped no payment. */
export function meanwhileInWords(notice: Contested): string {
  if (isAboutPatientPay(notice))
    return 'The notice raised no amount, so there is no earlier one to continue.';
  if (isAboutPenalty(notice))
    return 'The notice did not offer to keep payment going, so the penalty stays in force.';
  return `The decision stays in force. If the Appeals Division orders otherwise, change it under ${placeOf(notice).label}.`;
}

type Step = { rule: string; field: string; since: Day; event: string };

/** Each step of an appeal has happened, and did so after the step before. */
export function checkDay(day: Day, today: Day, { since, event, ...at }: Step): void {
  refuseIf(day > today, { ...at, message: 'This day cannot be in the future.' });
  refuseIf(day < since, { ...at, message: `This cannot be before ${event}, ${dayInWords(since)}.` });
}
