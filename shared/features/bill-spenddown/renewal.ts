import { addDays, dayInWords, formatMonth, type Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import { getGroup } from '@shared/kernel/packs';
import { includes } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { putNote } from '../applications';
import { findBudgetValue, namedCompleteBudget } from '../budgets';
import { type Coverage, coveragesOf, defineCaseCommand, personName, putAction, putCoverage } from '../cases';
import { billSpenddownKind, periodOf } from './spenddown';
import { BASIS, CATALOGUE, type Words } from './tell';

const RULE = 'CW-21';

type Ending = Coverage & { end: string };

/** Medically needy coverage that runs out with its period in `month` or later, and that nothing follows. */
export function periodsEnding(records: RecordReader, month: Month): Ending[] {
  const all = coveragesOf(records).filter(({ group }) => getGroup(group).scope === 'full');
  const isFollowed = ({ personId, program, end }: Ending): boolean =>
    all.some(
      (next) => next.personId === personId && next.program === program && includes(next, addDays(end, 1)),
    );
  return all
    .filter((each): each is Ending => each.end !== null && monthOf(each.end) >= month)
    .filter((each) => getGroup(each.group).isMedicallyNeedy && !each.closureReason && !isFollowed(each));
}

export const hadSpenddown = ({ sourceId }: Coverage, records: RecordReader): boolean =>
  records.find(billSpenddownKind, sourceId ?? '') !== undefined;

export const renewablePeriods = (records: RecordReader, month: Month): Ending[] =>
  periodsEnding(records, month).filter((each) => !hadSpenddown(each, records));

/** CW-21: medically needy coverage with nothing to spend down goes on only if it is redetermined in its last month. */
export const renewPeriod = defineCaseCommand({
  name: 'billSpenddown.renew',
  title: 'Medically needy period renewed',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, budgetId: Id.nullable().default(null) }),
  decide({ budgetId }, draft, context) {
    const { today, standards, newId } = context;
    const all = renewablePeriods(draft, monthOf(today));
    const { end, program, sourceId } =
      all.toSorted((a, b) => a.end.localeCompare(b.end))[0] ??
      refuse({
        rule: RULE,
        message: 'No medically needy period can be renewed. One that has ended needs a new application.',
      });
    refuseIf(monthOf(end) !== monthOf(today), {
      rule: RULE,
      message: `This period is redetermined in its last month, ${formatMonth(monthOf(end))}.`,
    });
    refuseIf(
      budgetId !== null && (findBudgetValue(namedCompleteBudget(draft, budgetId), 'excess') ?? 0) > 0,
      {
        rule: RULE,
        field: 'budgetId',
        message: 'This budget has income over the limit. Take a new application, and start a spenddown.',
      },
    );
    const next = periodOf({
      firstMonth: monthAfter(end),
      months: standards.value('spenddown_months', today),
    });
    const period = { ...next, begin: addDays(end, 1) };
    const renewed = all
      .filter((each) => each.end === end && each.program === program)
      .map((each) => putCoverage({ ...each, ...period, id: newId(), budgetId }, draft, context));
    const about = `Medically needy coverage renewed through ${dayInWords(period.end)}.`;
    putNote(about, sourceId ?? renewed[0]?.id ?? '', draft, context);
    putAction(
      {
        program,
        what: 'renewal',
        about,
        coverageIds: renewed.map(({ id }) => id),
        catalogue: CATALOGUE,
        headline: { key: 'renewed' },
        sentences: [{ key: 'renewed.text' }],
        items: renewed.map(
          ({ personId }): Words => ({
            key: 'covered',
            blanks: { name: personName(draft, personId), period: { period } },
          }),
        ),
        basis: BASIS,
      },
      draft,
      context,
    );
    return period;
  },
});
