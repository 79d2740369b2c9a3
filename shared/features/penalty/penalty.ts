import { NAME_LIMIT } from '@shared/kernel/address';
import { Day, formatDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { MemberNumber } from '@shared/kernel/identifiers';
import { Amount, formatMoney } from '@shared/kernel/money';
import { formatPeriod, type Period } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { listInWords, plural } from '@shared/kernel/text';
import { z } from 'zod';
import { daysHandedOver, Part } from './length';
import { printedText } from './printed-text';
import { Start } from './start';
import { Valuation } from './valuation';

const Count = z.int().min(1);
const Days = z.array(z.strictObject({ begin: Day, end: Day.nullable() }));

const Spouse = z.strictObject({ name: printedText("the spouse's name", NAME_LIMIT), number: MemberNumber });

/** POL-58: the time that was left on one spouse's penalty, and how much of it goes to the other. */
export const Share = z.strictObject({ spouse: Spouse, begin: Day, end: Day, part: Part });
export type Share = z.infer<typeof Share>;

/** What was decided when a penalty was recorded. Its dates follow from this and from its events. */
export const Penalty = z.strictObject({
  id: Id,
  /** Counts the member's penalties from 1. */
  number: Count,
  day: Day,
  cause: z.discriminatedUnion('type', [
    Valuation.extend({ type: z.literal('transfers') }),
    Share.extend({ type: z.literal('spouse') }),
  ]),
  /** Null where the transfers are too small to make a day of penalty. */
  start: Start.nullable(),
  isVoid: z.boolean(),
});
export type Penalty = z.infer<typeof Penalty>;

export const penaltyKind = defineKind({
  name: 'penalty',
  format: 1,
  shelf: 'subject',
  schema: Penalty,
  describe: ({ number, cause }) =>
    cause.type === 'spouse'
      ? `Penalty ${number}: ${plural(daysHandedOver(cause, cause.part), 'day')} taken over from ${cause.spouse.name}`
      : `Penalty ${number}: ${formatMoney(cause.total)} counted in ${plural(cause.transfers.length, 'transfer')}`,
});

/** How an appeal can end, with the words for the history. */
const APPEAL_ENDS = {
  upheld: 'Upheld on appeal',
  reversed: 'Reversed on appeal',
  changed: 'Changed on appeal',
  withdrawn: 'Appeal withdrawn',
  dismissed: 'Appeal dismissed',
  mistake: 'Appeal entered by mistake',
} as const;
export type AppealEnd = keyof typeof APPEAL_ENDS;

export const Happening = z.discriminatedUnion('type', [
  /** POL-57 */
  z.strictObject({ type: z.literal('return'), returned: Day, amount: Amount }),
  /** POL-58 */
  z.strictObject({ type: z.literal('share'), spouse: Spouse, begin: Day, part: Part }),
  /** POL-59, and POL-60 on recovery from whoever received the assets. */
  z.strictObject({ type: z.literal('hardship'), requested: Day, granted: Day, isRecoverable: z.boolean() }),
  /** POL-60: the member is owed a warning, and Medicaid pays for the days that come too soon for one. */
  z.strictObject({ type: z.literal('warning'), paid: Days }),
  /** POL-66: Medicaid goes on paying while the appeal is pending. */
  z.strictObject({ type: z.literal('suspension'), appealId: Id, begin: Day }),
  /** POL-66. `paidThrough` ends the appeal's suspension, if it had one. */
  z.strictObject({
    type: z.literal('appealEnded'),
    appealId: Id,
    result: z.enum(Object.keys(APPEAL_ENDS) as AppealEnd[]),
    paidThrough: Day,
  }),
  /** The action on patient pay that took it off barred days, so that it can be put back. */
  z.strictObject({ type: z.literal('payRemoved'), entry: Count }),
]);
export type Happening = z.infer<typeof Happening>;

export const PenaltyEvent = z.strictObject({
  id: Id,
  penaltyId: Id,
  /** Counts the events of all the member's penalties. */
  number: Count,
  day: Day,
  what: Happening,
  isVoid: z.boolean(),
});
export type PenaltyEvent = z.infer<typeof PenaltyEvent>;

export const formatPeriods = (periods: readonly Period[]): string => listInWords(periods.map(formatPeriod));

export function happeningInWords(what: Happening): string {
  switch (what.type) {
    case 'return':
      return `${formatMoney(what.amount)} returned on ${formatDay(what.returned)}`;
    case 'share':
      return `${what.part === 'all' ? 'All' : 'Half'} of the time left on ${formatDay(what.begin)} moved to ${what.spouse.name}`;
    case 'hardship':
      return `Hardship claimed on ${formatDay(what.requested)}, and granted on ${formatDay(what.granted)}`;
    case 'warning':
      return what.paid.length > 0
        ? `Medicaid pays for ${formatPeriods(what.paid)}, which comes too soon for a warning`
        : 'The member is owed a warning';
    case 'suspension':
      return `Medicaid pays from ${formatDay(what.begin)} during an appeal`;
    case 'appealEnded':
      return APPEAL_ENDS[what.result];
    case 'payRemoved':
      return 'Patient pay taken off its days';
  }
}

export const penaltyEventKind = defineKind({
  name: 'penalty-event',
  format: 1,
  shelf: 'subject',
  schema: PenaltyEvent,
  describe: ({ penaltyId, what }, records) =>
    `Penalty ${records.find(penaltyKind, penaltyId)?.number ?? 'not on file'}: ${happeningInWords(what)}`,
});

/** POL-55: all the paid days of penalty, as the Recipient Audit Unit was told them on `day`. */
const Referral = z.strictObject({ id: Id, number: Count, day: Day, paid: Days });

export const referralKind = defineKind({
  name: 'penalty-referral',
  format: 1,
  shelf: 'subject',
  schema: Referral,
  describe: ({ paid }) =>
    paid.length > 0
      ? `Care paid for ${formatPeriods(paid)} referred to the Recipient Audit Unit`
      : 'Referral to the Recipient Audit Unit taken back',
});

type Numbered = { number: number };

export const inOrder = <Each extends Numbered>(all: readonly Each[]): Each[] =>
  all.toSorted((a, b) => a.number - b.number);

export const nextNumber = (all: readonly Numbered[]): number => (inOrder(all).at(-1)?.number ?? 0) + 1;

/** Those that are not void, oldest first. */
export const eventsOf = (records: RecordReader, { id }: Penalty): PenaltyEvent[] =>
  inOrder(records.all(penaltyEventKind)).filter(({ penaltyId, isVoid }) => penaltyId === id && !isVoid);

/** The last thing that a worker recorded about a penalty, which is the one that can be taken back. */
export const findLastEntered = (records: RecordReader, penalty: Penalty): PenaltyEvent | undefined =>
  eventsOf(records, penalty).findLast(({ what }) => ['return', 'share', 'hardship'].includes(what.type));

export function putEvent({ id }: Penalty, what: Happening, draft: Draft, { newId, today }: Context): void {
  const number = nextNumber(draft.all(penaltyEventKind));
  draft.put(penaltyEventKind, { id: newId(), penaltyId: id, number, day: today, what, isVoid: false });
}
