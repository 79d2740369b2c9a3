import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader, Records } from '@shared/kernel/records';
import { lettersOf } from '../letters';
import { careKind, careOf } from '../level-of-care';
import { commentKind, eligibilityKind, eligibilityOf, getMember } from '../members';
import { activeSegments, awaitingReferral, balanceOf, pieceOf, segmentKind } from '../patient-pay';

/** What a merge does not copy, since two histories of it cannot be added together. In the worker's words. */
export type Casework = Record<'eligibility' | 'care' | 'patientPay' | 'balance' | 'death', string[]>;

function balancesOf(records: RecordReader): string[] {
  const schedule = activeSegments(records).map(pieceOf);
  const [owed, toRefer] = [balanceOf(records, schedule), awaitingReferral(records, schedule)];
  return [
    owed > 0 && `${formatMoney(owed)} owed to the member`,
    owed < 0 && `${formatMoney(-owed)} underpaid by the member`,
    toRefer > 0 && `${formatMoney(toRefer)} to refer to the Recipient Audit Unit`,
  ].filter((line) => line !== false);
}

export function caseworkOf(records: RecordReader): Casework {
  const { deathDate } = getMember(records);
  return {
    eligibility: eligibilityOf(records).map((period) => eligibilityKind.describe(period, records)),
    care: careOf(records).map(
      (care) => careKind.describe(care, records) + (care.status === 'pending' ? ', pending' : ''),
    ),
    patientPay: activeSegments(records).map((segment) =>
      [
        segmentKind.describe(segment, records),
        segment.credit > 0 && `after a credit of ${formatMoney(segment.credit)}`,
        segment.underpayment > 0 && `with an underpayment of ${formatMoney(segment.underpayment)}`,
      ]
        .filter(Boolean)
        .join(', '),
    ),
    balance: balancesOf(records),
    death: deathDate ? [`Died ${formatDay(deathDate)}`] : [],
  };
}

export const caseworkLines = (records: RecordReader): string[] => Object.values(caseworkOf(records)).flat();

/** Tells whether the casework is still what a merge saw, even after a provider has been renamed. */
export function caseworkKeys(records: RecordReader): string[] {
  const { eligibility, balance, death } = caseworkOf(records);
  const care = careOf(records).map(({ id, code, providerId, begin, end, status }) =>
    [id, code, providerId, begin, end, status].join('/'),
  );
  return [...eligibility, ...care, ...activeSegments(records).map(({ id }) => id), ...balance, ...death];
}

/** Money counts first, since it is the hardest to enter again. */
function weightsOf(records: RecordReader): number[] {
  const { balance, patientPay, care, eligibility } = caseworkOf(records);
  const parts = [balance, patientPay, care, lettersOf(records), eligibility, records.all(commentKind)];
  return parts.map(({ length }) => length);
}

/** The one with more casework. A tie goes by id, so that two workstations recommend the same. */
export function recommendedOf(one: Records, other: Records): Records {
  const others = weightsOf(other);
  const lead = weightsOf(one)
    .map((weight, place) => weight - (others[place] ?? 0))
    .find((difference) => difference !== 0);
  return (lead ? lead > 0 : getMember(one).id < getMember(other).id) ? one : other;
}
