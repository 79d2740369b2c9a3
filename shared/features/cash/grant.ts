import { type Day, dateOf, formatMonth, lastDayOf, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { actionKind, type Coverage, isTold } from '../cases';
import { type CaseChange, changesOf } from '../changes';
import { coveragesIn, PayingProgram, SomeAmount, shortName } from './program';

const CENTS_IN_A_DOLLAR = 100;

/** What the worker takes from the budget. */
export const Benefit = z.strictObject({ amount: SomeAmount, specialNeeds: Amount.default(0) });
export type Benefit = z.infer<typeof Benefit>;

/** The monthly benefit, until one with a higher number takes over. */
export const Grant = Benefit.extend({
  id: Id,
  program: PayingProgram,
  number: z.int().min(1),
  /** The first month that is issued at this amount. */
  from: Month,
  /** CW-27: the first month that should have been. Those between are restored or claimed. */
  dueFrom: Month,
  /** The notice that a decrease waits for. */
  actionId: Id.nullable().default(null),
  /** The coverages and the changes that it was the first to take into account. */
  takesIn: z.array(Id).default([]),
});
export type Grant = z.infer<typeof Grant>;

export const totalOf = ({ amount, specialNeeds }: Benefit): Cents => amount + specialNeeds;

export const grantKind = defineKind({
  name: 'grant',
  format: 1,
  shelf: 'subject',
  schema: Grant,
  describe: (grant) =>
    `${shortName(grant.program)} benefit of ${formatMoney(totalOf(grant))} from ${formatMonth(grant.from)}`,
});

export const grantsOf = (records: RecordReader, program: string): Grant[] =>
  records
    .all(grantKind)
    .filter((each) => each.program === program)
    .sort((a, b) => a.number - b.number);

export function putGrant(
  grant: Omit<z.input<typeof Grant>, 'id' | 'number'>,
  draft: Draft,
  { newId }: Context,
): Grant {
  const number = grantsOf(draft, grant.program).length + 1;
  return draft.put(grantKind, Grant.parse({ ...grant, id: newId(), number }));
}

const isTakenIn = (id: string, records: RecordReader, program: string): boolean =>
  grantsOf(records, program).some(({ takesIn }) => takesIn.includes(id));

/** CW-28: those who are covered, such as a newborn, and are not in the amount yet. */
export const coveragesToTakeIn = (records: RecordReader, program: string): Coverage[] =>
  coveragesIn(records, program).filter(({ id, end }) => end === null && !isTakenIn(id, records, program));

/** CW-27, CW-29: the changes that bear on the amount, and that nobody has worked into it. */
export const changesToTakeIn = (records: RecordReader, program: string): CaseChange[] =>
  changesOf(records).filter(
    ({ id, type, bearing, effects }) =>
      (type === 'left' || bearing !== 'none') &&
      effects.some((each) => each.program === program && each.effective) &&
      !isTakenIn(id, records, program),
  );

export const allToTakeIn = (records: RecordReader, program: string): string[] =>
  [...coveragesToTakeIn(records, program), ...changesToTakeIn(records, program)].map(({ id }) => id);

/** CW-37: a decrease moves with its notice, and has no start until the household is told. */
export function findStart({ actionId, from }: Grant, records: RecordReader): Month | undefined {
  const action = actionId ? records.find(actionKind, actionId) : undefined;
  if (!action?.adverse) return from;
  return !action.isVoid && isTold(action, records) ? monthOf(action.adverse.effective) : undefined;
}

function isIssuedIn(grant: Grant, month: Month, records: RecordReader): boolean {
  const start = findStart(grant, records);
  return start !== undefined && start <= month;
}

/** What a month is issued at. */
export const findGrant = (records: RecordReader, program: string, month: Month): Grant | undefined =>
  grantsOf(records, program).findLast((grant) => isIssuedIn(grant, month, records));

/** What a month should come to. The months that a late notice adds are not held against the household. */
export const findDueGrant = (records: RecordReader, program: string, month: Month): Grant | undefined =>
  grantsOf(records, program).findLast(
    (grant) => (grant.dueFrom <= month && month < grant.from) || isIssuedIn(grant, month, records),
  );

export function daysLeftFrom(day: Day): { left: number; days: number } {
  const days = dateOf(lastDayOf(monthOf(day)));
  return { left: days - dateOf(day) + 1, days };
}

/** CW-54: the share for the days from `day` to the end of its month, with the cents dropped. */
export function prorate(amount: Cents, day: Day): Cents {
  const { left, days } = daysLeftFrom(day);
  return left === days
    ? amount
    : Math.floor((amount * left) / (days * CENTS_IN_A_DOLLAR)) * CENTS_IN_A_DOLLAR;
}
