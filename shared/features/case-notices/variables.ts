import type meanings from '@assets/wording/paragraphs/blanks.json';
import { addressLines } from '@shared/kernel/address';
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  type Month,
  monthAfter,
  monthOf,
  yearOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { dueDate } from '@shared/kernel/deadlines';
import { formatPhone } from '@shared/kernel/identifiers';
import { officeKind } from '@shared/kernel/office';
import { getGroup, getProgram, type PackId } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import type { Language, Phrasing } from '@shared/letters/language';
import type { Say, Values } from '@shared/letters/wording';
import { applicationRules } from '../applications';
import { type Coverage, personKind } from '../cases';
import { fullName, getMember } from '../members';
import { appealDeadline, noticeWords } from '../notices';
import type { Catalogue } from '../wording';
import type { PlannedAction, Row } from './planned-action';
import { findWaitRule, isOfKind, type Wait } from './traits';

export type Words = Say<string> & Phrasing;

/** For keys that come from records and tables, and so cannot be checked by type. */
export const wordsIn = (catalogue: Catalogue, language: Language, records: RecordReader, day: Day): Words =>
  noticeWords(records, catalogue, day, language) as Words;

/** AN-16: the rule says whether it moves off a weekend or a holiday. */
export function findDayAfter(wait: Wait, from: Day, pack: PackId, standards: Standards): Day | undefined {
  const rule = findWaitRule(wait, pack);
  return rule && dueDate(rule, from, standards);
}

/** AN-17: a spenddown's coverage is often over before its card could come. */
function findCardDay(coverage: Coverage, pack: PackId, { today, standards }: Context): Day | undefined {
  if (!isOfKind(coverage, 'spenddown')) return findDayAfter('cardDay', today, pack, standards);
  const { begin, end } = coverage;
  const rule = findWaitRule('cardDay', pack);
  if (rule && end && (end < today || end < addDays(begin, standards.value(rule, begin)))) return end;
  return findDayAfter('cardDay', begin, pack, standards);
}

/** AN-17: up to the start that was told before or, for coverage of past months alone, all of it. */
function findRetroMonths({ coverage, formerBegin, facts }: Row, say: Words): string | undefined {
  const { begin, end } = coverage;
  const next = isOfKind(coverage, 'before-ssi')
    ? end
      ? firstDayOf(monthAfter(end))
      : facts?.applied
    : formerBegin;
  if (!next) return undefined;
  const [first, last] = [monthOf(begin), addMonths(monthOf(next), -1)];
  const short = (month: Month): string => `${say.month(month).slice(0, 3)} ${yearOf(month)}`;
  return last > first ? `${short(first)} - ${short(last)}` : short(first);
}

/** `null` is for what rightly has no value, such as the end of open coverage. What is undefined is missing. */
type Value = string | null | undefined;

function variablesOf(
  { program, rows }: Pick<PlannedAction, 'program' | 'rows'>,
  say: Words,
  records: RecordReader,
  context: Context,
): Record<keyof typeof meanings | 'count', () => Value> {
  const { today, standards, officeId } = context;
  const { pack } = getProgram(program);
  const [row] = rows;
  const { coverage, facts } = row ?? {};
  const persons = [...new Set(rows.map((each) => each.coverage.personId))].map((id) =>
    records.get(personKind, id),
  );
  const office = records.get(officeKind, officeId);
  const day = (given: Day | null | undefined): Value => given && say.day(given);
  const after = (wait: Wait) => (): Value => day(findDayAfter(wait, today, pack, standards));
  return {
    applied: () => day(facts?.applied),
    billsBy: after('billsBy'),
    callBy: after('callBy'),
    cardDay: () => day(coverage && findCardDay(coverage, pack, context)),
    client: () => fullName(getMember(records)),
    count: () => String(persons.length),
    firstDay: () => day(row?.effective),
    group: () => coverage && say(`group.${coverage.group}`),
    hearingBy: () => after('hearingBy')() ?? day(appealDeadline(today, standards, pack)),
    lastDay: () => day(coverage?.end),
    names: () => say.list(persons.map(({ name }) => name)),
    namesBorn: () =>
      say.list(persons.map(({ name, birthDate }) => say('born', { name, day: say.day(birthDate) }))),
    newOffice: () => facts?.forwardedTo?.name,
    newOfficeAddress: () => facts?.forwardedTo?.address,
    newOfficePhone: () => facts?.forwardedTo?.phone,
    noticeDate: () => day(today),
    office: () => office.name,
    officeAddress: () => addressLines(office.address).join(', '),
    oldFirstDay: () => day(row?.formerBegin ?? undefined),
    oldGroup: () => row?.formerGroup && say(`group.${row.formerGroup}`),
    paysFor() {
      if (!coverage || getGroup(coverage.group).scope === 'full') return null;
      return say(`limit.${applicationRules(program, coverage.begin).paysFor[coverage.group] ?? 'some'}`);
    },
    period: () => coverage && say.period(coverage),
    phone: () => formatPhone(office.phone),
    presumptiveEnd: () => day(coverage && findDayAfter('presumptiveEnd', coverage.begin, pack, standards)),
    program: () => say(`program.${program}`),
    respondBy: after('respondBy'),
    retroMonths: () => row && findRetroMonths(row, say),
    reviewMonth: () => (coverage?.redetermineIn && !coverage.end ? say.month(coverage.redetermineIn) : null),
    toldOn: () => day(row?.toldOn ?? null),
  };
}

/** AN-17: the values that a paragraph names, and the names of those that rightly have none. */
export function valuesFor(
  names: readonly string[],
  ...about: Parameters<typeof variablesOf>
): { values: Values; absent: string[] } {
  const variables: Record<string, () => Value> = variablesOf(...about);
  const found = names.map((name) => [name, variables[name]?.()] as const);
  return {
    values: Object.fromEntries(found.flatMap(([name, value]) => (value ? [[name, value]] : []))),
    absent: found.flatMap(([name, value]) => (value === null ? name : [])),
  };
}
