import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineTemplateCommand, getSection, getVersion, pendingVersion, putSections } from './editing';
import { findLine, MOST, Section, type Version } from './layout';
import { checkLines } from './line-edits';
import { versionKind } from './records';
import { checkEditable, withAdded } from './section-commands';

const rule = 'BT-20';

type Ends = { source: Version; target: Version };

/** The target's line that stands for one which is not being copied: the same line, or else that of the same number. */
function counterpartOf(key: string, { source, target }: Ends, draft: Draft): string {
  const { section, line } =
    findLine(source, key) ?? refuse({ rule, message: 'A formula refers to a missing line.' });
  const name = `line ${line.number} of ${section.code}`;
  const lines = target.sections.find(({ code }) => code === section.code)?.lines ?? [];
  const found =
    lines.find((each) => each.key === key) ??
    lines.find(({ number }) => number === line.number) ??
    refuse({
      rule,
      message: `A formula refers to ${name}, which this version lacks. Copy that section too.`,
    });
  if (found.description !== line.description)
    draft.warn({
      rule,
      message: `A formula read ${name} as "${line.description}". Here that is "${found.description}".`,
    });
  return found.key;
}

/** A line keeps its key where it can, so that answers saved for one version fit the next. */
function copiesOf(sections: readonly Section[], ends: Ends, draft: Draft, { newId }: Context): Section[] {
  const keys = new Map(
    sections.flatMap(({ lines }) =>
      lines.map(({ key }) => [key, findLine(ends.target, key) ? newId() : key] as const),
    ),
  );
  const mapped = (key: string): string => keys.get(key) ?? counterpartOf(key, ends, draft);
  return sections.map((section) => ({
    ...section,
    lines: section.lines.map((line) => ({
      ...line,
      key: mapped(line.key),
      dependsOnLine: line.dependsOnLine && mapped(line.dependsOnLine),
      steps: line.steps.map((step) => ({ ...step, line: step.line && mapped(step.line) })),
    })),
  }));
}

export const copyable = ({ sections }: Version): Section[] => sections.filter(({ type }) => type !== 'PC');

export function putCopy(
  ends: Ends,
  sections: readonly Section[],
  draft: Draft,
  context: Context,
  field?: string,
): void {
  const { source, target } = ends;
  const isAll = sections.length === copyable(source).length;
  const groups = [...new Set([...target.groups, ...(isAll ? source.groups : [])])];
  const edited = withAdded({ ...target, groups }, copiesOf(sections, ends, draft, context), context, field);
  checkLines(edited, draft);
  draft.put(versionKind, { ...draft.get(versionKind, target.id), groups });
  putSections(edited, draft, context);
}

const CHOOSE = 'Choose at least one section.';

export const copySections = defineTemplateCommand({
  name: 'templates.copySections',
  title: 'Sections copied',
  input: z.strictObject({
    versionId: Id,
    sourceId: Id,
    sectionCodes: z.array(Section.shape.code, CHOOSE).min(1, CHOOSE).max(MOST.sections),
    newCode: Section.shape.code.nullable().default(null),
  }),
  decide({ versionId, sourceId, sectionCodes, newCode }, draft, context) {
    const ends = { target: pendingVersion(draft, versionId, rule), source: getVersion(draft, sourceId) };
    const sections = [...new Set(sectionCodes)].map((code) => getSection(ends.source, code));
    for (const section of sections) checkEditable(section);
    refuseIf(newCode !== null && sections.length > 1, {
      rule,
      field: 'newCode',
      message: 'Only a single section can get a new ID.',
    });
    const renamed = sections.map((section) => ({ ...section, code: newCode ?? section.code }));
    putCopy(ends, renamed, draft, context, newCode ? 'newCode' : undefined);
    draft.warn({
      rule,
      message: `This adds ${renamed.map(({ code }) => code).join(', ')} to the version, with every line.`,
    });
  },
});
