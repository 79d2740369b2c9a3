import { ageOn, firstDayOf, Month, monthsFrom } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { ENTRY_MONTH_QUESTION } from '../budget-templates';
import { personsOf } from '../cases';
import { getMember } from '../members';
import { answersOf, type CaseAnswer, exemptionsOf, isSameQuestion } from './answers';
import { holdsIn, ItemType, itemsOf } from './items';

/** The age is that on the month's first day. */
const Someone = z.strictObject({ id: z.string(), name: z.string(), age: z.int() });
export type Someone = z.infer<typeof Someone>;

const MonthItem = z.strictObject({
  personId: z.string(),
  type: ItemType,
  source: z.string(),
  amount: z.int(),
  dependent: Someone.nullable(),
});
export type MonthItem = z.infer<typeof MonthItem>;

/** BT-27: all that a budget may read of a household in one month. Figures are in hundredths. */
export const Circumstances = z.strictObject({
  month: Month,
  locality: z.string(),
  people: z.array(Someone),
  items: z.array(MonthItem),
  answers: z.array(
    z.strictObject({ question: z.int(), words: z.string(), value: z.int(), isFigure: z.boolean() }),
  ),
  /** In whole months, counting this one. */
  exemptions: z.array(z.strictObject({ personId: z.string(), thirty: z.int(), third: z.int() })),
});
export type Circumstances = z.infer<typeof Circumstances>;

const YES = 100;

function valueIn(month: Month, { question, reply, figure, from }: CaseAnswer): number {
  if (question === ENTRY_MONTH_QUESTION && from !== month) return 0;
  return figure ?? (reply === 'yes' ? YES : 0);
}

function latestBy<Fact extends { from: Month }>(
  all: readonly Fact[],
  month: Month,
  isSame: (a: Fact, b: Fact) => boolean,
): Fact[] {
  const begun = all.filter(({ from }) => from <= month);
  return begun.filter((fact) => fact === begun.findLast((each) => isSame(each, fact)));
}

export function circumstancesOf(records: RecordReader, month: Month): Circumstances {
  const people = personsOf(records).map(({ id, name, birthDate }) => ({
    id,
    name,
    age: Math.max(0, ageOn(birthDate, firstDayOf(month))),
  }));
  return {
    month,
    locality: getMember(records).locality,
    people,
    items: itemsOf(records)
      .filter((item) => holdsIn(item, month))
      .map(({ personId, type, source, amount, dependentId }) => ({
        ...{ personId, type, source, amount },
        dependent: people.find(({ id }) => id === dependentId) ?? null,
      })),
    answers: latestBy(answersOf(records), month, isSameQuestion).map((answer) => ({
      question: answer.question,
      words: answer.words,
      value: valueIn(month, answer),
      isFigure: answer.figure !== null,
    })),
    exemptions: latestBy(exemptionsOf(records), month, (a, b) => a.personId === b.personId).map(
      ({ personId, from, thirty, third }) => {
        const used = monthsFrom(from, month).length - 1;
        return { personId, thirty: Math.max(0, thirty - used), third: Math.max(0, third - used) };
      },
    ),
  };
}
