import { firstDayOf, formatMonth, latest, Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { GroupId, getGroup, getProgram } from '@shared/kernel/packs';
import { touchesMonth } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { budgetTitle, findBudgetValue, namedCompleteBudget } from '../budgets';
import { defineCaseCommand, personKind } from '../cases';
import {
  AboutApplication,
  type DatedApplication,
  DenialReason,
  ForNotice,
  type GroupResult,
  isPresumptive,
  JudgedMonth,
  pendingApplication,
} from './application';
import { type Grant, putApproval } from './approval';
import { putDenial, reasonWords } from './denial';
import { coveredPeriods, type Eligible, judgedMonths } from './months';
import { checkForNotice } from './notice-facts';
import { groupsOpenTo } from './open-groups';
import { presumptivePeriod } from './presumptive';
import { Considered, checkGrounds, resultsOf } from './results';
import { inWorkersWords, type Words } from './words';

/** The refusals by which an approval is sent on to the feature that has its own. */
export const SPENDDOWN_RULE = 'CW-17';
const CASH_RULE = 'CW-54';

export const isApprovedWithBenefit = (program: string): boolean =>
  getProgram(program).modules.includes('cash');

const Decided = AboutApplication.extend({
  budgetId: Id.nullable().default(null),
  detail: optionalText(600),
});

const Approving = Decided.extend({
  people: z
    .array(
      Considered.extend({
        /** Null for someone who is not eligible. */
        group: GroupId.nullable().default(null),
        /** AN-22: QMB or SLMB, held beside the group. */
        plus: GroupId.nullable().default(null),
        /** For someone who met the conditions later than the rest. */
        notBefore: Month.nullable().default(null),
      }),
    )
    .max(30),
  /** CW-13: the first, from the application on, in which all conditions were met. Null is the application's own. */
  firstMonth: Month.nullable().default(null),
  months: z
    .array(JudgedMonth.extend({ result: JudgedMonth.shape.result.nullable().default(null) }))
    .max(24)
    .default([]),
  /** CW-14: for a household that was eligible only in the past. */
  lastMonth: Month.nullable().default(null),
  endReason: DenialReason.nullable().default(null),
  forNotice: ForNotice.nullable().default(null),
});
type Approving = z.infer<typeof Approving>;

function eligibleIn(
  input: Approving,
  application: DatedApplication,
  { today, standards }: Context,
): Eligible {
  const own = monthOf(application.applied);
  const { lastMonth, endReason } = input;
  const firstMonth = input.firstMonth ?? own;
  refuseIf(firstMonth < own || firstMonth > monthAfter(today), {
    rule: 'CW-13',
    field: 'firstMonth',
    message: `Choose a month from ${formatMonth(own)} to ${formatMonth(monthAfter(today))}. Months before the application are judged one by one.`,
  });
  refuseIf(isPresumptive(application) && (firstMonth !== own || lastMonth !== null), {
    rule: 'AN-17',
    message: "Presumptive eligibility takes its dates from the day of the provider's finding.",
  });
  refuseIf((lastMonth === null) !== (endReason === null), {
    rule: INPUT_RULE,
    field: lastMonth ? 'endReason' : 'lastMonth',
    message: 'Coverage that ends needs both its last month and the reason.',
  });
  return { firstMonth, lastMonth, months: judgedMonths(input.months, application, standards) };
}

function checkGroups(
  chosen: string,
  plus: string | null,
  application: DatedApplication,
  field: string,
): void {
  const [group, open] = [getGroup(chosen), groupsOpenTo(application)];
  refuseIf(getProgram(application.program).groups.includes(group) && !open.includes(group), {
    rule: 'AN-46',
    field: `${field}.group`,
    message: group.isPresumptive
      ? 'This needs a presumptive application, which names the qualified provider.'
      : 'This group needs a regular application.',
  });
  refuseIf(plus !== null && !(getGroup(plus).isPlus && group.scope === 'full'), {
    rule: 'AN-22',
    field: `${field}.plus`,
    message: 'These two groups cannot be approved together.',
  });
}

function grantsOf(
  { people }: Approving,
  eligible: Eligible,
  application: DatedApplication,
  draft: Draft,
  { standards }: Context,
): Grant[] {
  // Only Medicaid goes back to the first of the month.
  const floor = getProgram(application.program).kind === 'medicaid' ? [] : [application.applied];
  return people.flatMap(({ personId, group, plus, notBefore }) => {
    if (!group) return [];
    if (isPresumptive(application))
      return { ...presumptivePeriod(application.applied, standards), personId, group };
    const { name, birthDate } = named(draft, personKind, personId);
    const from = latest(birthDate, ...floor, ...(notBefore ? [firstDayOf(notBefore)] : []));
    const periods = coveredPeriods(eligible, getGroup(group), from);
    refuseIf(periods.length === 0, {
      rule: 'CW-13',
      message: `These months leave ${name} no day of coverage.`,
    });
    return (plus ? [group, plus] : [group]).flatMap((each) =>
      periods.map((period) => ({ ...period, personId, group: each })),
    );
  });
}

/** CW-17: an excess has to be spent down first. A budget that says otherwise than the worker is worth a second look. */
function checkBudget(budgetId: string | null, grants: Grant[], results: GroupResult[], draft: Draft): void {
  const needy = grants.find(({ group }) => getGroup(group).isMedicallyNeedy);
  const budget = budgetId ? namedCompleteBudget(draft, budgetId) : undefined;
  if (needy && budget?.group !== needy.group)
    draft.warn({
      rule: SPENDDOWN_RULE,
      message:
        'This covers a medically needy group with no spenddown. If there is excess income, open one instead.',
    });
  if (!budget) return;
  const excess = findBudgetValue(budget, 'excess') ?? 0;
  refuseIf(budget.group === needy?.group && excess > 0, {
    rule: SPENDDOWN_RULE,
    message: `The budget leaves ${formatMoney(excess)} to spend down. Coverage begins once bills have met that.`,
  });
  const warn = (message: string): void =>
    draft.warn({ rule: 'CW-10', field: 'budgetId', message: `${budgetTitle(budget, draft)}. ${message}` });
  const isGranted = grants.some(({ group }) => group === budget.group);
  if (isGranted && budget.outcome === 'ineligible') warn('Yet this approves that group.');
  if (isGranted) return;
  if (budget.outcome === 'eligible') warn('Yet this does not approve that group.');
  else if (!results.some(({ group }) => group === budget.group)) warn('This decision is about other groups.');
}

/** CW-38: why each month that might have been covered is not. */
function whyNotCovered({ endReason }: Approving, eligible: Eligible, grants: Grant[], own: Month): Words[] {
  const { months, firstMonth, lastMonth } = eligible;
  const words = months.flatMap(({ month, result }): Words[] =>
    result === 'covered' || grants.some(({ begin, end = null }) => touchesMonth({ begin, end }, month))
      ? []
      : [{ key: `month.${result}`, blanks: { month: { month } } }],
  );
  if (firstMonth > own) words.push({ key: 'later', blanks: { month: { month: firstMonth } } });
  if (lastMonth)
    words.push({
      key: 'ended',
      blanks: { month: { month: lastMonth }, reason: { word: `reason.${endReason}` } },
    });
  return words;
}

export const approveApplication = defineCaseCommand({
  name: 'applications.approve',
  title: 'Application approved',
  permission: 'cases.write',
  input: Approving,
  decide(input, draft, context) {
    const { people, budgetId, detail, endReason, forNotice } = input;
    const application = pendingApplication(draft, input.applicationId);
    const { label } = getProgram(application.program);
    refuseIf(isApprovedWithBenefit(application.program), {
      rule: CASH_RULE,
      message: `${label} is approved together with its first benefit.`,
    });
    refuseIf(
      people.every(({ group }) => !group),
      {
        rule: INPUT_RULE,
        field: 'people.0.group',
        message: 'Choose a coverage group. If nobody is eligible, deny the application.',
      },
    );
    for (const [place, { group, plus }] of people.entries())
      if (group) checkGroups(group, plus, application, `people.${place}`);
    const results = resultsOf(people, application, draft);
    checkGrounds(results, detail, application, draft, context.today);
    refuseIf(endReason === 'other' && !detail, {
      rule: 'CW-38',
      field: 'detail',
      message: 'The notice must say why coverage ends. Write it here.',
    });
    const eligible = eligibleIn(input, application, context);
    const grants = grantsOf(input, eligible, application, draft, context);
    if (forNotice) checkForNotice(forNotice, application, grants, draft, context);
    checkBudget(budgetId, grants, results, draft);
    if (
      application.medicalReview?.finding === 'not-disabled' &&
      grants.some(({ group }) => getGroup(group).restsOn === 'disability')
    )
      draft.warn({
        rule: 'CW-9',
        message: 'The review team found no disability, and this group rests on one.',
      });
    const sentences = [
      ...whyNotCovered(input, eligible, grants, monthOf(application.applied)),
      ...people.flatMap(({ personId, group }) => reasonWords(personId, results, group !== null, draft)),
      ...inWorkersWords(detail),
    ];
    return putApproval(
      { ...application, forNotice },
      { grants, budgetId, results, months: [...eligible.months], sentences },
      draft,
      context,
    );
  },
});

export const denyApplication = defineCaseCommand({
  name: 'applications.deny',
  title: 'Application denied',
  permission: 'cases.write',
  input: Decided.extend({ people: z.array(Considered).max(30), basis: optionalText(200) }),
  decide({ applicationId, people, budgetId, detail, basis }, draft, context) {
    const application = pendingApplication(draft, applicationId);
    const results = resultsOf(people, application, draft);
    checkGrounds(results, detail, application, draft, context.today);
    checkBudget(budgetId, [], results, draft);
    return putDenial(application, { results, detail, basis, budgetId }, draft, context);
  },
});
