import { overlaps } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Asked, defineReport, tableOf } from '@shared/reports';
import isEqual from 'fast-deep-equal';
import { byMember, MEMBER_COLUMNS, opensMember, pickMembers } from '../members';
import { isAsImported, isImported, pricedOf, REASONS, type Segment, segmentKind } from '../patient-pay';
import { PROVIDER, providerOf, workerOf } from './columns';

const KINDS = ['Added', 'Changed', 'Removed'] as const;

type Difference = { kind: (typeof KINDS)[number]; segment: Segment; was?: Segment };

/** The schedule at the end of the period against that at its start, so that a slip which was put right is not on it. */
function differences(records: RecordReader, { from, through }: Asked): Difference[] {
  const all = records.all(segmentKind).filter(({ added }) => added.day <= through);
  // An earlier system made the changes that an import brings.
  const isOld = (segment: Segment): boolean => segment.added.day < from || isAsImported(segment);
  const before = all.filter((each) => isOld(each) && (each.voided?.day ?? from) >= from);
  const after = all.filter(({ voided }) => !voided || voided.day > through);
  const entered = after
    .filter((each) => !before.some((was) => isEqual(pricedOf(was), pricedOf(each))))
    .map((segment): Difference => {
      const was = before
        .filter((each) => overlaps(each, segment))
        .sort((a, b) => a.begin.localeCompare(b.begin))[0];
      return { kind: was ? 'Changed' : 'Added', segment, was };
    });
  const removed = before.filter((was) => !after.some((each) => overlaps(each, was)));
  return [...entered, ...removed.map((was): Difference => ({ kind: 'Removed', segment: was, was }))];
}

const ENDINGS = { discharge: 'Discharged', death: 'Died', coverage: 'Coverage ended' } as const;

/** Otherwise the segment is an older decision, which was only cut short or adjusted. */
const isDecidedIn = ({ from }: Asked, { terms }: Segment): boolean => terms.day >= from && !isImported(terms);

function whyOf({ kind, segment, was }: Difference, asked: Asked): string | null {
  if (kind === 'Removed') return null;
  const ending = segment.ending && ENDINGS[segment.ending];
  if (isDecidedIn(asked, segment)) return [REASONS[segment.terms.reason], ending].filter(Boolean).join('; ');
  return ending ?? (was?.amount === segment.amount ? 'Dates only' : 'Adjusted');
}

const pick = pickMembers((_, records, asked) =>
  differences(records, asked).map((difference) => {
    const { kind, segment, was } = difference;
    const stamp =
      (kind === 'Removed' && segment.voided) || (isDecidedIn(asked, segment) ? segment.terms : segment.added);
    return {
      ...providerOf(records, segment.providerId),
      kind,
      begin: segment.begin,
      end: segment.end,
      was: was?.amount ?? null,
      amount: kind === 'Removed' ? null : segment.amount,
      why: whyOf(difference, asked),
      entered: stamp.day,
      worker: workerOf(stamp, records),
    };
  }),
);

export const payChanges = defineReport({
  code: 'RS-O-063',
  name: 'Patient pay added or changed',
  about: 'Every amount that was set, changed or taken away in a period, and by whom.',
  family: 'Patient pay',
  asks: 'period',
  pick,
  lay: (items) => ({
    ...tableOf(
      items.toSorted((a, b) => byMember(a, b) || a.begin.localeCompare(b.begin)),
      {
        memberIdOf: opensMember,
        columns: [
          ...MEMBER_COLUMNS,
          { heading: 'What', kind: 'code', of: ({ kind }) => kind },
          PROVIDER,
          { heading: 'From', kind: 'day', of: ({ begin }) => begin },
          { heading: 'Through', kind: 'day', of: ({ end }) => end },
          { heading: 'Was', kind: 'amount', of: ({ was }) => was },
          { heading: 'Now', kind: 'amount', of: ({ amount }) => amount },
          { heading: 'Why', kind: 'text', of: ({ why }) => why },
          { heading: 'Entered', kind: 'day', of: ({ entered }) => entered },
          { heading: 'By', kind: 'text', of: ({ worker }) => worker },
        ],
      },
    ),
    counts: KINDS.map((label) => ({ label, count: items.filter(({ kind }) => kind === label).length })),
  }),
  notes: () => ['It compares the end of the period with its start. Imported history is not listed as added.'],
});
