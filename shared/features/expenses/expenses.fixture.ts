import { monthOf } from '@shared/kernel/calendar';
import type { z } from 'zod';
import { type Bill, type BillFacts, billsOf, reportBills } from '../patient-pay';
import { Casework, cents, type Facts, type Opening } from '../patient-pay/casework.fixture';
import { expensesFeature } from '.';

/** Paying $1,000 a month unless `facts` say otherwise, on the 5th of May. */
export const paying = (facts: Facts = { ssa: 1040 }, opening: Partial<Opening> = {}): Casework =>
  Casework.notified('2026-01-01', facts, opening).on('2026-05-05');

export function report(work: Casework, dollars: number, rest: Partial<z.input<typeof BillFacts>> = {}): Bill {
  const facts = { kind: 'old' as const, amount: cents(dollars), isDocumented: true, ...rest };
  work.must(reportBills, { reported: work.office.today, newBills: [facts] });
  const last = billsOf(work.records).at(-1);
  if (!last) throw new Error('No bill was recorded');
  return last;
}

export const taskTexts = ({ records, office, standards }: Casework): string[] =>
  expensesFeature.tasks(records, { month: monthOf(office.today), standards }).map(({ text }) => text);
