import { addMonths, type Day, formatMonth, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { DEADLINES } from '@shared/kernel/deadline-rules';
import { startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { GroupId, getGroup, getProgram } from '@shared/kernel/packs';
import { overlaps } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { plural, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { applicationKind, applicationsOf, type DatedApplication, putNote } from '../applications';
import { findBudgetValue, namedCompleteBudget } from '../budgets';
import { defineCaseCommand, personKind } from '../cases';
import { settle } from './settle';
import {
  type BillSpenddown,
  billSpenddownKind,
  billSpenddownsOf,
  hasLapsed,
  lastMonthOf,
  monthsInWords,
  namedSpenddown,
  periodOf,
} from './spenddown';
import { dropUntoldOf, tellAmount } from './tell';

const RULE = 'CW-17';

/** The signed applications under which a spenddown can be started, the oldest first. */
export const applicationsForSpenddown = (records: RecordReader): DatedApplication[] =>
  applicationsOf(records).filter(
    (each): each is DatedApplication =>
      each.applied !== null &&
      each.status !== 'withdrawn' &&
      getProgram(each.program).modules.includes('spenddown'),
  );

const AmountGiven = z.strictObject({
  /** A complete budget, whose excess line is then the amount. */
  budgetId: Id.nullable().default(null),
  amount: Amount.nullable().default(null),
});
type Terms = Pick<BillSpenddown, 'group' | 'firstMonth' | 'months'>;

/** CW-17, BT-31 */
function amountFor(
  terms: Terms,
  { budgetId, amount }: z.infer<typeof AmountGiven>,
  records: RecordReader,
): Cents {
  if (!budgetId)
    return (
      amount ||
      refuse({
        rule: INPUT_RULE,
        field: 'amount',
        message: 'Enter the income over the limit for the whole period.',
      })
    );
  const budget = namedCompleteBudget(records, budgetId);
  const own = { firstMonth: budget.month, months: budget.entries.months };
  refuseIf(
    budget.group !== terms.group || own.firstMonth !== terms.firstMonth || own.months !== terms.months,
    {
      rule: RULE,
      field: 'budgetId',
      message: `This budget is for ${getGroup(budget.group).label}, ${monthsInWords(own)}. Its excess holds only for that group and period.`,
    },
  );
  const excess = findBudgetValue(budget, 'excess') ?? 0;
  refuseIf(excess <= 0, {
    rule: RULE,
    field: 'budgetId',
    message: 'This budget leaves nothing to spend down.',
  });
  return excess;
}

function checkPeriod(terms: Terms, applied: Day, standards: Standards): void {
  const [month, most] = [monthOf(applied), standards.value('spenddown_months', applied)];
  const first = addMonths(month, -standards.value('retroactive_months', applied));
  refuseIf(terms.months > most, {
    rule: RULE,
    field: 'months',
    message: `A period has at most ${plural(most, 'month')}.`,
  });
  refuseIf(terms.firstMonth < first || terms.firstMonth > addMonths(month, 1), {
    rule: RULE,
    field: 'firstMonth',
    message: `Under this application, a period can begin from ${formatMonth(first)} to ${formatMonth(addMonths(month, 1))}.`,
  });
}

function checkAlone(spenddown: BillSpenddown, records: RecordReader): void {
  const other = billSpenddownsOf(records).find(
    (each) =>
      (each.met || !(each.deniedOn || hasLapsed(each, records))) &&
      each.personIds.some((id) => spenddown.personIds.includes(id)) &&
      overlaps(periodOf(each), periodOf(spenddown)),
  );
  if (other)
    refuse({
      rule: RULE,
      field: 'firstMonth',
      message: `These months overlap the spenddown for ${monthsInWords(other)}.`,
    });
}

function announce(spenddown: BillSpenddown, draft: Draft, context: Context): void {
  const from = spenddown.budgetId ? 'from the budget' : 'typed';
  const text = `Spenddown for ${monthsInWords(spenddown)}: ${formatMoney(spenddown.amount)}, ${from}.`;
  putNote(text, spenddown.id, draft, context);
  if (!spenddown.met) tellAmount(spenddown, draft, context);
}

export const startSpenddown = defineCaseCommand({
  name: 'billSpenddown.start',
  title: 'Spenddown of medical bills started',
  permission: 'cases.write',
  input: AmountGiven.extend({
    memberId: Id,
    applicationId: Id,
    group: GroupId,
    personIds: z.array(Id).min(1, 'Choose who is to be covered.').max(30),
    firstMonth: Month,
    months: z.int('Enter a whole number of months.').min(1, 'A period has at least one month.'),
  }),
  decide({ memberId: _, ...given }, draft, context) {
    const { applicationId, group, personIds } = given;
    named(draft, applicationKind, applicationId);
    const { program, applied } =
      applicationsForSpenddown(draft).find(({ id }) => id === applicationId) ??
      refuse({
        rule: RULE,
        field: 'applicationId',
        message: 'A spenddown needs a signed application, for a program that has medically needy groups.',
      });
    const { pack, groups } = getProgram(program);
    refuseIf(!groups.some(({ id, isMedicallyNeedy }) => id === group && isMedicallyNeedy), {
      rule: RULE,
      field: 'group',
      message: "Only the program's medically needy groups spend down.",
    });
    for (const id of personIds) named(draft, personKind, id);
    checkPeriod(given, applied, context.standards);
    const spenddown: BillSpenddown = {
      ...given,
      id: context.newId(),
      program,
      personIds: [...new Set(personIds)],
      amount: amountFor(given, given, draft),
      clock: DEADLINES.sd_enter.pack === pack ? startClock('sd_enter', applied, context.standards) : null,
      met: null,
      deniedOn: null,
      isVoid: false,
    };
    refuseIf(hasLapsed(spenddown, draft), {
      rule: RULE,
      field: 'applicationId',
      message: 'This application was denied for another reason than a spenddown. Take a new one.',
    });
    checkAlone(spenddown, draft);
    const usual = context.standards.value('spenddown_months', applied);
    if (spenddown.months < usual && lastMonthOf(spenddown) >= monthOf(applied))
      draft.warn({ rule: RULE, field: 'months', message: `A period usually has ${plural(usual, 'month')}.` });
    announce(draft.put(billSpenddownKind, spenddown), draft, context);
    return spenddown;
  },
});

export const changeSpenddownAmount = defineCaseCommand({
  name: 'billSpenddown.changeAmount',
  title: 'Amount of a spenddown changed',
  permission: 'cases.write',
  input: AmountGiven.extend({ memberId: Id, id: Id }),
  decide(given, draft, context) {
    const was = namedSpenddown(draft, given.id);
    const amount = amountFor(was, given, draft);
    refuseIf(amount === was.amount, {
      rule: INPUT_RULE,
      field: 'amount',
      message: 'This is the amount already.',
    });
    announce(draft.put(billSpenddownKind, { ...was, amount, budgetId: given.budgetId }), draft, context);
    settle(draft, context);
  },
});

export const voidSpenddown = defineCaseCommand({
  name: 'billSpenddown.void',
  title: 'Spenddown entered by mistake',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id, reason: requiredText('the reason', 200) }),
  decide({ id, reason }, draft, context) {
    const was = namedSpenddown(draft, id);
    refuseIf(was.met !== null || was.deniedOn !== null, {
      rule: 'CW-20',
      message: 'This spenddown has been decided. Correct its amount or its bills instead.',
    });
    dropUntoldOf(draft.put(billSpenddownKind, { ...was, isVoid: true }), draft);
    putNote(`The spenddown for ${monthsInWords(was)} was entered by mistake. ${reason}`, id, draft, context);
  },
});
