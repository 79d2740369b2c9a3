import type { RecordReader } from '@shared/kernel/records';
import { defineReport, tableOf } from '@shared/reports';
import { type Letter, standingLetters } from '../letters';
import {
  billingAuthorization,
  CARE_CATEGORIES,
  CARE_STATUSES,
  Care,
  CHANGE_SOURCES,
  careKind,
  END_REASONS,
} from '../level-of-care';
import { alphabetically, byMember, MEMBER_COLUMNS, opensMember, pickMembers } from '../members';
import {
  ADMITTED,
  byProvider,
  careFacts,
  DISCHARGED,
  LEVEL,
  PROVIDER_ID,
  providerOf,
  SITE,
  siteInWords,
} from './columns';

const MOST_SEGMENTS = 10;

/** A level of care that was lost in a conflict still caused its letter, which kept its facts. */
function findCause({ covers: [cover] }: Letter, records: RecordReader): Care | undefined {
  return (
    records.find(careKind, cover?.id ?? '') ??
    Care.safeParse({ ...cover, status: 'void', pendCategory: null }).data
  );
}

/** Of two with one admission date, the void one was replaced by the other, and so is older. */
const newestFirst = (a: Care, b: Care): number =>
  b.begin.localeCompare(a.begin) || Number(a.status === 'void') - Number(b.status === 'void');

/** LOC-30: the newest ten, where a starred one displaces the oldest that has no star. */
function segmentsToShow(causes: readonly Care[], records: RecordReader): Care[] {
  const starred = new Map(causes.map((care) => [care.id, care]));
  const others = records.all(careKind).filter(({ id }) => !starred.has(id));
  const room = Math.max(0, MOST_SEGMENTS - starred.size);
  return [...starred.values(), ...others.sort(newestFirst).slice(0, room)].sort(newestFirst);
}

const pick = pickMembers((_, records, { from, through }) => {
  const letters = standingLetters(records, billingAuthorization.name)
    .filter(({ date }) => from <= date && date <= through)
    .flatMap((letter) => {
      const cause = findCause(letter, records);
      return cause ? { cause, providerId: letter.providerId, to: `${letter.providerId} ${cause.site}` } : [];
    });
  return [...new Map(letters.map((letter) => [letter.to, letter])).values()].flatMap(
    ({ to, providerId, cause }) => {
      const causes = letters.filter((each) => each.to === to).map((each) => each.cause);
      return segmentsToShow(causes, records).map((care) => ({
        ...careFacts(care, records),
        to: { ...providerOf(records, providerId), site: cause.site },
        letters: causes.filter(({ id }) => id === care.id).length,
        status: care.status === 'approved' ? null : CARE_STATUSES[care.status],
        endReason: care.endReason && END_REASONS[care.endReason],
        // The old system kept the care category in this field.
        source: care.careCategory
          ? CARE_CATEGORIES[care.careCategory].label
          : CHANGE_SOURCES[care.changeSource],
      }));
    },
  );
});

export const authorizationsIssued = defineReport({
  code: 'AS-O-120',
  name: 'Billing authorizations issued',
  about: "The letters to providers of a day or a period, with each member's levels of care.",
  family: 'Letters',
  asks: 'period',
  opensOn: 'today',
  pick,
  lay: (items) =>
    tableOf(
      items.toSorted(
        (a, b) => byProvider(a.to, b.to) || alphabetically(a.to.site, b.to.site) || byMember(a, b),
      ),
      {
        memberIdOf: opensMember,
        group: { heading: 'Letter to', of: ({ to }) => siteInWords(to) },
        columns: [
          ...MEMBER_COLUMNS,
          { ...LEVEL, of: (item) => `${item.letters > 0 ? '* ' : ''}${LEVEL.of(item)}` },
          { heading: 'Status', kind: 'code', of: ({ status }) => status },
          ADMITTED,
          DISCHARGED,
          PROVIDER_ID,
          SITE,
          { heading: 'End reason', kind: 'text', of: ({ endReason }) => endReason },
          { heading: 'Change source', kind: 'text', of: ({ source }) => source },
          { heading: 'Letters', kind: 'count', isTotalled: true, of: ({ letters }) => letters || null },
        ],
      },
    ),
  notes: () => [
    '* marks a level of care that caused a letter. Up to ten are shown for a member, newest first, as they stand now. Withdrawn letters are left out.',
  ],
});
