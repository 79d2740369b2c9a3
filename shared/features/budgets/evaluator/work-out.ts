import { firstDayOf, formatMonth } from '@shared/kernel/calendar';
import { getGroup } from '@shared/kernel/packs';
import { isUnconfirmed } from '@shared/kernel/standards';
import { listInWords } from '@shared/kernel/text';
import { EXAMPLE_WARNING, findTableRow, sectionName, type Version } from '../../budget-templates';
import { findMarked } from '../case-budget';
import { type BudgetBill, isCounted } from '../entries';
import {
  type BudgetOutcome,
  figureText,
  partTitle,
  type Sheet,
  type SheetBills,
  type SheetPart,
} from '../sheet';
import { yearsLacking } from './cola';
import { copiesOf, hasIncome, placedIn, sectionsOf } from './copies';
import type { Copy, Givens, Placed } from './reached';
import { Working } from './working';

/** BT-31, in the order of their dates. */
function balancesOf(bills: readonly BudgetBill[], excess: number | null): Omit<SheetBills, 'usual'> {
  let balance = excess;
  const rows = bills
    .toSorted((a, b) => a.day.localeCompare(b.day))
    .map((bill) => {
      balance = balance === null ? null : Math.max(0, balance - bill.amount);
      return { ...bill, balance };
    });
  return { excess, rows };
}

function partOf(copy: Copy, working: Working): SheetPart {
  const { code, type, instructions, lines } = copy.section;
  const isPersonal = ['CM', 'CO', 'PE'].includes(type);
  return {
    ...{ sectionId: code, type, name: sectionName(copy.section), instructions, bills: null },
    who: isPersonal ? listInWords(copy.people.map(({ name }) => name)) : '',
    lines: type === 'SD' ? [] : lines.map((line) => working.line(line, copy)),
  };
}

const errorsIn = (parts: readonly SheetPart[]): string[] =>
  parts.flatMap((part) =>
    part.lines
      .filter(({ value, isWaiting }) => value === null && !isWaiting)
      .map(({ number, how }) => `${partTitle(part)}, line ${number}: ${how}`),
  );

const isWhole = (parts: readonly SheetPart[]): boolean =>
  parts.every(({ lines }) => lines.every(({ value }) => value !== null));

type Test = { passes: boolean; reason: string };

/** BT-28: the line holds what is over the limit. */
function findTest(parts: readonly SheetPart[], type: 'PR' | 'EL', { passWhen }: Version): Test | undefined {
  const lines = parts.flatMap((part) => (part.type === type ? part.lines : []));
  const line = lines.find(({ calculation }) => calculation === (type === 'PR' ? 'T' : 'F'));
  if (!line || line.value === null || !isWhole(parts)) return undefined;
  const passes = passWhen === '<0' ? line.value < 0 : line.value <= 0;
  const wanted = passes
    ? 'which passes'
    : `and to pass it must be ${passWhen === '<0' ? 'below 0' : '0 or less'}`;
  const found = `${type === 'PR' ? 'Pretest line' : 'Line'} ${line.number}, “${line.description}”, is ${figureText(line.value, line.isCount)}`;
  return { passes, reason: `${found}, ${wanted}.` };
}

/** BT-29. It decides nothing. */
function adviceOn(
  parts: SheetPart[],
  outcome: BudgetOutcome,
  { version, standards, circumstances }: Givens,
): string[] {
  const [income, persons] = [findMarked({ parts }, 'countable'), findMarked({ parts }, 'persons')];
  const isWanted = ['B', outcome === 'eligible' ? 'E' : 'I'].includes(version.additionalEdits);
  if (!isWanted || income === undefined || persons === undefined) return [];
  const { month, locality } = circumstances;
  return version.suggestions.flatMap(({ table, group }) => {
    const row = findTableRow(standards, { table, index: persons / 100, day: firstDayOf(month), locality });
    const { label } = getGroup(group);
    if (!row)
      return `${label} could not be checked: table ${table} has no figure for ${figureText(persons, true)}.`;
    if (income > row.value) return [];
    return `Try ${label} too: countable income of ${figureText(income)} is within its limit of ${figureText(row.value)}.`;
  });
}

function cautionsOn(copies: readonly Copy[], people: readonly Placed[], givens: Givens): string[] {
  const { version, circumstances } = givens;
  const lines = copies.flatMap(({ section }) => section.lines);
  const readsIncome = lines.some(({ selector }) => selector && selector.data !== 'X');
  const hasNone =
    readsIncome && !people.some((person) => isCounted(person) && hasIncome(person, circumstances));
  const increases = copies.find(({ section }) => section.type === 'CO')?.section;
  return [
    ...(version.isExample ? [EXAMPLE_WARNING] : []),
    ...(hasNone
      ? [`No income is on file for ${formatMonth(circumstances.month)} for anyone whose income counts.`]
      : []),
    ...(increases ? yearsLacking(increases, givens) : []),
  ];
}

/** Works out every line that applies. It never throws for what is missing, and never counts it as 0 (BT-27). */
export function workOut(givens: Givens): Sheet {
  const { version, entries } = givens;
  const people = placedIn(givens);
  const { copies, unplaced } = copiesOf(givens, people);
  const working = new Working(givens, people, copies, unplaced);
  const partsOf = (...types: string[]): SheetPart[] =>
    copies.filter(({ section }) => types.includes(section.type)).map((copy) => partOf(copy, working));

  const parts = partsOf('PR');
  let test = findTest(parts, 'PR', version);
  const problems: string[] = [];
  // BT-23
  const goesOn = test?.passes !== false;
  if (goesOn) {
    parts.push(...partsOf('CO', 'CM', 'EL'));
    const bills = balancesOf(entries.bills, findMarked({ parts }, 'excess') ?? null);
    const usual = sectionsOf(version, 'SD')[0]?.lines[0]?.description ?? '';
    parts.push(...partsOf('SD').map((part) => ({ ...part, bills: { ...bills, usual } })));
    problems.push(...unplaced.map(({ name }) => `Choose a calculation for ${name}.`));
    const hasTest = parts.some(({ lines }) => lines.some(({ calculation }) => calculation === 'F'));
    if (hasTest) test = unplaced.length === 0 ? findTest(parts, 'EL', version) : undefined;
    // BT-32. A section that is tested alone has no test before it.
    if (!hasTest || test?.passes) parts.push(...partsOf('PE'));
  }
  problems.push(...errorsIn(parts));
  const decided = isWhole(parts) ? test : undefined;
  const outcome = decided ? (decided.passes ? 'eligible' : 'ineligible') : null;
  const standards = [...working.used];
  const doubts = standards
    .filter(isUnconfirmed)
    .map(
      ({ value, source }) =>
        `The figure ${figureText(value)} is not confirmed. Its source: ${source.replace(/\.?$/, '.')}`,
    );
  return {
    ...{ parts, outcome, problems, standards },
    reason: decided?.reason ?? '',
    cautions: [...cautionsOn(goesOn ? copies : [], people, givens), ...doubts],
    advice: outcome ? adviceOn(parts, outcome, givens) : [],
  };
}
