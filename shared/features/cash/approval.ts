import { Day, dayInWords, latest, monthAfter, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { Amount, formatMoney, sum } from '@shared/kernel/money';
import { getProgram } from '@shared/kernel/packs';
import { onward, overlaps } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import {
  checkNotAhead,
  checkReady,
  type DatedApplication,
  findFoodProgram,
  pendingApplication,
  putApproval,
  putNote,
} from '../applications';
import { namedCompleteBudget } from '../budgets';
import { defineCaseCommand, personKind } from '../cases';
import { conditionsMet } from './contract';
import { owedIn, receivedFor } from './entry';
import { allToTakeIn, Benefit, daysLeftFrom, prorate, putGrant, totalOf } from './grant';
import { putIssuance } from './issuance';
import { hasHadDiversion, monthsUsed, standingOf } from './limits';
import { putMonthlyBenefits } from './monthly';
import { CASH, coveragesIn, PAYING_PROGRAMS, SomeAmount, shortName } from './program';
import { basisOf, type CashSentence, tell } from './tell';

const About = z.strictObject({ memberId: Id, applicationId: Id, budgetId: Id.nullable().default(null) });

function applicationFor(
  programs: readonly string[],
  { applicationId, budgetId }: z.infer<typeof About>,
  records: RecordReader,
): DatedApplication {
  const application = pendingApplication(records, applicationId);
  refuseIf(!programs.includes(application.program), {
    rule: INPUT_RULE,
    message: `This is an application for ${getProgram(application.program).label}.`,
  });
  if (budgetId) namedCompleteBudget(records, budgetId);
  return application;
}

const only = (isSo: boolean, sentence: CashSentence): CashSentence[] => (isSo ? [sentence] : []);

const groupOf = (program: string): string => getProgram(program).groups[0]?.id ?? program;

export const approveBenefit = defineCaseCommand({
  name: 'cash.approve',
  title: 'Benefit approved',
  permission: 'cash.write',
  input: About.extend({
    ...Benefit.shape,
    personIds: z.array(Id).min(1, 'Choose who is in the benefit.').max(30),
    /** The day by which every condition but the contract and orientation was met. */
    met: Day,
  }),
  decide(input, draft, context) {
    const { today, standards } = context;
    const { amount, specialNeeds, met, budgetId } = input;
    const application = applicationFor(PAYING_PROGRAMS, input, draft);
    const { id: sourceId, program, applied } = application;
    const persons = [...new Set(input.personIds)].map((id) => named(draft, personKind, id));
    checkNotAhead(met, today, 'met');
    const otherwise = latest(met, applied);
    const begin = program === CASH ? conditionsMet(persons, otherwise, draft, standards) : otherwise;
    for (const { name, begin: arrived, end } of persons)
      refuseIf(arrived > begin || end !== null, {
        rule: 'CW-28',
        field: 'personIds',
        message: `${name} has not been in the home since ${dayInWords(begin)}. Someone who came later is added afterwards.`,
      });
    refuseIf(
      coveragesIn(draft, program).some((each) => overlaps(each, onward(begin))),
      {
        rule: 'CW-54',
        field: 'met',
        message: `${shortName(program)} is open on or after ${dayInWords(begin)} already.`,
      },
    );
    const limit = standards.value('cash_lifetime_months', today);
    if (program === CASH && monthsUsed(draft, standards) >= limit && !standingOf(draft).hasExtension)
      draft.warn({
        rule: 'CW-55',
        message: `The household has used its ${limit} months, and has no extension.`,
      });
    putMonthlyBenefits(draft, context);

    const grants = persons.map(({ id: personId }) => ({ personId, group: groupOf(program), begin }));
    putApproval(application, { grants, budgetId, isToldElsewhere: true }, draft, context);
    const [month, from, full] = [monthOf(begin), monthAfter(begin), totalOf(input)];
    putGrant(
      { amount, specialNeeds, program, from, dueFrom: from, takesIn: allToTakeIn(draft, program) },
      draft,
      context,
    );
    const prorated = prorate(amount, begin);
    const first = Math.max(0, prorated + specialNeeds - receivedFor(draft, program, month));
    putIssuance({ program, kind: 'initial', month, amount: first }, draft, context);
    // CW-59: the months that went by before the decision.
    const late = monthsFrom(from, monthOf(today)).map((each) => {
      const due = Math.max(0, full - receivedFor(draft, program, each));
      const offset = Math.min(due, owedIn(draft, program));
      return putIssuance(
        { program, kind: 'retroactive', month: each, amount: due - offset, offset },
        draft,
        context,
      );
    });

    const { left, days } = daysLeftFrom(begin);
    const kept = sum(late.map(({ offset }) => offset));
    tell(
      {
        program,
        what: 'approval',
        about: `${shortName(program)} approved at ${formatMoney(full)} a month.`,
        sourceId,
        headline: { key: 'approved.headline', blanks: { day: { day: begin } } },
        sentences: [
          {
            key: 'approved.who',
            blanks: { names: { list: persons.map(({ name }) => name) }, day: { day: applied } },
          },
          ...only(left < days, {
            key: 'approved.prorated',
            blanks: { left: String(left), days: String(days) },
          }),
          ...only(specialNeeds > 0, { key: 'approved.special', blanks: { amount: { money: specialNeeds } } }),
          ...only(kept > 0, { key: 'approved.kept', blanks: { amount: { money: kept } } }),
          ...only(program === CASH, { key: 'approved.limit', blanks: { months: String(limit) } }),
        ],
        items: [
          { key: 'approved.first', blanks: { month: { month }, amount: { money: first } } },
          { key: 'approved.monthly', blanks: { month: { month: from }, amount: { money: full } } },
        ],
        basis: basisOf('the initial benefit'),
      },
      draft,
      context,
    );
    return { begin, prorated, left, days };
  },
});

/** CW-55: once in a lifetime, in place of a monthly benefit. */
export const payDiversion = defineCaseCommand({
  name: 'cash.payDiversion',
  title: 'Diversion payment approved',
  permission: 'cash.write',
  input: About.extend({
    need: SomeAmount,
    /** The most that a family of this size can get in a month. */
    maximum: Amount.min(1, 'Enter the maximum benefit.'),
    incomeFrom: Day,
    isEligible: z.boolean().default(false),
    acceptsLess: z.boolean().default(false),
  }),
  decide(input, draft, context) {
    const { today, standards } = context;
    const { need, maximum, incomeFrom, isEligible, acceptsLess, budgetId } = input;
    const application = applicationFor([CASH], input, draft);
    const { id: sourceId, applied, personIds } = application;
    const refuseField = (isWrong: boolean, field: string, message: string): void =>
      refuseIf(isWrong, { rule: 'CW-55', field, message });
    if (hasHadDiversion(draft))
      refuse({
        rule: 'CW-55',
        message: 'This household has had its diversion payment, which is never topped up.',
      });
    refuseIf(
      coveragesIn(draft, CASH).some((each) => overlaps(each, onward(today))),
      {
        rule: 'CW-55',
        message: 'A diversion payment takes the place of WV WORKS, and this household gets that.',
      },
    );
    checkReady(
      application,
      personIds.map((personId) => ({ personId, group: groupOf(CASH) })),
      draft,
    );
    const incomeBy = dueDate('diversion_income', applied, standards);
    refuseField(
      incomeFrom > incomeBy,
      'incomeFrom',
      `The job or other income must begin by ${dayInWords(incomeBy)}.`,
    );
    const cap = maximum * standards.value('diversion_benefit_months', today);
    refuseField(
      need > cap && !acceptsLess,
      'acceptsLess',
      `At most ${formatMoney(cap)} can be paid. Unless the client can meet the rest, approve the monthly benefit instead.`,
    );
    refuseField(
      !isEligible,
      'isEligible',
      'Only a household that is eligible for WV WORKS gets this payment.',
    );

    putApproval(application, { grants: [], budgetId, isToldElsewhere: true }, draft, context);
    const amount = Math.min(need, cap);
    const about = `Diversion payment of ${formatMoney(amount)} approved.`;
    putNote(
      `${about} The need is ${formatMoney(need)}, and the most is ${formatMoney(cap)}.`,
      sourceId,
      draft,
      context,
    );
    const blanks = {
      used: String(standards.value('diversion_months_used', today)),
      months: String(standards.value('cash_lifetime_months', today)),
    };
    tell(
      {
        program: CASH,
        what: 'approval',
        about,
        sourceId,
        headline: { key: 'diversion.headline', blanks: { amount: { money: amount } } },
        sentences: [
          { key: 'diversion.once' },
          { key: 'diversion.months', blanks },
          ...only(findFoodProgram(application, draft) !== undefined, { key: 'diversion.food' }),
        ],
        basis: basisOf('diversionary cash assistance'),
      },
      draft,
      context,
    );
    return putIssuance({ program: CASH, kind: 'diversion', month: monthOf(today), amount }, draft, context);
  },
});
