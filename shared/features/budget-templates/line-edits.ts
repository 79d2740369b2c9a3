import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { type Finding, refuseAll } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { findCycle, formulaEdits } from './formula-edits';
import { findIdentifier, IDENTIFIER_FIELDS } from './identifiers';
import { type Line, linesOf, type PlacedLine, type Version } from './layout';
import { selectorEdits } from './selector-edits';
import { CALCULATING, LINE_TYPES, type LinePart, SECTION_TYPES } from './vocabulary';

const PARTS: Record<LinePart, string> = {
  fixedValue: 'an amount',
  steps: 'a step',
  table: 'a table',
  selector: 'a choice of amounts',
  question: "a question's number",
  cola: 'a year and a percentage',
};
const BARRED_QUESTIONS = [15, 16];

export const when = (
  isWrong: boolean,
  rule: string,
  field: string | undefined,
  message: string,
): Finding[] => (isWrong ? [{ rule, ...(field && { field }), message }] : []);

/** BT-13 */
function partEdits({ line, section }: PlacedLine): Finding[] {
  const { needs, allowedIn, label } = LINE_TYPES[line.type];
  const has = (part: LinePart): boolean => (part === 'steps' ? line.steps.length > 0 : line[part] !== null);
  const before = section.lines.find(({ key }) => key === line.dependsOnLine);
  return [
    ...when(
      !allowedIn.includes(section.type),
      'BT-13',
      'type',
      `"${label}" has no place in a section of the type "${SECTION_TYPES[section.type]}".`,
    ),
    ...(Object.keys(PARTS) as LinePart[]).flatMap((part) =>
      when(
        has(part) !== needs.includes(part),
        'BT-13',
        part,
        `This type of line ${has(part) ? 'does not take' : 'needs'} ${PARTS[part]}.`,
      ),
    ),
    ...when(
      line.dependsOnLine !== null && !(before && before.number < line.number),
      'BT-13',
      'dependsOnLine',
      'It can depend only on an earlier line of its own section.',
    ),
    ...when(
      BARRED_QUESTIONS.includes(line.question ?? 0),
      'BT-13',
      'question',
      'Questions 15 and 16 cannot be used in a budget.',
    ),
    ...when(
      section.lines.some(({ key, number }) => number === line.number && key !== line.key),
      'BT-13',
      'number',
      `This section has a line ${line.number} already.`,
    ),
  ];
}

/** BT-16: bills and increases are plain slots. */
function slotEdits({ line, section }: PlacedLine): Finding[] {
  if (CALCULATING.includes(section.type)) return [];
  const { cola, allowsOverride, multipliesByMonths, dependsOnExemption, dependsOnLine } = line;
  const hasOption = allowsOverride || multipliesByMonths || dependsOnExemption || dependsOnLine !== null;
  const options = when(hasOption, 'BT-16', undefined, 'This type of line takes no options.');
  if (!cola) return options;
  const above = section.lines[section.lines.indexOf(line) - 1]?.cola;
  const edits: [boolean, string, string][] = [
    [
      Boolean(above) && above?.year !== cola.year + 1,
      'year',
      `The years fall by one on each line, so ${cola.year} cannot follow ${above?.year}.`,
    ],
    [
      cola.percent === 0 && !cola.hasNoIncrease,
      'percent',
      'Enter a percentage, or mark the year as having no increase.',
    ],
    [cola.percent > 0 && cola.hasNoIncrease, 'percent', 'A year with no increase has no percentage.'],
    [cola.percent % 10 !== 0, 'percent', 'An increase is in tenths of a percent.'],
  ];
  return [
    ...options,
    ...edits.flatMap(([isWrong, part, message]) => when(isWrong, 'BT-16', `cola.${part}`, message)),
  ];
}

const identifierEdits = ({ line, section }: PlacedLine, records: RecordReader): Finding[] =>
  IDENTIFIER_FIELDS.flatMap((use) =>
    when(
      line[use] !== null && !findIdentifier(records, use, line[use])?.sectionTypes.includes(section.type),
      'BT-17',
      use,
      `${line[use]} is not a ${use} identifier of this type of section.`,
    ),
  );

/** BT-8 */
function exemptionEdits({ steps }: Line, { groups }: Version): Finding[] {
  const place = steps.findIndex(({ operator }) => operator === 'NM' || operator === 'NT');
  const barred = groups
    .map(getGroup)
    .flatMap(({ allowsExemption, label }) => (allowsExemption ? [] : `"${label}"`));
  return when(
    place >= 0 && barred.length > 0,
    'BT-8',
    `steps.${place}.operator`,
    `This uses the earned income exemption, which is not allowed for ${listInWords(barred)}.`,
  );
}

function editsOf(placed: PlacedLine, version: Version, records: RecordReader): Finding[] {
  const { line, section } = placed;
  return [
    ...partEdits(placed),
    ...slotEdits(placed),
    ...identifierEdits(placed, records),
    ...(line.selector ? selectorEdits(line.selector, section) : []),
    ...formulaEdits(placed, version),
    ...exemptionEdits(line, version),
  ];
}

/** What is wrong with any line. Those of the line being entered, `ownKey`, name their fields in its form. */
export function lineFaults(version: Version, records: RecordReader, ownKey?: string): Finding[] {
  const faults = linesOf(version).flatMap((placed) =>
    editsOf(placed, version, records).map(({ rule, field, message }) =>
      placed.line.key === ownKey
        ? { rule, ...(field && { field: `line.${field}` }), message }
        : { rule, message: `Line ${placed.line.number} of ${placed.section.code}: ${message}` },
    ),
  );
  const cycle = faults.length === 0 ? findCycle(version) : undefined;
  if (!cycle) return faults;
  const path = cycle.map(({ section, line }) => `${section.code} ${line.number}`).join(' needs ');
  return [{ rule: 'BT-15', message: `These lines go round in a circle: ${path}.` }];
}

/** No change may leave any line of a version failing its edits, so a line on file is always complete (BT-11). */
export function checkLines(version: Version, records: RecordReader, ownKey?: string): void {
  refuseAll(lineFaults(version, records, ownKey));
}
