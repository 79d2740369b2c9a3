import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Finding } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { listInWords } from '@shared/kernel/text';
import { identifiersOf } from './identifiers';
import { linesOf, type Section, type Version } from './layout';
import { lineFaults, when } from './line-edits';
import { EXAMPLE_TABLE, tableCodes } from './tables';
import { LINE_TYPES, SECTION_TYPES, type SectionType } from './vocabulary';

const SINGLE: readonly SectionType[] = ['PR', 'EL', 'SD', 'CO'];

const fails = (isWrong: boolean, message: string, rule = 'BT-19'): Finding[] =>
  when(isWrong, rule, undefined, message);
const typeName = (type: SectionType): string => `"${SECTION_TYPES[type]}"`;

/** BT-10 */
export const doubledTypes = ({ sections }: Version, rule?: string): Finding[] =>
  SINGLE.flatMap((type) =>
    fails(
      sections.filter((section) => section.type === type).length > 1,
      `A version has at most one section of the type ${typeName(type)}.`,
      rule,
    ),
  );

/** BT-11: what keeps a section from being Complete. */
export function sectionFaults(
  { code, type, lines }: Section,
  records: RecordReader,
  rule?: string,
): Finding[] {
  if (lines.length === 0) return fails(true, `Section ${code} has no lines.`, rule);
  return identifiersOf(records).flatMap(({ use, code: mark, name, sectionTypes, isRequired }) => {
    const numbers = lines.filter((line) => line[use] === mark).map(({ number }) => String(number));
    const identifier = `${use} identifier ${mark}, "${name}"`;
    return [
      ...fails(numbers.length > 1, `Lines ${listInWords(numbers)} of ${code} share the ${identifier}.`, rule),
      ...fails(
        isRequired && sectionTypes.includes(type) && numbers.length === 0,
        `One line of ${code} must have the ${identifier}.`,
        rule,
      ),
    ];
  });
}

/** BT-19 (j) */
function quarterlyDeeming(version: Version): Finding[] {
  if (version.template.period !== 'Q') return [];
  const lines = linesOf(version).filter(({ section }) => section.type === 'CM');
  return lines
    .filter(({ section, line }) => !section.isDeeming && LINE_TYPES[line.type].sums)
    .flatMap((sum) =>
      lines.flatMap(({ section, line }) =>
        fails(
          line.calculation === LINE_TYPES[sum.line.type].sums &&
            (section.isDeeming || section === sum.section),
          `In a quarterly template, line ${sum.line.number} of ${sum.section.code} adds up only other sections that do not deem. Move the identifier ${line.calculation} from line ${line.number} of ${section.code}.`,
        ),
      ),
    );
}

/** BT-19: every failure, and not just the first. */
export function validate(version: Version, records: RecordReader, standards: Standards): Finding[] {
  const has = (type: SectionType): boolean => version.sections.some((section) => section.type === type);
  const tables = tableCodes(standards);
  return [
    ...fails(!has('EL'), `A section of the type ${typeName('EL')} is needed.`),
    ...doubledTypes(version),
    ...version.sections.flatMap((section) => [
      ...sectionFaults(section, records),
      ...fails(
        section.type === 'CM' && !section.lines.some(({ calculation }) => calculation === 'C'),
        `One line of ${section.code} must have the calculation identifier C, for countable income.`,
      ),
      ...fails(!section.isComplete, `Section ${section.code} is not marked complete.`),
    ]),
    ...linesOf(version).flatMap(({ section, line: { type, number, table } }) => {
      const { reads } = LINE_TYPES[type];
      const line = `Line ${number} of ${section.code}`;
      return [
        ...(reads ? fails(!has(reads), `${line} needs a section of the type ${typeName(reads)}.`) : []),
        ...fails(
          table !== null && !tables.includes(table),
          `${line} reads the table ${table}, which is not on file.`,
        ),
      ];
    }),
    ...version.suggestions.flatMap(({ table }) =>
      fails(!tables.includes(table), `A suggestion reads the table ${table}, which is not on file.`),
    ),
    ...fails(
      version.additionalEdits !== 'N' &&
        !['A', 'B'].every((mark) => linesOf(version).some(({ line }) => line.calculation === mark)),
      'Suggesting other coverage needs lines with the calculation identifiers A and B.',
    ),
    ...quarterlyDeeming(version),
    ...lineFaults(version, records),
  ];
}

/** What is allowed, and more likely a slip. */
export function doubtsAbout(version: Version): Finding[] {
  const { groups, sections, passWhen } = version;
  const lines = linesOf(version);
  const hasBills = sections.some(({ type }) => type === 'SD');
  return [
    ...fails(
      groups.length === 0,
      'No coverage group is linked, so no budget would use this version.',
      'BT-8',
    ),
    ...groups
      .map(getGroup)
      .flatMap(({ allowsBills, label }) =>
        fails(
          hasBills && !allowsBills,
          `This has a spenddown, and "${label}" takes no medical bills.`,
          'BT-8',
        ),
      ),
    ...lines.flatMap(({ section, line }) => {
      const name = `Line ${line.number} of ${section.code}`;
      const { sums } = LINE_TYPES[line.type];
      const isTest = line.calculation === 'F' || line.calculation === 'T';
      return [
        ...fails(
          passWhen === '<0' && isTest && !(line.type === 'C' && line.allowsNegative),
          `${name} can never fall below zero, so nobody would pass. Make it a formula that may be negative.`,
          'BT-28',
        ),
        ...fails(
          sums !== undefined && !lines.some((other) => other.line.calculation === sums),
          `${name} adds up the lines with the identifier ${sums}. There are none, so it is always zero.`,
        ),
        ...fails(
          line.table === EXAMPLE_TABLE,
          `${name} reads an example's table, whose limits are not policy.`,
        ),
        ...fails(
          /\(example\)/.test(line.description) && !line.table,
          `${name} is still marked as an example. Check its amount.`,
        ),
      ];
    }),
  ];
}
