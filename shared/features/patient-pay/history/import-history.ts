import { type Fate, fateOf, MOST_ROWS_PER_KEY, type Remark } from '@shared/imports';
import { formatMonth, type Month, monthOf } from '@shared/kernel/calendar';
import { formatMoney, sum } from '@shared/kernel/money';
import {
  byBegin,
  checkOrder,
  contains,
  overlaps,
  type Period,
  periodInWords,
  touchesMonth,
  uncovered,
  wholeMonth,
} from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineMemberCommand } from '../../members';
import { Entry } from '../actions/entry';
import { cutAround, overlay } from '../schedule/schedule';
import { decidedAmount, isAsImported, type Piece, segmentKind } from '../schedule/segment';
import { isVoidRow, PayRow } from './pay-row';
import { findPayee, hasIncome, pieceFor } from './piece-for';

type Loaded = { row: PayRow; place: number };

const edgeMonthsOf = ({ begin, end }: Period): Month[] => [monthOf(begin), monthOf(end ?? begin)];

/** It may have been changed since it was imported, and is then not to come back. */
function isOnFile(row: PayRow, records: RecordReader): boolean {
  const providerId = findPayee(row, records);
  const alike = records
    .all(segmentKind)
    .filter(
      (each) =>
        (!each.voided || isAsImported(each)) && each.providerId === providerId && each.amount === row.amount,
    );
  return uncovered(row, alike).length === 0;
}

function checkRoom(row: PayRow, { schedule, active, told }: Entry): void {
  const at = { rule: 'PP-7', field: 'begin' };
  const clash = schedule.find((piece) => overlaps(piece, row));
  if (clash)
    refuse({ ...at, message: `This overlaps the patient pay that is on file ${periodInWords(clash)}.` });
  const shared = edgeMonthsOf(row).find((month) =>
    active.some((each) => touchesMonth(each, month) && !isAsImported(each)),
  );
  if (shared)
    refuse({
      ...at,
      message: `${formatMonth(shared)} already has patient pay that was entered here, and a month is charged only once.`,
    });
  // An import counts as a notice, and must not pass for the one that is due.
  refuseIf(
    active.some((segment) => !told.knows(segment)),
    {
      rule: 'PP-26',
      message: "A notice is due for this member's patient pay. Issue it first.",
    },
  );
}

/** PP-1: the first piece of a month carries the month's total, and each piece its provider's share. */
function shareMonth(month: Month, entry: Entry, loaded: readonly Loaded[]): void {
  const days = wholeMonth(month);
  const pieces = cutAround(entry.schedule, days).filter((piece) => contains(days, piece));
  const [first] = pieces;
  if (!first || pieces.length < 2) return;
  const rowOf = (piece: Piece): PayRow | undefined => loaded.find(({ row }) => contains(row, piece))?.row;
  const shares = pieces.map(
    (piece) => (rowOf(piece) ?? entry.active.find((each) => contains(each, piece)))?.amount ?? 0,
  );
  const { worksheet } = first.terms;
  const isCalculated =
    worksheet.lines.length > 0 && !rowOf(first)?.isOverride && worksheet.patientPay === sum(shares);
  const shared = pieces.map((piece, place) => ({
    ...piece,
    charges: piece === pieces.at(-1) ? null : (shares[place] ?? 0),
    terms: {
      ...piece.terms,
      entry: entry.number,
      importedIn: entry.number,
      override: isCalculated ? null : sum(shares),
    },
  }));
  entry.schedule = overlay(entry.schedule, shared);
}

/** Once for each row, and not for an override that the file owns to. */
function findDisagreement({ row }: Loaded, { schedule }: Entry): Remark | undefined {
  const governing = schedule.filter(
    (piece, place) =>
      !schedule.slice(0, place).some((earlier) => touchesMonth(earlier, monthOf(piece.begin))),
  );
  const piece = governing.find(
    (each) => contains(row, each) && decidedAmount(each.terms) !== each.terms.worksheet.patientPay,
  );
  if (!piece || row.isOverride) return undefined;
  const { terms, begin, charges } = piece;
  const [charged, calculated] = [decidedAmount(terms), terms.worksheet.patientPay].map(formatMoney);
  const month = formatMonth(monthOf(begin));
  const found =
    charges === null
      ? 'The amount differs from our calculation'
      : `The rows of ${month} come to ${charged} together`;
  const cause = hasIncome(piece)
    ? `${found}: the budget gives ${calculated} for ${month}.`
    : 'The row gives no income to check the amount against.';
  return { field: 'amount', message: `${cause} It is kept as an override.`, stored: formatMoney(row.amount) };
}

/** History sends no notice, and is not held to the edits of PP-8 to PP-20. Only PP-7 holds: nothing overlaps. */
export const importPatientPay = defineMemberCommand({
  name: 'import.patientPay',
  title: 'Patient pay imported',
  permission: 'caseload.import',
  input: z.strictObject({ memberId: Id, rows: z.array(PayRow).max(MOST_ROWS_PER_KEY) }),
  isDoneIn: ({ rows }, records) => rows.every((row) => isVoidRow(row) || isOnFile(row, records)),
  decide({ rows }, draft, context): Fate[] {
    const entry = new Entry(draft, context);
    const [earliest] = [...entry.active, ...rows.filter((row) => !isVoidRow(row))].sort(byBegin);
    const loaded: Loaded[] = [];
    const fates = rows.map((row, place) =>
      fateOf(draft, (remarks) => {
        if (isVoidRow(row)) remarks.push({ field: 'status', message: 'A void row is not loaded.' });
        if (isVoidRow(row)) return 'bypassed';
        checkOrder(row, 'PP-21');
        if (isOnFile(row, draft) || loaded.some((each) => isEqual(each.row, row))) return 'bypassed';
        checkRoom(row, entry);
        const piece = pieceFor(row, entry, row === earliest, remarks);
        entry.schedule = overlay(entry.schedule, [piece]);
        loaded.push({ row, place });
        return 'loaded';
      }),
    );
    if (loaded.length === 0) return fates;
    for (const month of new Set(loaded.flatMap(({ row }) => edgeMonthsOf(row))))
      shareMonth(month, entry, loaded);
    for (const each of loaded) {
      const remark = findDisagreement(each, entry);
      if (remark) fates[each.place]?.remarks.push(remark);
    }
    entry.saveAsImported();
    return fates;
  },
});
