import {
  addMonths,
  Day,
  dateOf,
  dayInWords,
  earliest,
  formatMonth,
  latest,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { getGroup } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { type Finding, refuseIf } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { z } from 'zod';
import { defineTemplateCommand, ownVersion } from './editing';
import { versionName } from './layout';
import { versionKind } from './records';
import { headsOfTemplate } from './version-commands';
import { headsOf, type VersionHead } from './versions';

/** BT-5: so that an office which is seldom connected holds a version before it applies. */
const MONTHS_AHEAD = 2;

type Dated = VersionHead & { releaseDate: Day };

/** Compared as text, so the 31st of a short month does no harm. */
const isWithinReach = (releaseDate: Day, today: Day): boolean =>
  releaseDate <= addMonths(monthOf(today), MONTHS_AHEAD) + today.slice(7);

export const dueReleases = (records: RecordReader, today: Day): Dated[] =>
  headsOf(records).filter(
    (head): head is Dated => head.releaseDate !== null && isWithinReach(head.releaseDate, today),
  );

const servesFrom = ({ effective, superseded }: VersionHead, day: Day): boolean =>
  effective !== null && (superseded === null || superseded > latest(day, effective));

/** BT-6 */
export function clashesOf({ template, groups, releaseDate }: Dated, records: RecordReader): Finding[] {
  return headsOf(records)
    .filter((other) => other.template.id !== template.id && servesFrom(other, releaseDate))
    .flatMap((other) => {
      const shared = other.groups
        .filter((group) => groups.includes(group))
        .map((id) => `"${getGroup(id).label}"`);
      if (shared.length === 0) return [];
      const message = `${versionName(other)} serves ${listInWords(shared)} from that date on. Make it obsolete, or release a version of it without that link.`;
      return { rule: 'BT-6', message };
    });
}

export const setReleaseDate = defineTemplateCommand({
  name: 'templates.setReleaseDate',
  title: 'Release date set',
  input: z.strictObject({ versionId: Id, releaseDate: Day.nullable().default(null) }),
  decide({ versionId, releaseDate }, draft, { today }) {
    const version = ownVersion(draft, versionId);
    const about = { rule: 'BT-4', field: 'releaseDate' };
    refuseIf(version.status !== 'T', { rule: 'BT-4', message: 'Only a version in Test has a release date.' });
    draft.put(versionKind, { ...draft.get(versionKind, versionId), releaseDate });
    if (releaseDate === null) return;
    refuseIf(releaseDate <= today, { ...about, message: 'Choose a day after today.' });
    if (dateOf(releaseDate) !== 1)
      draft.warn({
        ...about,
        message: `A budget goes by its month's first day, so this will apply from ${formatMonth(monthAfter(releaseDate))}.`,
      });
    for (const clash of clashesOf({ ...version, releaseDate }, draft)) draft.warn(clash);
    for (const { label, effective } of headsOfTemplate(draft, version.template.id).filter((each) =>
      servesFrom(each, releaseDate),
    ))
      if (effective && effective >= releaseDate)
        draft.warn({
          ...about,
          message: `Version ${label}, released for ${dayInWords(effective)}, will then never apply.`,
        });
  },
});

function putRelease({ id, template, releaseDate }: Dated, draft: Draft): void {
  for (const { id: oldId, effective, superseded } of headsOfTemplate(draft, template.id))
    if (effective !== null)
      draft.put(versionKind, {
        ...draft.get(versionKind, oldId),
        status: 'O',
        superseded: latest(effective, earliest(releaseDate, superseded ?? releaseDate)),
      });
  draft.put(versionKind, {
    ...draft.get(versionKind, id),
    status: 'C',
    effective: releaseDate,
    releaseDate: null,
  });
}

/**
 * BT-5: the daily release. A version that clashes stays in Test, and holds back no other. Running it again changes
 * nothing.
 */
export const releaseVersions = defineTemplateCommand({
  name: 'templates.release',
  title: 'Templates released',
  input: z.strictObject({}),
  // Whatever another of headquarters' workstations did meanwhile, the next run releases what is still due.
  isDoneIn: () => true,
  decide(_, draft, { today }) {
    // One release can free a coverage group for another.
    const findNext = (): Dated | undefined =>
      dueReleases(draft, today).find((each) => clashesOf(each, draft).length === 0);
    const released: string[] = [];
    for (let next = findNext(); next; next = findNext()) {
      putRelease(next, draft);
      released.push(versionName(next));
    }
    return released;
  },
});
