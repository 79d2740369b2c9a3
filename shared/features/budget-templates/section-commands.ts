import type { Context } from '@shared/kernel/command';
import { Id } from '@shared/kernel/records';
import { refuseAll, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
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
import { Line, MOST, Section, type Version } from './layout';
import { checkLines, when } from './line-edits';
import { doubledTypes, sectionFaults } from './validation';
import type { SectionType } from './vocabulary';

const COMPLETION = 'COMPLETION';

export const InSection = z.strictObject({ versionId: Id, sectionCode: Section.shape.code });

const Entered = Section.omit({ lines: true, isComplete: true }).extend({
  isMultiple: z.boolean().optional(),
});

export const mayBeMultiple = (type: unknown): boolean => type === 'CM' || type === 'CO';

/** BT-12 */
export function checkEditable({ type }: Pick<Section, 'type'>): void {
  refuseIf(type === 'PC', {
    rule: 'BT-12',
    message: 'The completion section comes and goes with the post-eligibility sections. Nobody edits it.',
  });
}

/** BT-12: there is a completion section just when there is a post-eligibility one. */
function withCompletion(version: Version, { newId }: Context): Version {
  const has = (type: SectionType): boolean => version.sections.some((section) => section.type === type);
  if (!has('PE')) return { ...version, sections: version.sections.filter(({ type }) => type !== 'PC') };
  if (has('PC')) return version;
  const line = Line.parse({
    key: newId(),
    number: 100,
    type: 'PC',
    description: 'All post-eligibility sections are done',
  });
  const section = Section.parse({
    code: COMPLETION,
    name: 'Completion',
    type: 'PC',
    isComplete: true,
    lines: [line],
  });
  return { ...version, sections: [...version.sections, section] };
}

/** BT-10 */
export function withAdded(
  version: Version,
  added: readonly Section[],
  context: Context,
  field?: string,
): Version {
  const sections = [...version.sections, ...added];
  refuseAll([
    ...added.flatMap(({ code }) =>
      when(
        code === COMPLETION || version.sections.some((section) => section.code === code),
        'BT-10',
        field,
        `The section ID ${code} is taken.`,
      ),
    ),
    ...doubledTypes({ ...version, sections }, 'BT-10'),
    ...when(
      sections.length > MOST.sections,
      'BT-10',
      undefined,
      `A version has at most ${MOST.sections} sections.`,
    ),
  ]);
  return withCompletion({ ...version, sections }, context);
}

function checkFlags({ type, isMultiple, isDeeming, isStudentPretest }: Section): void {
  const rule = 'BT-10';
  refuseAll([
    ...when(
      isMultiple && !mayBeMultiple(type),
      rule,
      'section.isMultiple',
      'This type of section is not copied for each member.',
    ),
    ...when(
      isDeeming && type !== 'CM',
      rule,
      'section.isDeeming',
      'Only a member calculation can deem income.',
    ),
    ...when(
      isStudentPretest && type !== 'PR',
      rule,
      'section.isStudentPretest',
      'Only a pretest can be for students.',
    ),
  ]);
}

export const addSection = defineTemplateCommand({
  name: 'templates.addSection',
  title: 'Section added',
  input: z.strictObject({ versionId: Id, section: Entered }),
  decide({ versionId, section: entered }, draft, context) {
    const version = pendingVersion(draft, versionId, 'BT-10');
    const isMultiple = entered.isMultiple ?? mayBeMultiple(entered.type);
    const section = { ...entered, isMultiple, isComplete: false, lines: [] };
    checkEditable(section);
    checkFlags(section);
    putSections(withAdded(version, [section], context, 'section.code'), draft, context);
    return section;
  },
});

export const changeSection = defineTemplateCommand({
  name: 'templates.changeSection',
  title: 'Section changed',
  input: z.strictObject({ versionId: Id, section: Entered }),
  decide({ versionId, section: entered }, draft, context) {
    const version = ownVersion(draft, versionId);
    const was = getSection(version, entered.code);
    const section = { ...was, ...entered, isMultiple: entered.isMultiple ?? was.isMultiple };
    checkEditable(was);
    refuseIf(section.type !== was.type, {
      rule: 'BT-10',
      field: 'section.type',
      message: "A section's type never changes.",
    });
    if (differsBeyond(was, section, 'name', 'instructions')) checkPending(version);
    checkFlags(section);
    checkLines(withSection(version, section), draft);
    putSections(withSection(version, section), draft, context);
  },
});

export const markSection = defineTemplateCommand({
  name: 'templates.markSection',
  title: 'Section marked',
  input: InSection.extend({ isComplete: z.boolean() }),
  decide({ versionId, sectionCode, isComplete }, draft, context) {
    const version = pendingVersion(draft, versionId);
    const section = getSection(version, sectionCode);
    checkEditable(section);
    if (isComplete) refuseAll(sectionFaults(section, draft, 'BT-11'));
    putSections(withSection(version, { ...section, isComplete }), draft, context);
  },
});

export const purgeSection = defineTemplateCommand({
  name: 'templates.purgeSection',
  title: 'Section purged',
  input: InSection,
  decide({ versionId, sectionCode }, draft, context) {
    const version = pendingVersion(draft, versionId, 'BT-10');
    const section = getSection(version, sectionCode);
    checkEditable(section);
    checkUnreferenced(version, section.lines);
    const sections = version.sections.filter((each) => each !== section);
    putSections(withCompletion({ ...version, sections }, context), draft, context);
  },
});
