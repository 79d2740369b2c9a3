import { CareCategory, LevelCode } from '@shared/features/level-of-care';
import { AidCategoryCode, Particulars } from '@shared/features/members';
import { Reason } from '@shared/features/patient-pay';
import { isKnownYear, YEAR_OUT_OF_RANGE } from '@shared/kernel/calendar';
import { MemberNumber } from '@shared/kernel/identifiers';
import { LocalityCode } from '@shared/kernel/localities';
import { z } from 'zod';
import { codeOf, FileDay, FileEnd, Flag, Label, listOf, Money, optional } from '../input/fields';
import { FileBudget } from '../input/file-budget';

const MOST_CASES = 1000;
const MOST_STEPS = 100;

const Code = codeOf(LevelCode);
const Year = z.int('Write the year as a number, like 2027.').refine(isKnownYear, YEAR_OUT_OF_RANGE);
const Comment = optional(z.string(), '');
/** Checked when its step is played, so that a wrong number refuses only that step. */
const Provider = z.string();

const Step = z.discriminatedUnion(
  'do',
  [
    z.strictObject({
      on: FileDay,
      do: z.literal('admit'),
      code: Code,
      provider: optional(Provider, null),
      begin: FileDay,
      careCategory: optional(codeOf(CareCategory), null),
    }),
    z.strictObject({
      on: FileDay,
      do: z.literal('set'),
      reason: Reason,
      begin: FileDay,
      end: FileEnd,
      budget: FileBudget,
      provider: optional(Provider, null),
      override: optional(Money, null),
      comment: Comment,
    }),
    z.strictObject({
      on: FileDay,
      do: z.literal('change'),
      reason: Reason,
      changed: FileDay,
      reported: FileDay,
      budget: FileBudget,
    }),
    z.strictObject({
      on: FileDay,
      do: z.literal('changeProvider'),
      admitted: FileDay,
      provider: Provider,
      code: Code,
      formerCharges: optional(Money, null),
      budget: optional(FileBudget, null),
    }),
    z.strictObject({
      on: FileDay,
      do: z.literal(['discharge', 'death']),
      date: FileDay,
      servedThatDay: Flag,
      comment: Comment,
    }),
    z.strictObject({ on: FileDay, do: z.literal('void'), begin: FileDay }),
    z.strictObject({
      on: FileDay,
      do: z.literal('retroactiveAllowance'),
      begin: FileDay,
      budget: FileBudget,
    }),
    z.strictObject({ on: FileDay, do: z.literal('cola'), year: Year, ssa: Money }),
  ],
  'Use admit, set, change, changeProvider, discharge, death, void, retroactiveAllowance or cola.',
);
export type Step = z.infer<typeof Step>;

const Steps = listOf(Step, MOST_STEPS, 'steps in a case').superRefine((steps, context) => {
  for (const [place, { on }] of steps.entries()) {
    const before = steps[place - 1]?.on ?? on;
    const message = `Steps go in date order, and the one before is on ${before}.`;
    if (on < before) context.addIssue({ code: 'custom', path: [place, 'on'], message });
  }
});

const History = z.strictObject({
  name: Label,
  member: z.strictObject({
    aidCategory: AidCategoryCode,
    eligibleFrom: FileDay,
    eligibleThrough: FileEnd,
    id: optional(MemberNumber, null),
    firstName: optional(Particulars.shape.firstName, 'Pat'),
    lastName: optional(Particulars.shape.lastName, 'Sample'),
    locality: optional(LocalityCode, null),
  }),
  steps: Steps,
});
export type History = z.infer<typeof History>;

export const Histories = z.strictObject({ cases: listOf(History, MOST_CASES, 'cases') });
