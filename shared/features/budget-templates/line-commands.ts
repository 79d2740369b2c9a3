import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import {
  checkPending,
  checkUnreferenced,
  defineTemplateCommand,
  differsBeyond,
  getSection,
  ownVersion,
  pendingVersion,
  putSections,
  withSection,
} from './editing';
import { Line, LineKey, LineNumber, MOST, type Section } from './layout';
import { checkLines } from './line-edits';
import { checkEditable, InSection } from './section-commands';
import { CALCULATING } from './vocabulary';

export const USUAL_GAP = 100;

const getLine = ({ lines }: Section, lineKey: string): Line =>
  lines.find(({ key }) => key === lineKey) ??
  refuse({ rule: INPUT_RULE, message: 'This line is not on file.' });

function checkRoom({ type, isComplete, lines }: Section): void {
  refuseIf(isComplete && !CALCULATING.includes(type), {
    rule: 'BT-16',
    message: 'This section is complete. Reopen it before you add a line.',
  });
  refuseIf(lines.length >= MOST.lines, {
    rule: 'BT-10',
    message: `A section has at most ${MOST.lines} lines.`,
  });
}

/** Adds a line or, given its key, changes one. */
export const saveLine = defineTemplateCommand({
  name: 'templates.saveLine',
  title: 'Line saved',
  input: InSection.extend({ lineKey: LineKey.nullable().default(null), line: Line.omit({ key: true }) }),
  decide({ versionId, sectionCode, lineKey, line: entered }, draft, context) {
    const version = ownVersion(draft, versionId);
    const section = getSection(version, sectionCode);
    checkEditable(section);
    const was = lineKey === null ? undefined : getLine(section, lineKey);
    const line = { ...entered, key: lineKey ?? context.newId() };
    const reopens = !was || differsBeyond(was, line, 'instructions');
    if (reopens) checkPending(version);
    if (!was) checkRoom(section);
    const edited = withSection(version, {
      ...section,
      isComplete: section.isComplete && !reopens,
      lines: [...section.lines.filter((each) => each !== was), line].sort((a, b) => a.number - b.number),
    });
    checkLines(edited, draft, line.key);
    putSections(edited, draft, context);
    return line;
  },
});

export const purgeLine = defineTemplateCommand({
  name: 'templates.purgeLine',
  title: 'Line purged',
  input: InSection.extend({ lineKey: LineKey }),
  decide({ versionId, sectionCode, lineKey }, draft, context) {
    const version = pendingVersion(draft, versionId);
    const section = getSection(version, sectionCode);
    const line = getLine(section, lineKey);
    checkEditable(section);
    checkUnreferenced(version, [line]);
    const lines = section.lines.filter((each) => each !== line);
    const edited = withSection(version, { ...section, isComplete: false, lines });
    checkLines(edited, draft);
    putSections(edited, draft, context);
  },
});

export const renumberLines = defineTemplateCommand({
  name: 'templates.renumberLines',
  title: 'Lines renumbered',
  input: InSection.extend({ start: LineNumber.default(USUAL_GAP), gap: LineNumber.default(USUAL_GAP) }),
  decide({ versionId, sectionCode, start, gap }, draft, context) {
    const version = pendingVersion(draft, versionId, 'BT-18');
    const section = getSection(version, sectionCode);
    checkEditable(section);
    const lines = section.lines.map((line, place) => ({ ...line, number: start + place * gap }));
    const last = lines.at(-1)?.number ?? start;
    refuseIf(last > MOST.lineNumber, {
      rule: 'BT-18',
      field: 'gap',
      message: `The last line would be ${last}, and line numbers stop at ${MOST.lineNumber}.`,
    });
    const edited = withSection(version, { ...section, lines });
    putSections(edited, draft, context);
    return edited;
  },
});
