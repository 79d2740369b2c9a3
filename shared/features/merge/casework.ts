import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Identified, RecordKind, RecordReader, Records } from '@shared/kernel/records';
import { appealKind, conferenceKind } from '../appeals';
import { actionsOf, coverageKind, coveragesOf, findCase, personKind, personsOf } from '../cases';
import { lettersOf } from '../letters';
import { careKind, careOf, hospitalStayKind, hospitalStaysOf } from '../level-of-care';
import {
  enrollmentKind,
  managedCareOf,
  priorAuthorizationKind,
  priorAuthorizationsOf,
} from '../managed-care';
import { commentKind, eligibilityKind, eligibilityOf, getMember } from '../members';
import {
  activeSegments,
  awaitingReferral,
  balanceOf,
  billKind,
  billsOf,
  lumpSumKind,
  lumpSumsOf,
  pieceOf,
  segmentKind,
} from '../patient-pay';
import { penaltyKind } from '../penalty';
import { spenddownKind, spenddownsOf } from '../spenddown';

/** What a merge does not copy, since two histories of it cannot be added together. In the worker's words. */
type Casework = Record<
  'case' | 'eligibility' | 'care' | 'patientPay' | 'balance' | 'decisions' | 'death',
  string[]
>;

/** Bills, managed care, lump sums, spenddowns, penalties and appeals, each with the id that stays the same however it is worded. */
function decisionsOf(records: RecordReader): { id: string; line: string }[] {
  const listed = <Data extends Identified>(kind: RecordKind<Data>, all: readonly Data[]) =>
    all.map((each) => ({ id: each.id, line: kind.describe(each, records) }));
  return [
    ...listed(
      billKind,
      billsOf(records).filter(({ status }) => status !== 'void'),
    ),
    ...listed(enrollmentKind, managedCareOf(records)),
    ...listed(priorAuthorizationKind, priorAuthorizationsOf(records)),
    ...listed(lumpSumKind, lumpSumsOf(records)),
    ...listed(spenddownKind, spenddownsOf(records)),
    ...listed(
      penaltyKind,
      records.all(penaltyKind).filter(({ isVoid }) => !isVoid),
    ),
    ...listed(
      appealKind,
      records.all(appealKind).filter(({ isVoid }) => !isVoid),
    ),
    ...listed(conferenceKind, records.all(conferenceKind)),
  ];
}

function balancesOf(records: RecordReader): string[] {
  const schedule = activeSegments(records).map(pieceOf);
  const [owed, toRefer] = [balanceOf(records, schedule), awaitingReferral(records, schedule)];
  return [
    owed > 0 && `${formatMoney(owed)} owed to the member`,
    owed < 0 && `${formatMoney(-owed)} underpaid by the member`,
    toRefer > 0 && `${formatMoney(toRefer)} to refer to the Recipient Audit Unit`,
  ].filter((line) => line !== false);
}

function caseOf(records: RecordReader): string[] {
  const found = findCase(records);
  if (!found) return [];
  return [
    `The case opened ${formatDay(found.opened)}, with everything on its Case tab`,
    ...(found.hasDomesticViolence ? ["The case's domestic violence flag"] : []),
    ...personsOf(records)
      .slice(1)
      .map((person) => personKind.describe(person, records)),
    ...coveragesOf(records).map((coverage) => coverageKind.describe(coverage, records)),
  ];
}

export function caseworkOf(records: RecordReader): Casework {
  const { deathDate } = getMember(records);
  return {
    case: caseOf(records),
    eligibility: eligibilityOf(records).map((period) => eligibilityKind.describe(period, records)),
    care: [
      ...careOf(records).map(
        (care) => careKind.describe(care, records) + (care.status === 'pending' ? ', pending' : ''),
      ),
      ...hospitalStaysOf(records).map((stay) => hospitalStayKind.describe(stay, records)),
    ],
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
    decisions: decisionsOf(records).map(({ line }) => line),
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
  const ids = [
    ...activeSegments(records),
    ...hospitalStaysOf(records),
    ...decisionsOf(records),
    ...actionsOf(records),
  ].map(({ id }) => id);
  return [...caseOf(records), ...eligibility, ...care, ...ids, ...balance, ...death];
}

/** Money counts first, since it is the hardest to enter again. */
function weightsOf(records: RecordReader): number[] {
  const { balance, decisions, patientPay, care, eligibility } = caseworkOf(records);
  const parts = [
    balance,
    caseOf(records),
    decisions,
    patientPay,
    care,
    lettersOf(records),
    eligibility,
    records.all(commentKind),
  ];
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
