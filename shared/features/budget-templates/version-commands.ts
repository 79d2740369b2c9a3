import type { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { GroupId } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { copyable, putCopy } from './copy';
import {
  checkPending,
  defineTemplateCommand,
  differsBeyond,
  getVersion,
  ownVersion,
  pendingVersion,
} from './editing';
import { Version } from './layout';
import { checkLines } from './line-edits';
import { templateKind, versionKind } from './records';
import { headsOf, type VersionHead } from './versions';
import { STATUSES } from './vocabulary';

/** MMYY. It is a name, and not a date. */
export const usualLabel = (today: Day): string => today.slice(5, 7) + today.slice(2, 4);

export const headsOfTemplate = (records: RecordReader, templateId: string): VersionHead[] =>
  headsOf(records).filter(({ template }) => template.id === templateId);

export const findInWork = (records: RecordReader, templateId: string): VersionHead | undefined =>
  headsOfTemplate(records, templateId).find(({ status }) => status === 'P' || status === 'T');

/** BT-2 */
export function checkNoneInWork(records: RecordReader, templateId: string): void {
  const other = findInWork(records, templateId);
  refuseIf(other !== undefined, {
    rule: 'BT-2',
    message: `Version ${other?.label} is still ${STATUSES[other?.status ?? 'P']}. Release it or cancel it first.`,
  });
}

function checkLabel(records: RecordReader, templateId: string, label: string, ownId?: string): void {
  refuseIf(
    headsOfTemplate(records, templateId).some((other) => other.label === label && other.id !== ownId),
    { rule: 'BT-2', field: 'label', message: `This template has a version ${label} already.` },
  );
}

export const Start = z.strictObject({
  label: Version.shape.label.optional(),
  /** A version to copy, with its links and settings. */
  sourceId: Id.nullable().default(null),
});

export function putVersion(
  templateId: string,
  start: z.infer<typeof Start>,
  draft: Draft,
  context: Context,
): string {
  const { label = usualLabel(context.today), sourceId } = start;
  checkNoneInWork(draft, templateId);
  checkLabel(draft, templateId, label);
  const source = sourceId === null ? undefined : getVersion(draft, sourceId);
  const { passWhen, additionalEdits, suggestions, notes } = source ?? {};
  const settings = { passWhen, additionalEdits, suggestions, notes };
  const fresh = { ...settings, id: context.newId(), templateId, label, status: 'P', groups: [] };
  const { id } = draft.put(versionKind, versionKind.schema.parse(fresh));
  if (source) putCopy({ source, target: getVersion(draft, id) }, copyable(source), draft, context);
  return id;
}

export function checkTemplate(records: RecordReader, id: string): void {
  refuseIf(records.find(templateKind, id)?.isVoid !== false, {
    rule: 'BT-1',
    message: 'This template is not on file.',
  });
}

export const addVersion = defineTemplateCommand({
  name: 'templates.addVersion',
  title: 'Version added',
  input: Start.extend({ templateId: Id }),
  decide({ templateId, ...start }, draft, context) {
    checkTemplate(draft, templateId);
    return putVersion(templateId, start, draft, context);
  },
});

export const changeVersion = defineTemplateCommand({
  name: 'templates.changeVersion',
  title: 'Version changed',
  input: Version.pick({
    label: true,
    notes: true,
    passWhen: true,
    additionalEdits: true,
    suggestions: true,
  }).extend({
    versionId: Id,
  }),
  decide({ versionId, ...settings }, draft) {
    const version = ownVersion(draft, versionId);
    if (differsBeyond(version, { ...version, ...settings }, 'notes')) checkPending(version);
    checkLabel(draft, version.template.id, settings.label, versionId);
    draft.put(versionKind, { ...draft.get(versionKind, versionId), ...settings });
  },
});

export const linkGroups = defineTemplateCommand({
  name: 'templates.linkGroups',
  title: 'Coverage groups linked',
  input: z.strictObject({ versionId: Id, groups: z.array(GroupId).max(GroupId.options.length) }),
  decide({ versionId, groups: chosen }, draft) {
    const groups = [...new Set(chosen)];
    checkLines({ ...pendingVersion(draft, versionId, 'BT-8'), groups }, draft);
    draft.put(versionKind, { ...draft.get(versionKind, versionId), groups });
  },
});

export const purgeVersion = defineTemplateCommand({
  name: 'templates.purgeVersion',
  title: 'Version purged',
  input: z.strictObject({ versionId: Id }),
  decide({ versionId }, draft) {
    refuseIf(ownVersion(draft, versionId).status !== 'P', {
      rule: 'BT-1',
      message: 'Only a Pending version can be purged.',
    });
    draft.put(versionKind, { ...draft.get(versionKind, versionId), isVoid: true });
  },
});
