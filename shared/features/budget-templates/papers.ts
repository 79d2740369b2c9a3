import { type Day, dayInWords } from '@shared/kernel/calendar';
import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Handout } from '@shared/letters/handout';
import { type TableRow, wideTable } from '@shared/letters/wide-table';
import { EXAMPLE_WARNING } from './examples';
import { definitionInWords, optionsInWords } from './in-words';
import { type PlacedLine, type Section, sectionName, type Version, versionName } from './layout';
import { headsOfTemplate } from './version-commands';
import { PASS_RULES, PERIODS, SECTION_TYPES, STATUSES } from './vocabulary';

const BLANK = '______________';
const WIDE_BLANK = BLANK.repeat(2);
/** BT-16: a template's slots do not limit the bills. */
const FEWEST_BILLS = 6;

const row = (...cells: string[]): TableRow => ({ style: 'plain', cells });
const total = (...cells: string[]): TableRow => ({ style: 'total', cells });
const paragraph = (text: string, lead?: string): Block[] => (text ? [{ type: 'paragraph', lead, text }] : []);
const toFill = (...labels: string[]): Block => ({ type: 'signature', labels });

/** BT-24 */
const ABOUT_FORMULAS: Block = {
  type: 'note',
  text: 'Work each formula from left to right. A step that falls below zero gives zero, unless the line may be negative.',
};

const howOf = (placed: PlacedLine, version: Version): string[] => [
  definitionInWords(placed, version),
  ...optionsInWords(placed, version),
];

const headingOf = (section: Section): Block[] => [
  { type: 'heading', text: `${sectionName(section)} (${section.code})` },
  ...paragraph(section.instructions),
];

/** Paper outlives the screen that said what it was. */
function cautionOf({ isExample, effective, status }: Version): Block[] {
  if (!isExample && effective !== null) return [];
  const text = isExample
    ? EXAMPLE_WARNING
    : `This version is ${STATUSES[status]}, and decides no eligibility.`;
  return [{ type: 'answer', tone: 'caution', headline: isExample ? 'Example' : 'Not released', text }];
}

function replacedBy({ id, template, effective }: Version, records: RecordReader): string {
  const replaced = headsOfTemplate(records, template.id).findLast((other) =>
    effective === null ? other.status === 'C' : other.id !== id && other.superseded === effective,
  );
  return replaced?.effective ? `Version ${replaced.label}, of ${dayInWords(replaced.effective)}.` : '';
}

/** BT-35 */
export function workerInstructions(version: Version, records: RecordReader, today: Day): Handout {
  const { template, status, effective, isExample, groups, notes, passWhen, sections } = version;
  const since = effective ? `, in effect from ${dayInWords(effective)}` : '';
  const linesOf = (section: Section): TableRow[] =>
    section.lines.map((line) => {
      const how = howOf({ section, line }, version);
      return row(
        String(line.number),
        line.description,
        [`${how.join('. ')}.`, line.instructions].join('\n').trim(),
      );
    });
  return {
    title: `${template.name}: instructions`,
    subtitle: versionName(version),
    date: today,
    blocks: [
      ...cautionOf(version),
      ...paragraph(isExample ? '' : `${STATUSES[status]}${since}.`, 'Status:'),
      ...paragraph(replacedBy(version, records), 'Replaces:'),
      ...paragraph(groups.map((id) => getGroup(id).label).join('; '), 'Coverage groups:'),
      ...paragraph(PERIODS[template.period].label, 'Period:'),
      ...paragraph(PASS_RULES[passWhen], 'Eligible when:'),
      ...paragraph(template.instructions, 'Purpose:'),
      ...paragraph(notes, 'Preparation:'),
      ABOUT_FORMULAS,
      ...sections.flatMap((section) => [
        ...headingOf(section),
        ...paragraph(
          SECTION_TYPES[section.type] + (section.isMultiple ? ', one for each member' : ''),
          'Type:',
        ),
        wideTable(['Line', 'Description', 'How it is filled in'], 3, linesOf(section)),
      ]),
    ],
  };
}

function billsForm({ lines }: Section): Block[] {
  const bills = Array.from({ length: Math.max(FEWEST_BILLS, lines.length) }, () =>
    row(BLANK, WIDE_BLANK, BLANK, BLANK),
  );
  return [
    wideTable(['Date', 'Description', 'Amount', 'Balance'], 2, [
      row('', 'Excess to spend down', '', BLANK),
      ...bills,
      total('', 'Total of the bills', BLANK, ''),
    ]),
  ];
}

function increasesForm({ lines }: Section): Block[] {
  const years = lines.flatMap(({ cola }) =>
    cola ? row(String(cola.year), BLANK, `${cola.percent / 100}%`, BLANK) : [],
  );
  return [wideTable(['Year', 'Benefit', 'Percent', 'Amount'], 1, [...years, total('Total', '', '', BLANK)])];
}

function linesForm(section: Section, version: Version): Block[] {
  const rows = section.lines.map((line) => {
    const how = howOf({ section, line }, version);
    const words = [...how.slice(line.type === 'U' ? 1 : 0), line.instructions];
    return [row(String(line.number), line.description, BLANK), ...detailOf(words)];
  });
  return [wideTable(['Line', 'Description', 'Amount'], 2, rows.flat())];
}

function detailOf(words: string[]): TableRow[] {
  const text = words.filter(Boolean).join('. ');
  return text ? [{ style: 'detail', cells: ['', text, ''] }] : [];
}

function sectionForm(section: Section, version: Version): Block[] {
  const { type, isMultiple } = section;
  const body =
    type === 'SD' ? billsForm(section) : type === 'CO' ? increasesForm(section) : linesForm(section, version);
  return [
    ...headingOf(section),
    ...paragraph(isMultiple || type === 'CM' || type === 'PE' ? WIDE_BLANK + BLANK : '', 'Member:'),
    ...body,
    ...paragraph(type === 'EL' ? '[   ] Eligible      [   ] Ineligible' : '', 'Outcome:'),
    ...(type === 'PE' ? [toFill('Patient liability', 'State supplement')] : []),
  ];
}

/** BT-36: for the sections with these codes, or else for all. The completion section is never on paper. */
export function blankForm(version: Version, today: Day, codes?: readonly string[]): Handout {
  const sections = version.sections.filter(
    ({ type, code }) => type !== 'PC' && (codes?.includes(code) ?? true),
  );
  return {
    title: `${version.template.name}: budget`,
    subtitle: versionName(version),
    date: today,
    blocks: [
      ...cautionOf(version),
      toFill('Case name', 'Case ID', 'SSN'),
      toFill('Determination', 'Budget number and month', 'Certification period'),
      ...paragraph(version.template.instructions),
      ABOUT_FORMULAS,
      ...sections.flatMap((section) => sectionForm(section, version)),
    ],
  };
}
