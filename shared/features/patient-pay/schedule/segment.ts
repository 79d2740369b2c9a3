import { Day } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { byBegin, formatPeriod } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { providerName, Setting } from '../../level-of-care';
import { Budget } from '../calculation/budget';
import { deductBills, roomForBills } from '../calculation/work-down';
import { amountOn, LINES, type Line, Worksheet, worksheetWords } from '../calculation/worksheet';
import { Reason } from './reasons';

const Sum = z.int().min(0);
/** Every action on a member's patient pay has the next number. */
export const EntryNumber = z.int().min(1);

/** What a worker decided. It stays with a segment through any later trimming. */
export const Terms = z.strictObject({
  entry: EntryNumber,
  day: Day,
  workerId: Id,
  reason: Reason,
  comment: z.string(),
  budget: Budget,
  worksheet: Worksheet,
  /** PP-4 */
  override: Sum.nullable(),
  /** The import that brought it. A decision that builds on these terms keeps this, and has a later `entry`. */
  importedIn: EntryNumber.optional(),
});
export type Terms = z.infer<typeof Terms>;

/** A stretch of days with one provider and one set of terms. Actions rearrange these; segments store them. */
export const Piece = z.strictObject({
  begin: Day,
  end: Day.nullable(),
  providerId: Id,
  /** What the level of care said when this was entered, so that a later change to it is noticed (LOC-16). */
  care: z.strictObject({ providerId: Id.nullable(), setting: Setting }),
  terms: Terms,
  /** The part of an increase that waits for its notice (POL-42). */
  held: Sum,
  /** What each month takes of each medical bill (POL-28). The worksheet of the terms is without them. */
  bills: z.array(z.strictObject({ id: Id, amount: Sum })),
  /** The part that is held off during an appeal (POL-66). */
  appealed: Sum,
  underpayment: Sum,
  credit: Sum,
  /** What this provider charged for the month in which the member moved on (POL-49). */
  charges: Sum.nullable(),
  ending: z.enum(['discharge', 'death', 'coverage']).nullable(),
});
export type Piece = z.infer<typeof Piece>;

/** `amount` is what this provider collects in each month that the piece touches (PP-1). */
export type Priced = Piece & { amount: Cents };

/** PP-5: the only change that a segment ever sees is being voided. */
export const Segment = Piece.extend({
  id: Id,
  amount: Sum,
  added: z.strictObject({ entry: EntryNumber, day: Day, workerId: Id }),
  voided: z.strictObject({ entry: EntryNumber, day: Day, workerId: Id }).nullable(),
});
export type Segment = z.infer<typeof Segment>;

export const segmentKind = defineKind({
  name: 'patient-pay',
  format: 1,
  shelf: 'subject',
  schema: Segment,
  describe: (segment, records) =>
    `Patient pay of ${formatMoney(segment.amount)} to ${providerName(records, segment.providerId)}, ${formatPeriod(segment)}`,
  basis({ terms, added }, records) {
    // A segment that was only trimmed rests on an earlier decision.
    if (terms.entry !== added.entry) return [];
    const say = worksheetWords(records, terms.day);
    const entered = terms.worksheet.lines.filter(
      ({ key, amount }) => amount > 0 && ['income', 'minus'].includes(LINES[key]),
    );
    return entered.map(({ key, amount }) => `${say(key)}: ${formatMoney(amount)}`);
  },
});

/** In date order. */
export function activeSegments(records: RecordReader): Segment[] {
  return records
    .all(segmentKind)
    .filter(({ voided }) => voided === null)
    .sort(byBegin);
}

/** Whether an earlier system decided these terms, on their `day` as far as is known. */
export const isImported = ({ importedIn, entry }: Terms): boolean => importedIn === entry;

/** Whether it stands as an import wrote it. The earlier system has told the member of it. */
export const isAsImported = ({ terms, added }: Segment): boolean =>
  isImported(terms) && terms.entry === added.entry;

export const pricedOf = ({ id: _id, added: _added, voided: _voided, ...priced }: Segment): Priced => priced;

export function pieceOf(segment: Segment): Piece {
  const { amount: _amount, ...piece } = pricedOf(segment);
  return piece;
}

/** PP-24 */
export const reasonOf = ({ ending, terms }: Piece): Reason => (ending === 'death' ? 'OT' : terms.reason);

export const decidedAmount = ({ override, worksheet }: Terms): Cents => override ?? worksheet.patientPay;
/** What a month's own budget charges, before bills, an appeal or any other month's correction. */
export const ownCharge = (piece: Piece): Cents => decidedAmount(piece.terms) - piece.held;
export const beforeCredit = (piece: Piece): Cents => ownCharge(piece) + piece.underpayment;

/** An overridden amount is the worker's own, so nothing comes off it. */
export const billRoomOf = ({ override, worksheet }: Terms): Cents =>
  override === null ? roomForBills(worksheet) : 0;

/** The worksheet with the month's bills in it. */
export const sheetOf = ({ terms, bills }: Piece): Worksheet =>
  bills.length > 0 ? deductBills(terms.worksheet, [sum(bills.map(({ amount }) => amount))]) : terms.worksheet;

export const afterBills = (piece: Piece): Cents =>
  Math.max(0, (piece.terms.override ?? sheetOf(piece).patientPay) - piece.held);
export const totalOf = (piece: Piece): Cents =>
  afterBills(piece) - piece.appealed + piece.underpayment - piece.credit;

/**
 * What a month that is not rewritten should have charged on another worksheet, on the footing of `ownCharge`.
 * Its bills stay as they were deducted, so what counts is how much the amount and they together differ.
 */
export function rightCharge(piece: Piece, worksheet: Worksheet): Cents {
  if (piece.bills.length === 0) return worksheet.patientPay;
  const used = (each: Piece): Cents => afterBills(each) + amountOn(sheetOf(each), 'bills');
  const reworked = { ...piece, held: 0, terms: { ...piece.terms, worksheet } };
  return Math.max(0, ownCharge(piece) - used(piece) + used(reworked));
}

/** What a month has once, however many providers share it. */
export const adjustmentsOf = ({ held, bills, appealed, underpayment, credit }: Piece): Adjustments => ({
  held,
  bills,
  appealed,
  underpayment,
  credit,
});
type Adjustments = Pick<Piece, 'held' | 'bills' | 'appealed' | 'underpayment' | 'credit'>;
export const UNADJUSTED: Adjustments = { held: 0, bills: [], appealed: 0, underpayment: 0, credit: 0 };

/** The worksheet, and then the adjustments that lead from it to the amount. */
export function linesOf(piece: Priced): Line[] {
  const [worksheet, { override }] = [sheetOf(piece), piece.terms];
  const adjustments: Line[] = (
    [
      { key: 'held', rule: 'POL-42', amount: (override ?? worksheet.patientPay) - afterBills(piece) },
      { key: 'appeal', rule: 'POL-66', amount: piece.appealed },
      { key: 'underpayment', rule: 'POL-45', amount: piece.underpayment },
      { key: 'credit', rule: 'POL-41', amount: piece.credit },
      { key: 'share', rule: 'PP-23', amount: totalOf(piece) - piece.amount },
    ] as const
  ).filter(({ amount }) => amount > 0);
  if (override !== null) adjustments.unshift({ key: 'override', rule: 'PP-4', amount: override });
  const calculated: Line = { key: 'calculated', rule: 'POL-32', amount: worksheet.patientPay };
  return [
    ...worksheet.lines,
    ...(adjustments.length > 0 ? [calculated, ...adjustments] : []),
    { key: 'patientPay', rule: 'POL-32', amount: piece.amount },
  ];
}
