// LOC-39
import { monthOf } from '@shared/kernel/calendar';
import { includes, touchesMonth } from '@shared/kernel/period';
import { defineReport, tableOf } from '@shared/reports';
import { CARE_CATEGORIES, type Care, careOf, isLongTermCare } from '../level-of-care';
import {
  alphabetically,
  byMember,
  cancelReasonLabel,
  DEATH_REASON,
  findCancelled,
  MEMBER_COLUMNS,
  opensMember,
  pickMembers,
  SSN_COLUMN,
} from '../members';
import {
  ADMITTED,
  BORN,
  BY_LEVEL,
  byLevel,
  byProvider,
  careFacts,
  DISCHARGED,
  LEVEL,
  PROVIDER,
  PROVIDER_ID,
  SITE,
  STATUS,
  siteInWords,
} from './columns';

/** Long-term care follows on long-term care, and any other code only on itself. */
const follows = (later: Care, care: Care): boolean =>
  care.end !== null &&
  later.begin > care.end &&
  (isLongTermCare(care) ? isLongTermCare(later) : later.code === care.code);

const pickCurrent = pickMembers(({ birthDate }, records, { through }) => {
  const ofMonth = careOf(records).filter((care) => touchesMonth(care, monthOf(through)));
  return ofMonth
    .filter((care) => !ofMonth.some((later) => follows(later, care)))
    .map((care) => ({
      ...careFacts(care, records),
      born: birthDate,
      category: care.careCategory && CARE_CATEGORIES[care.careCategory].label,
    }));
});

export const rosterByProvider = defineReport({
  code: 'AS-O-320',
  name: 'Members by provider',
  about: "Each provider's members at the end of a month, and those whose care ended in it.",
  family: 'Providers',
  asks: 'month',
  pick: pickCurrent,
  lay: (items) =>
    tableOf(
      items.toSorted(
        (a, b) =>
          byProvider(a, b) || alphabetically(a.site ?? '', b.site ?? '') || byLevel(a, b) || byMember(a, b),
      ),
      {
        memberIdOf: opensMember,
        group: { heading: 'Provider', of: siteInWords },
        columns: [
          ...MEMBER_COLUMNS,
          SSN_COLUMN,
          LEVEL,
          STATUS,
          BORN,
          ADMITTED,
          DISCHARGED,
          { heading: 'Care category', kind: 'code', of: ({ category }) => category },
        ],
      },
    ),
});

const pickCancelling = pickMembers((_, records, { through }) => {
  const cancelled = findCancelled(records);
  if (!cancelled || cancelled.end <= through || cancelled.cancellation.reason === DEATH_REASON) return [];
  return careOf(records)
    .filter(({ end }) => end === null)
    .map((care) => ({
      ...careFacts(care, records),
      end: cancelled.end,
      reason: cancelled.cancellation.reason,
    }));
});

export const comingCancellations = defineReport({
  code: 'AS-O-330',
  name: 'Eligibility about to be cancelled',
  about: 'Members with open care whose eligibility is cancelled from a later day.',
  family: 'Members in care',
  asks: 'day',
  pick: pickCancelling,
  lay: (items) =>
    tableOf(
      items.toSorted((a, b) => byLevel(a, b) || alphabetically(a.number, b.number)),
      {
        memberIdOf: opensMember,
        group: BY_LEVEL,
        columns: [
          ...MEMBER_COLUMNS.toReversed(),
          { heading: 'Cancel date', kind: 'day', of: ({ end }) => end },
          { heading: 'Cancel reason', kind: 'text', of: ({ reason }) => cancelReasonLabel(reason) },
          STATUS,
          ADMITTED,
          PROVIDER,
          PROVIDER_ID,
          SITE,
        ],
      },
    ),
  notes: () => [
    'The cancel date is the last day of eligibility. Once it has passed, the member is on "In care without eligibility".',
  ],
});

const pickInForce = pickMembers(({ birthDate }, records, { through }) =>
  careOf(records)
    .filter((care) => includes(care, through))
    .map((care) => ({ ...careFacts(care, records), born: birthDate })),
);

export const rosterByLevel = defineReport({
  code: 'AS-O-335',
  name: 'Members by level of care',
  about: 'Everyone with a level of care on a day, from A to Z under each level.',
  family: 'Members in care',
  asks: 'day',
  pick: pickInForce,
  lay: (items) =>
    tableOf(
      items.toSorted((a, b) => byLevel(a, b) || byMember(a, b)),
      {
        memberIdOf: opensMember,
        group: BY_LEVEL,
        columns: [
          ...MEMBER_COLUMNS,
          SSN_COLUMN,
          BORN,
          STATUS,
          PROVIDER,
          PROVIDER_ID,
          SITE,
          ADMITTED,
          DISCHARGED,
        ],
      },
    ),
});
