import { firstDayOf, type Month } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { EXAMPLES } from './examples';
import type { Section, Template, Version } from './layout';
import { lineKind, liveOf, sectionKind, templateKind, type VersionRecord, versionKind } from './records';
import { SectionType } from './vocabulary';

/** A version without its sections, which is all that a list needs. */
export type VersionHead = Omit<Version, 'sections'>;

export const templatesOf = (records: RecordReader): Template[] =>
  liveOf(records.all(templateKind))
    .map(({ isVoid: _, ...template }) => template)
    .sort((a, b) => (a.code < b.code ? -1 : 1));

function headOf(
  { isVoid, templateId, frozen, ...version }: VersionRecord,
  records: RecordReader,
): VersionHead[] {
  const { isVoid: isPurged, ...template } = records.get(templateKind, templateId);
  return isVoid || isPurged ? [] : [{ ...version, template: { ...template, ...frozen }, isExample: false }];
}

/** Headquarters' versions, oldest first. */
export const headsOf = (records: RecordReader): VersionHead[] =>
  records.all(versionKind).flatMap((version) => headOf(version, records));

/** BT-22 */
const inWorkingOrder = (sections: readonly Section[]): Section[] =>
  sections.toSorted(
    (a, b) =>
      SectionType.options.indexOf(a.type) - SectionType.options.indexOf(b.type) ||
      Number(b.isDeeming) - Number(a.isDeeming),
  );

function withSections(head: VersionHead, records: RecordReader): Version {
  const lines = records.all(lineKind);
  const sections = liveOf(records.all(sectionKind).filter(({ versionId }) => versionId === head.id)).map(
    ({ id, isVoid: _isVoid, versionId: _versionId, ...section }) => ({
      ...section,
      lines: liveOf(lines.filter(({ sectionId }) => sectionId === id))
        .map(({ id: _id, isVoid: _isVoid, sectionId: _sectionId, ...line }) => line)
        .sort((a, b) => a.number - b.number),
    }),
  );
  return { ...head, sections: inWorkingOrder(sections) };
}

/** Headquarters' versions, oldest first, and then the examples. */
export const versionsOf = (records: RecordReader): readonly Version[] => [
  ...headsOf(records).map((head) => withSections(head, records)),
  ...EXAMPLES,
];

export function findVersion(records: RecordReader, id: string): Version | undefined {
  const record = records.find(versionKind, id);
  const [head] = record ? headOf(record, records) : [];
  return head ? withSections(head, records) : EXAMPLES.find((example) => example.id === id);
}

/**
 * BT-7: the released version that serves a coverage group in a month, whatever its status now. An example stands in
 * only for months before headquarters' first release for the group.
 */
export function findVersionFor(records: RecordReader, group: string, month: Month): Version | undefined {
  const day = firstDayOf(month);
  const hasBegun = ({ groups, effective }: VersionHead): boolean =>
    groups.includes(group) && effective !== null && effective <= day;
  const begun = headsOf(records).filter(hasBegun);
  if (begun.length === 0) return EXAMPLES.find(hasBegun);
  const head = begun.find(({ superseded }) => superseded === null || day < superseded);
  return head && withSections(head, records);
}
