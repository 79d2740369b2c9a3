import { earliest, firstDayOf, Month, monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { defineDigest } from '@shared/kernel/digest';
import type { Draft } from '@shared/kernel/draft';
import type { Cents } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineCaseCommand } from '../cases';
import { unlessMerged } from '../members';
import { findDueGrant, findGrant, grantsOf, totalOf } from './grant';
import { isBenefit, issuancesOf, putIssuance } from './issuance';
import { coveragesIn, PAYING_PROGRAMS } from './program';
import { settle } from './settle';

type MonthlyBenefit = { program: string; month: Month; amount: Cents };

/** The covered months that have no benefit on record. One that was cancelled is not owed again. */
export function benefitsToRecord(records: RecordReader, through: Month): MonthlyBenefit[] {
  return PAYING_PROGRAMS.flatMap((program) => {
    const [first] = grantsOf(records, program);
    if (!first) return [];
    const recorded = new Set(
      issuancesOf(records, program)
        .filter(isBenefit)
        .map(({ month }) => month),
    );
    const coverages = coveragesIn(records, program);
    return monthsFrom(first.from, through)
      .filter((month) => !recorded.has(month) && coverages.some((each) => touchesMonth(each, month)))
      .flatMap((month) => {
        const grant = findGrant(records, program, month);
        return grant ? [{ program, month, amount: totalOf(grant) }] : [];
      });
  });
}

/** Whatever compares a month with what it received calls this first. CW-56: no benefit is ever held. */
export function putMonthlyBenefits(draft: Draft, context: Context, through = monthOf(context.today)): void {
  const benefits = benefitsToRecord(draft, through);
  for (const benefit of benefits)
    putIssuance({ ...benefit, kind: 'monthly', day: firstDayOf(benefit.month) }, draft, context);
  for (const program of PAYING_PROGRAMS) {
    const dues = benefits
      .filter((each) => each.program === program)
      .flatMap(({ month }) => {
        const grant = findDueGrant(draft, program, month);
        return grant ? [{ month, due: totalOf(grant) }] : [];
      });
    settle({ program, kind: 'corrective', dues, why: { key: 'why.late' } }, draft, context);
  }
}

export const recordBenefits = defineCaseCommand({
  name: 'cash.recordBenefits',
  title: 'Monthly benefit recorded',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, through: Month }),
  isDoneIn: ({ through }, records) => benefitsToRecord(records, through).length === 0,
  decide(input, draft, context) {
    const through = earliest(input.through, monthOf(context.today));
    refuseIf(benefitsToRecord(draft, through).length === 0, {
      rule: INPUT_RULE,
      message: 'Every benefit up to this month is on record.',
    });
    putMonthlyBenefits(draft, context, through);
  },
});

export const benefitsDue = unlessMerged(
  defineDigest<MonthlyBenefit[]>({
    name: 'benefitsDue',
    compute(records, { month }) {
      const due = benefitsToRecord(records, month);
      return due.length > 0 ? due : undefined;
    },
  }),
);
