// Medically needy members whose cases have budgets, on the example template.
import { addItem, completeBudget, saveBudget } from '@shared/features/budgets';
import { openCase } from '@shared/features/cases';
import { addDays, type Day, monthOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { CasePlan, Story } from './case-plan';
import { placeInFacility } from './casework';

type Bill = { day: Day; description: string; amount: number };

/** Gives the way to save a budget, once the case has been opened with the income that patient pay has. */
function openWithIncome(
  plan: CasePlan,
  begin: Day,
): { entered: Day; save(office: MemoryOffice, bills: Bill[], redoes?: string): string } {
  const { memberId } = plan;
  const [ssa, pension, month] = [plan.dollars(1100, 1400), plan.dollars(180, 320), monthOf(begin)];
  const intake = { begin, coverage: 'medicallyNeedy', isYoung: false } as const;
  const { entered } = placeInFacility(plan, intake, { ssa, otherUnearned: pension });
  let personId = '';
  plan.at(entered, (office) => {
    personId = office.must(openCase, { memberId }).payeeId;
    const own = { memberId, personId, from: month };
    office.must(addItem, { ...own, type: 'social-security', amount: ssa });
    office.must(addItem, { ...own, type: 'pension', source: 'Sample Mills', amount: pension });
  });
  return {
    entered,
    save(office, bills, redoes) {
      const entries = { months: 6, clientId: personId, people: [{ personId, part: 'both' as const }], bills };
      return office.must(saveBudget, { memberId, group: 'va-aged-needy', month, entries, redoes }).id;
    },
  };
}

/** The first budget left an excess. It was redone when the hospital's bill came. */
export const budgetRedone: Story = (plan) => {
  const begin = plan.monthsAgo(3);
  const { entered, save } = openWithIncome(plan, begin);
  const ambulance = { day: addDays(begin, -9), description: 'Ambulance', amount: 84_000 };
  const hospital = { day: begin, description: 'Hospital stay', amount: 912_500 };
  let first: string | undefined;
  const complete = (office: MemoryOffice, bills: Bill[]): string =>
    office.must(completeBudget, { memberId: plan.memberId, id: save(office, bills, first) }).id;
  plan.at(entered, (office) => {
    first = complete(office, [ambulance]);
  });
  plan.at(addDays(entered, 8), (office) => complete(office, [ambulance, hospital]));
};

export const budgetBegun: Story = (plan) => {
  const { entered, save } = openWithIncome(plan, plan.monthsAgo(1));
  plan.at(entered, (office) => save(office, []));
};
