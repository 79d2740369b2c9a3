import { type Fate, fateOf, MOST_ROWS_PER_KEY, type Remark } from '@shared/imports';
import { dayInWords, formatDay } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { MemberKey, ProviderNumber } from '@shared/kernel/identifiers';
import { checkOrder, overlaps, periodInWords } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineMemberCommand, getMember } from '../members';
import { findProviderWith, getProviderWith } from '../providers';
import { coverOf } from './authorization-letter';
import { Care, CareTerms, careInWords, careKind, careOf, isLongTermCare } from './care';
import { CARE_CATEGORIES, ChangeSource, isInUse, LEVELS, levelLabel } from './codes';
import { importedCareKind } from './imported';
import { statusOnEntry } from './pend';
import { excludes } from './put-care';

export const CareRow = CareTerms.omit({ providerId: true }).extend({
  memberNumber: MemberKey,
  providerNumber: ProviderNumber.nullable().default(null),
  changeSource: ChangeSource.default('CD'),
  /** Null to decide it as for an admission. */
  status: Care.shape.status.nullable().default(null),
});
export type CareRow = z.infer<typeof CareRow>;

/** It may have been ended, corrected or voided since it was imported, and is then not to come back. */
function isOnFile({ code, begin, providerNumber }: CareRow, records: RecordReader): boolean {
  const providerId = providerNumber && findProviderWith(providerNumber, records)?.id;
  return [...careOf(records), ...records.all(importedCareKind).flatMap(({ covers }) => covers)].some(
    (each) => each.code === code && each.begin === begin && each.providerId === providerId,
  );
}

/** What LOC-3 would refuse of an admission. History is taken as it was. */
function doubtsAbout(care: CareTerms, records: RecordReader): Remark[] {
  const { birthDate, deathDate } = getMember(records);
  const { code, begin, end, careCategory } = care;
  const level = LEVELS[code];
  const doubts: [isSo: unknown, field: string, message: string][] = [
    [begin < birthDate, 'begin', `The member was born later, on ${dayInWords(birthDate)}.`],
    [
      deathDate && (!end || end > deathDate),
      'end',
      `This runs past the day of death, ${dayInWords(deathDate ?? begin)}.`,
    ],
    [!isInUse(level, begin), 'code', `${levelLabel(code)} was not in use on ${dayInWords(begin)}.`],
    [
      !care.providerId && isLongTermCare(care) && !level.isWaiver,
      'providerNumber',
      'This care has no provider.',
    ],
    [
      careCategory && (!level.takesCategory || !isInUse(CARE_CATEGORIES[careCategory], begin)),
      'careCategory',
      'This care category does not go with this level and date.',
    ],
  ];
  return doubts.flatMap(([isSo, field, message]) => (isSo ? { field, message } : []));
}

function load(row: CareRow, draft: Draft, id: string, remarks: Remark[]): Care | undefined {
  const { memberNumber: _, providerNumber, status, ...rest } = row;
  const providerId = providerNumber && getProviderWith(providerNumber, draft, 'providerNumber').id;
  const terms = { ...rest, providerId, endReason: rest.end ? rest.endReason : null };
  checkOrder(terms, 'LOC-3');
  const clash = careOf(draft).find((other) => excludes(other, terms) && overlaps(other, terms));
  if (isOnFile(row, draft)) {
    if (clash?.begin !== terms.begin || clash.end === terms.end) return undefined;
    const message = 'This level of care is on file with another end, which was kept.';
    remarks.push({ field: 'end', message, stored: clash.end ? formatDay(clash.end) : 'ongoing' });
    return undefined;
  }
  if (clash) {
    const message = `This overlaps ${careInWords(clash, draft)}, which is on file ${periodInWords(clash)}.`;
    refuse({ rule: 'LOC-5', field: 'begin', message });
  }
  const onEntry = statusOnEntry(terms, draft);
  const standing =
    status === 'approved' ? { status, pendCategory: null } : { ...onEntry, status: status ?? onEntry.status };
  remarks.push(...doubtsAbout(terms, draft));
  if (!status && standing.status === 'pending') {
    const message = 'No eligibility on file covers this care, so it waits for approval.';
    remarks.push({ field: 'status', message, stored: 'pending' });
  }
  return draft.put(careKind, { ...terms, ...standing, id });
}

export const importCare = defineMemberCommand({
  name: 'import.levelsOfCare',
  title: 'Levels of care imported',
  permission: 'caseload.import',
  input: z.strictObject({ memberId: Id, rows: z.array(CareRow).max(MOST_ROWS_PER_KEY) }),
  isDoneIn: ({ rows }, records) => rows.every((row) => row.status === 'void' || isOnFile(row, records)),
  decide({ rows }, draft, { newId }): Fate[] {
    const loaded: Care[] = [];
    const fates = rows.map((row) =>
      fateOf(draft, (remarks) => {
        if (row.status === 'void') remarks.push({ field: 'status', message: 'A void row is not loaded.' });
        const care = row.status === 'void' ? undefined : load(row, draft, newId(), remarks);
        if (care) loaded.push(care);
        return care ? 'loaded' : 'bypassed';
      }),
    );
    if (loaded.length > 0) draft.put(importedCareKind, { id: newId(), covers: loaded.map(coverOf) });
    return fates;
  },
});
