import { formatMoney } from '@shared/kernel/money';
import { getGroup } from '@shared/kernel/packs';
import { defineKind, Id, type RecordKind, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { IdentifierCode, Line, Section, type Step, Template, Version } from './layout';
import {
  choiceOf,
  LINE_TYPES,
  type LineType,
  OPERATORS,
  PERIODS,
  SectionType,
  STATUSES,
  type Status,
} from './vocabulary';

/** A release looks across all templates, so they are one subject. */
export const TEMPLATES = '5c2f8e61-9b47-4d0a-a3e5-7f1d64b8c092';

/** A purge voids. What lies under a void record goes with it. */
const KEPT = { id: Id, isVoid: z.boolean().default(false) };
const REFERENCE = { format: 1, shelf: 'reference' } as const;

export const liveOf = <Data extends { isVoid: boolean }>(all: readonly Data[]): Data[] =>
  all.filter(({ isVoid }) => !isVoid);

export const templateKind = defineKind({
  ...REFERENCE,
  name: 'template',
  schema: Template.extend(KEPT),
  describe: ({ code, name }) => `Template ${code}, ${name}`,
});

const VersionRecord = Version.omit({ template: true, isExample: true, sections: true }).extend({
  ...KEPT,
  templateId: Id,
  /** BT-9: null while Pending. */
  frozen: Template.pick({ period: true, roundsEarnings: true }).nullable().default(null),
});
export type VersionRecord = z.infer<typeof VersionRecord>;

export const versionKind = defineKind({
  ...REFERENCE,
  name: 'template-version',
  schema: VersionRecord,
  describe: ({ templateId, label }, records) =>
    `${records.get(templateKind, templateId).code}, version ${label}`,
  fields: {
    status: { label: 'status', show: (status: Status) => STATUSES[status] },
    groups: {
      label: 'coverage groups',
      show: (groups: string[]) => groups.map((id) => getGroup(id).label).join(', '),
    },
    frozen: { label: 'fixed period', show: ({ period }: Pick<Template, 'period'>) => PERIODS[period].label },
  },
});

const ofVersion = (versionId: string, records: RecordReader): string =>
  versionKind.describe(records.get(versionKind, versionId), records);

export const sectionKind = defineKind({
  ...REFERENCE,
  name: 'template-section',
  schema: Section.omit({ lines: true }).extend({ ...KEPT, versionId: Id }),
  describe: ({ code, versionId }, records) => `Section ${code} of ${ofVersion(versionId, records)}`,
});

const LineRecord = Line.extend({ ...KEPT, sectionId: Id });
type LineRecord = z.infer<typeof LineRecord>;

/** The line that another of its version names, even if it has since been purged. */
function operandName(key: string, { sectionId }: LineRecord, records: RecordReader): string {
  const sectionOf = (id: string): { code: string; versionId: string } => records.get(sectionKind, id);
  const line = records
    .all(lineKind)
    .findLast(
      (each) => each.key === key && sectionOf(each.sectionId).versionId === sectionOf(sectionId).versionId,
    );
  return line ? `${sectionOf(line.sectionId).code} ${line.number}` : '';
}

const stepsInWords = (steps: Step[], own: LineRecord, records: RecordReader): string =>
  steps
    .map(({ operator, line, constant }) => {
      const operand = line ? operandName(line, own, records) : constant;
      return OPERATORS[operator].label + (operand ? ` (${operand})` : '');
    })
    .join(', ');

export const lineKind: RecordKind<LineRecord> = defineKind({
  ...REFERENCE,
  name: 'template-line',
  schema: LineRecord,
  fields: {
    number: { label: 'number', show: String },
    type: { label: 'value', show: (type: LineType) => LINE_TYPES[type].label },
    fixedValue: { label: 'amount', show: formatMoney },
    steps: { label: 'formula', show: stepsInWords },
    dependsOnLine: { label: 'depends on', show: operandName },
  },
  describe({ number, description, sectionId }, records) {
    const { code, versionId } = records.get(sectionKind, sectionId);
    return `Line ${number} of ${code} in ${ofVersion(versionId, records)}: ${description}`;
  },
});

export const IDENTIFIER_USES = { calculation: 'Calculation', reporting: 'Reporting' } as const;
export type IdentifierUse = keyof typeof IDENTIFIER_USES;

const ONE_TO_FIVE = 'Choose from one to five types of section.';

/** BT-17: tells other parts of the product what a line means. */
export const Identifier = z.strictObject({
  use: choiceOf(IDENTIFIER_USES, 'Choose what it is for.'),
  code: IdentifierCode,
  name: requiredText('a short name', 18),
  description: requiredText('a description', 250),
  sectionTypes: z.array(SectionType, ONE_TO_FIVE).min(1, ONE_TO_FIVE).max(5, ONE_TO_FIVE),
  isRequired: z.boolean().default(false),
});
export type Identifier = z.infer<typeof Identifier>;

export const identifierKind = defineKind({
  ...REFERENCE,
  name: 'template-identifier',
  schema: Identifier.extend(KEPT),
  describe: ({ use, code, name }) => `${IDENTIFIER_USES[use]} identifier ${code}, ${name}`,
});
