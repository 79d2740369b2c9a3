import { type Command, type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import type { RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseAll, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { type Line, linesOf, type Section, type Version } from './layout';
import { lineKind, liveOf, sectionKind, TEMPLATES } from './records';
import { findVersion } from './versions';
import { STATUSES } from './vocabulary';

export function defineTemplateCommand<Input, Result, Given>(
  command: Omit<Command<Input, Result, Given>, 'subject' | 'permission'>,
): Command<Input, Result, Given> {
  return defineCommand({
    ...command,
    permission: 'statewide.manage',
    isStatewide: true,
    subject: () => TEMPLATES,
  });
}

export const getVersion = (records: RecordReader, id: string): Version =>
  findVersion(records, id) ?? refuse({ rule: INPUT_RULE, message: 'This version is not on file.' });

export function ownVersion(records: RecordReader, id: string): Version {
  const version = getVersion(records, id);
  refuseIf(version.isExample, { rule: INPUT_RULE, message: 'An example cannot be changed. Copy it first.' });
  return version;
}

export function checkPending({ status }: Version, rule = 'BT-9'): void {
  refuseIf(status !== 'P', {
    rule,
    message: `This version is ${STATUSES[status]}. Only its notes, section names and instructions can change unless it is Pending.`,
  });
}

export function pendingVersion(records: RecordReader, id: string, rule?: string): Version {
  const version = ownVersion(records, id);
  checkPending(version, rule);
  return version;
}

/** BT-9: whether a change reaches beyond the words that only explain. */
export function differsBeyond<Data extends object>(was: Data, now: Data, ...words: (keyof Data)[]): boolean {
  return !isEqual(was, { ...now, ...Object.fromEntries(words.map((name) => [name, was[name]])) });
}

export const getSection = ({ sections }: Version, code: string): Section =>
  sections.find((section) => section.code === code) ??
  refuse({ rule: INPUT_RULE, message: `This version has no section ${code}.` });

function putLines(sectionId: string, lines: readonly Line[], draft: Draft, { newId }: Context): void {
  const stored = liveOf(draft.all(lineKind).filter((line) => line.sectionId === sectionId));
  for (const was of stored)
    if (!lines.some(({ key }) => key === was.key)) draft.put(lineKind, { ...was, isVoid: true });
  for (const line of lines) {
    const was = stored.find(({ key }) => key === line.key);
    const now = { ...line, id: was?.id ?? newId(), sectionId, isVoid: false };
    if (!isEqual(was, now)) draft.put(lineKind, now);
  }
}

/** Makes the records of a version's sections and lines agree with `version`, voiding those that it lacks. */
export function putSections({ id: versionId, sections }: Version, draft: Draft, context: Context): void {
  const stored = liveOf(draft.all(sectionKind).filter((section) => section.versionId === versionId));
  for (const was of stored)
    if (!sections.some(({ code }) => code === was.code)) draft.put(sectionKind, { ...was, isVoid: true });
  for (const { lines, ...section } of sections) {
    const id = stored.find(({ code }) => code === section.code)?.id ?? context.newId();
    draft.put(sectionKind, { ...section, id, versionId, isVoid: false });
    putLines(id, lines, draft, context);
  }
}

export const withSection = (version: Version, section: Section): Version => ({
  ...version,
  sections: version.sections.map((each) => (each.code === section.code ? section : each)),
});

/** The keys of the lines that a line names. */
export const operandsOf = ({ steps, dependsOnLine }: Line): string[] =>
  [...steps.map(({ line }) => line), dependsOnLine].flatMap((key) => key ?? []);

/** BT-10 */
export function checkUnreferenced(version: Version, purged: readonly Line[]): void {
  const keys = purged.map(({ key }) => key);
  refuseAll(
    linesOf(version)
      .filter(({ line }) => !keys.includes(line.key) && operandsOf(line).some((key) => keys.includes(key)))
      .map(({ section, line }) => ({
        rule: 'BT-10',
        message: `Line ${line.number} of ${section.code} refers to this. Change that line first.`,
      })),
  );
}
