import { dayInWords, formatDay } from '@shared/kernel/calendar';
import { formatMemberNumber, maskSsn } from '@shared/kernel/identifiers';
import { sum } from '@shared/kernel/money';
import { workerKind } from '@shared/kernel/office';
import { getGroup } from '@shared/kernel/packs';
import { formatPeriod } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Handout } from '@shared/letters/handout';
import { type TableRow, wideTable } from '@shared/letters/wide-table';
import { coveragesOf, personName } from '../cases';
import { fullName, getMember } from '../members';
import { budgetNumber, budgetPeriod, type CaseBudget, type CompleteBudget, findFrozen } from './case-budget';
import { PARTS } from './entries';
import { figureText, OUTCOMES, partTitle, type SheetBills, type SheetLine, type SheetPart } from './sheet';

const row = (style: TableRow['style'], ...cells: string[]): TableRow => ({ style, cells });
const shown = (value: number | null, isCount?: boolean): string =>
  value === null ? '' : figureText(value, isCount);

/** For the screen and the paper alike. One that does not apply is empty. */
export function particularsOf(budget: CaseBudget, records: RecordReader): [label: string, value: string][] {
  const { entries, redoes } = budget;
  const frozen = findFrozen(budget, records);
  const nameOf = (id: string): string =>
    frozen?.circumstances.people.find((person) => person.id === id)?.name ?? personName(records, id);
  const people = entries.people.flatMap(({ personId, part }) =>
    part
      ? `${nameOf(personId)} (${personId === entries.clientId ? 'client; ' : ''}${PARTS[part].toLowerCase()})`
      : [],
  );
  const certified = coveragesOf(records).filter(({ budgetId }) => budgetId === budget.id);
  const worker = frozen && records.find(workerKind, frozen.workerId);
  return [
    ['Coverage group', getGroup(budget.group).label],
    ['Period', formatPeriod(budgetPeriod(budget))],
    ['People', people.join(', ')],
    ['Template', frozen?.template ?? ''],
    ['Completed', frozen ? dayInWords(frozen.day) + (worker ? ` by ${worker.name}` : '') : ''],
    ['Redoes', redoes ? `Budget ${budgetNumber({ id: redoes }, records)}` : ''],
    ['Certified', [...new Set(certified.map(formatPeriod))].join(', ')],
  ];
}

function lineRows({
  number,
  description,
  value,
  isCount,
  how,
  override,
  calculation,
}: SheetLine): TableRow[] {
  const was = override && (override.computed === null ? 'no figure' : figureText(override.computed, isCount));
  const overridden = override ? `\nOverridden. It came to ${was}. Reason: ${override.reason}` : '';
  return [
    row(calculation ? 'subtotal' : 'plain', String(number), description, shown(value, isCount)),
    row('detail', '', how + overridden, ''),
  ];
}

function billsTable({ excess, rows }: SheetBills): Block {
  return wideTable(['Date', 'Description', 'Amount', 'Balance'], 2, [
    row('plain', '', 'Excess to spend down', '', shown(excess)),
    ...rows.map((bill) =>
      row('plain', formatDay(bill.day), bill.description, shown(bill.amount), shown(bill.balance)),
    ),
    row('total', '', 'Total of the bills', shown(sum(rows.map(({ amount }) => amount))), ''),
  ]);
}

function increasesTable(lines: readonly SheetLine[]): Block {
  const years = lines.flatMap(({ cola, value }) =>
    cola
      ? row(
          'plain',
          String(cola.year),
          shown(cola.benefit),
          cola.percent,
          cola.benefit === null ? 'Not used' : shown(value),
        )
      : [],
  );
  const total = row('total', 'Total', '', '', shown(sum(lines.flatMap(({ value }) => value ?? []))));
  return wideTable(['Year', 'Benefit', 'Percent', 'Amount'], 1, [...years, total]);
}

function partBlocks(part: SheetPart): Block[] {
  const { type, instructions, lines, bills } = part;
  const body =
    type === 'CO'
      ? increasesTable(lines)
      : wideTable(['Line', 'Description', 'Amount'], 2, lines.flatMap(lineRows));
  return [
    { type: 'heading', text: partTitle(part) },
    ...(instructions ? [{ type: 'paragraph', text: instructions } as const] : []),
    bills ? billsTable(bills) : body,
  ];
}

/** BT-36, from what was frozen. */
export function budgetHandout(budget: CompleteBudget, records: RecordReader): Handout {
  const { sheet, day } = budget.frozen;
  const member = getMember(records);
  const ids = [
    `member ID ${formatMemberNumber(member.number)}`,
    member.caseNumber && `case ID ${formatMemberNumber(member.caseNumber)}`,
    member.ssn && `SSN ${maskSsn(member.ssn)}`,
  ];
  const particulars = [
    ['Case', [fullName(member), ...ids].filter(Boolean).join(', ')],
    ...particularsOf(budget, records),
  ];
  const notes = [
    ...sheet.standards.map(({ value, source }) => `Source of ${figureText(value)}: ${source}`),
    ...(sheet.parts.some(({ type }) => type === 'PE')
      ? ['The worker confirmed that every post-eligibility section is done.']
      : []),
  ];
  return {
    title: `Budget ${budgetNumber(budget, records)}`,
    subtitle: `Case of ${fullName(member)}`,
    date: day,
    blocks: [
      {
        type: 'answer',
        tone: sheet.cautions.length > 0 ? 'caution' : 'plain',
        headline: OUTCOMES[budget.outcome],
        text: [sheet.reason, ...sheet.advice, ...sheet.cautions].join(' '),
      },
      {
        type: 'paragraph',
        text: particulars.flatMap(([label, value]) => (value ? `${label}: ${value}` : [])).join('\n'),
      },
      ...sheet.parts.flatMap(partBlocks),
      ...notes.map((text) => ({ type: 'note', text }) as const),
    ],
  };
}
