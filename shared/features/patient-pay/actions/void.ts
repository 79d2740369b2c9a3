import type { Day } from '@shared/kernel/calendar';
import { byBegin, common, periodInWords } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineMemberCommand } from '../../members';
import { billKind } from '../bills/bill';
import { payableStays } from '../schedule/coverage';
import { correctionKind } from '../schedule/ledger';
import { lumpSumKind } from '../schedule/lump-sum';
import { overlay, within, without } from '../schedule/schedule';
import { type Piece, pieceOf, type Segment, segmentKind } from '../schedule/segment';
import { Told } from '../schedule/told';
import { Entry } from './entry';

/** PP-19: its terms, and not merely its latest trimming, date from today, and no notice has told of them. */
export function canBeVoided(segment: Segment, records: RecordReader, today: Day): boolean {
  return (
    segment.voided === null && segment.terms.day === today && segment.terms.entry > new Told(records).entry
  );
}

/** What stood on the segment's days before it was entered, as far as care and eligibility still allow. */
export function replacedBy(segment: Segment, records: RecordReader): Piece[] {
  const { entry } = segment.terms;
  const before = records
    .all(segmentKind)
    .filter(({ added, voided }) => added.entry < entry && (voided === null || voided.entry >= entry))
    .map(pieceOf);
  return common([segment], payableStays(records))
    .flatMap((days) => within(before, days))
    .sort(byBegin)
    .map((piece) => {
      const { end, charges, ending } = segment;
      // A discharge or a move that came after the mistake still stands.
      return piece.end === end ? { ...piece, charges: charges ?? piece.charges, ending } : piece;
    });
}

export const voidPatientPay = defineMemberCommand({
  name: 'patientPay.void',
  title: 'Patient pay entered by mistake',
  permission: 'patientPay.write',
  input: z.strictObject({
    memberId: Id,
    segmentIds: z.array(Id).min(1, 'Choose a segment.').max(500),
    /** Puts back what the voided segments replaced. */
    reopen: z.boolean().default(false),
  }),
  decide({ segmentIds, reopen }, draft, context) {
    const entry = new Entry(draft, context);
    const segments = segmentIds.map((id) => named(draft, segmentKind, id));
    for (const segment of segments) {
      refuseIf(!canBeVoided(segment, draft, context.today), {
        rule: 'PP-19',
        message: `The amount ${periodInWords(segment)} was not entered today, or its notice has been issued. Enter a change in its place.`,
      });
      const replaced = replacedBy(segment, draft);
      entry.schedule = overlay(without(entry.schedule, segment), reopen ? replaced : []);
      if (reopen) for (const month of entry.pastMonthsOf(segment)) entry.mayLower.add(month);
      else if (replaced.length > 0)
        entry.note('PP-19', `There will be no patient pay ${periodInWords(segment)}.`);
    }
    const undone = segments
      .map(({ terms }) => terms.entry)
      .filter((number) => !entry.schedule.some(({ terms }) => terms.entry === number));
    for (const correction of draft.all(correctionKind)) {
      if (undone.includes(correction.entry)) draft.put(correctionKind, { ...correction, isVoid: true });
    }
    for (const lumpSum of draft.all(lumpSumKind)) {
      if (undone.includes(lumpSum.entry)) draft.put(lumpSumKind, { ...lumpSum, isVoid: true });
    }
    for (const bill of draft.all(billKind)) {
      if (undone.includes(bill.entry)) draft.put(billKind, { ...bill, status: 'void' });
    }
    entry.holdIncreases();
    return entry.save();
  },
});
