// Where care, eligibility and patient pay agree on one day, and where they do not.
import type { Day } from '@shared/kernel/calendar';
import { includes } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type ColumnOf, defineReport, type Picked, type ReportTable, tableOf } from '@shared/reports';
import { type Care, canBeApproved, careOf, HOSPICE, longTermCareOf, pendReason } from '../level-of-care';
import {
  aidCategoryLabel,
  byMember,
  cancelReasonLabel,
  coverageOf,
  eligibilityOf,
  findEligibilityOn,
  MEMBER_COLUMNS,
  type Member,
  type Named,
  opensMember,
  pickMembers,
} from '../members';
import { activeSegments, payableStays } from '../patient-pay';
import {
  ADMITTED,
  careFacts,
  DISCHARGED,
  LEVEL,
  PROVIDER,
  providerOf,
  STATUS,
  WORKER,
  workerOf,
} from './columns';
import { ssiGroupInWords, ssiGroupOn } from './ssi-group';

const careOn = (records: RecordReader, day: Day): Care[] =>
  longTermCareOf(records).filter((care) => includes(care, day));

/** PP-12: while hospice is in force, the hospice is the provider. */
function findMainCare(records: RecordReader, day: Day): Care | undefined {
  const all = careOn(records, day);
  return all.find(({ code }) => code === HOSPICE) ?? all.find(({ code }) => code !== 'MP') ?? all[0];
}

/** The day of death is not paid for (PP-10). */
const isAliveOn = ({ deathDate }: Member, day: Day): boolean => deathDate === null || day < deathDate;

function listOf<Item extends Named>(
  items: readonly Picked<Item>[],
  columns: readonly ColumnOf<NoInfer<Item>>[],
): ReportTable {
  return tableOf(items.toSorted(byMember), {
    memberIdOf: opensMember,
    columns: [...MEMBER_COLUMNS, ...columns],
  });
}

function findWhyNoneIsDue(records: RecordReader, aidCategory: string, day: Day): string | null {
  if (coverageOf(aidCategory) !== 'full') return 'The aid category has no patient pay';
  if (!payableStays(records).some((stay) => includes(stay, day))) return 'A transfer penalty is running';
  return careOn(records, day).every(({ code }) => code === HOSPICE)
    ? 'Hospice alone: due only in a facility'
    : null;
}

const pickUnset = pickMembers((member, records, { through }) => {
  const [care, eligibility] = [findMainCare(records, through), findEligibilityOn(records, through)];
  const hasPay = activeSegments(records).some((segment) => includes(segment, through));
  if (!care || !eligibility || hasPay || !isAliveOn(member, through)) return [];
  const { aidCategory } = eligibility;
  const whyNone = findWhyNoneIsDue(records, aidCategory, through);
  return [{ ...careFacts(care, records), aidCategory, whyNone, worker: workerOf(member, records) }];
});

const AID_CATEGORY: ColumnOf<{ aidCategory: string }> = {
  heading: 'Aid category',
  kind: 'text',
  of: ({ aidCategory }) => aidCategoryLabel(aidCategory),
};

export const careWithoutPay = defineReport({
  code: 'RS-O-064',
  name: 'In care without patient pay',
  about: 'Members who are in long-term care and eligible, and have no amount set.',
  family: 'Patient pay',
  asks: 'day',
  pick: pickUnset,
  lay(items) {
    const columns = [LEVEL, STATUS, PROVIDER, ADMITTED, AID_CATEGORY];
    const [due, others] = [items.filter(({ whyNone }) => !whyNone), items.filter(({ whyNone }) => whyNone)];
    const excused = listOf(others, [
      ...columns,
      { heading: 'Why', kind: 'text', of: ({ whyNone }) => whyNone },
    ]);
    return {
      ...listOf(due, [...columns, WORKER]),
      sections: [{ title: 'Where none may be due', ...excused }],
    };
  },
});

const pickSet = pickMembers((member, records, { through }) => {
  const care = findMainCare(records, through);
  const segment = activeSegments(records).find((each) => includes(each, through));
  if (!care || !segment) return [];
  const { begin, end, amount, providerId } = segment;
  const worker = workerOf(member, records);
  return [{ ...careFacts(care, records), ...providerOf(records, providerId), begin, end, amount, worker }];
});

