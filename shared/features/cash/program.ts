import { type Day, dayInWords } from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import { getProgram, PROGRAMS } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { type Coverage, coveragesOf } from '../cases';

export const CASH = 'wv-works';
export const FOOD = 'wv-snap';

/** The programs that pay the household. Each has its own benefit, claims and EBT account. */
export const PAYING_PROGRAMS = PROGRAMS.filter(({ modules }) => modules.includes('cash')).map(({ id }) => id);
export const PayingProgram = z.enum(PAYING_PROGRAMS, 'Choose a program.');

export const shortName = (program: string): string =>
  getProgram(program).groups[0]?.label ?? getProgram(program).label;

export const coveragesIn = (records: RecordReader, program: string): Coverage[] =>
  coveragesOf(records).filter((each) => each.program === program);

/** It is still open during the wait before a closure. */
export const isOpen = (records: RecordReader, program: string, day: Day): boolean =>
  coveragesIn(records, program).some(({ end }) => end === null || end >= day);

/** It is open, and no closure is on its way. */
export const goesOn = (records: RecordReader, program: string): boolean =>
  coveragesIn(records, program).some(({ end }) => end === null);

export function checkOpen(records: RecordReader, program: string, today: Day): void {
  refuseIf(!isOpen(records, program, today), {
    rule: INPUT_RULE,
    message: `${shortName(program)} is not open on this case. Approve an application first.`,
  });
}

export const SomeAmount = Amount.min(1, 'Enter an amount above zero.');

export function checkNotBefore(day: Day | null, first: Day, field: string, what: string): void {
  refuseIf(day !== null && day < first, {
    rule: INPUT_RULE,
    field,
    message: `This cannot come before ${what}, ${dayInWords(first)}.`,
  });
}