export const careWithPay = defineReport({
  code: 'RS-O-065',
  name: 'In care with patient pay',
  about: 'Members who are in long-term care, with the monthly amount in force.',
  family: 'Patient pay',
  asks: 'day',
  pick: pickSet,
  lay: (items) =>
    listOf(items, [
      LEVEL,
      STATUS,
      PROVIDER,
      { heading: 'From', kind: 'day', of: ({ begin }) => begin },
      { heading: 'Through', kind: 'day', of: ({ end }) => end },
      WORKER,
      { heading: 'Patient pay', kind: 'amount', isTotalled: true, of: ({ amount }) => amount },
    ]),
  notes: () => ["In a month that two providers share, the amount is this provider's part."],
});

const pickIneligible = pickMembers((member, records, { through }) => {
  if (findEligibilityOn(records, through)) return [];
  const last = eligibilityOf(records).findLast(({ begin }) => begin < through);
  return careOn(records, through).map((care) => ({
    ...careFacts(care, records),
    ended: last?.end ?? null,
    reason: last?.cancellation?.reason ?? null,
    worker: workerOf(member, records),
  }));
});

export const careWithoutEligibility = defineReport({
  code: 'RS-O-066',
  name: 'In care without eligibility',
  about: 'Members who are in long-term care on a day that no eligibility covers.',
  family: 'Members in care',
  asks: 'day',
  pick: pickIneligible,
  lay: (items) =>
    listOf(items, [
      LEVEL,
      STATUS,
      PROVIDER,
      ADMITTED,
      { heading: 'Last eligible', kind: 'day', of: ({ ended }) => ended ?? 'Not yet' },
      { heading: 'Cancel reason', kind: 'text', of: ({ reason }) => reason && cancelReasonLabel(reason) },
      WORKER,
    ]),
});

const pickOutOfCare = pickMembers((member, records, { through }) => {
  const eligibility = findEligibilityOn(records, through);
  if (!eligibility || !ssiGroupOn(records, through).categories.includes(eligibility.aidCategory)) return [];
  if (careOn(records, through).length > 0 || !isAliveOn(member, through)) return [];
  const ends = longTermCareOf(records).flatMap(({ end }) => (end && end < through ? end : []));
  const { aidCategory, begin } = eligibility;
  return [{ aidCategory, begin, left: ends.sort().at(-1) ?? null, worker: workerOf(member, records) }];
});

export const ssiGroupWithoutCare = defineReport({
  code: 'RS-O-067',
  name: '300% group without care',
  about: 'Members whose eligibility depends on long-term care, and who have no level of care.',
  family: 'Members in care',
  asks: 'day',
  pick: pickOutOfCare,
  lay: (items) =>
    listOf(items, [
      AID_CATEGORY,
      { heading: 'Eligible from', kind: 'day', of: ({ begin }) => begin },
      { heading: 'Last in care', kind: 'day', of: ({ left }) => left ?? 'Not yet' },
      WORKER,
    ]),
  notes: ({ through }, reference) => [ssiGroupInWords(reference, through)],
});

const pickPending = pickMembers((member, records, { through }) =>
  careOf(records)
    .filter(({ status, begin }) => status === 'pending' && begin <= through)
    .map((care) => ({
      ...careFacts(care, records),
      why: pendReason(care).replace(/^./, (letter) => letter.toUpperCase()),
      isReady: canBeApproved(care, records),
      worker: workerOf(member, records),
    })),
);

export const pendingCare = defineReport({
  code: 'RS-O-068',
  name: 'Pending levels of care',
  about: 'Levels of care that wait for approval, why, and which can now be approved.',
  family: 'Members in care',
  asks: 'day',
  pick: pickPending,
  lay: (items) => ({
    ...listOf(items, [
      LEVEL,
      PROVIDER,
      ADMITTED,
      DISCHARGED,
      { heading: 'Why it was held', kind: 'text', of: ({ why }) => why },
      { heading: 'Can be approved', kind: 'code', of: ({ isReady }) => (isReady ? 'Yes' : 'No') },
      WORKER,
    ]),
    counts: [{ label: 'Can be approved now', count: items.filter(({ isReady }) => isReady).length }],
  }),
  notes: () => ['It lists what began by that day and is pending still.'],
});
