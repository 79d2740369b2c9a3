import type { Month } from '@shared/kernel/calendar';
import type { TrialCase } from '../cases/cases.fixture';
import { type CompleteBudget, caseBudgetKind, frozenKind, namedCompleteBudget } from './case-budget';
import { circumstancesOf } from './circumstances';
import { Entries } from './entries';

type Terms = { group: string; month: Month; months?: number; excess?: number };

/** A complete budget of the head's with no template behind it. It is eligible unless it has an `excess`, in cents. */
export function arrangeBudget(
  trial: TrialCase,
  { group, month, months = 1, excess = 0 }: Terms,
): CompleteBudget {
  const blank = { instructions: '', reporting: null, isCount: false, how: 'Typed', isWaiting: false };
  const none = { takes: null, lacks: null, override: null, cola: null };
  const lines = ['E', 'F'].map((calculation, place) => ({
    ...{ ...blank, ...none, slot: calculation, number: place + 1 },
    ...{ description: 'Excess', calculation, value: excess },
  }));
  const part = {
    sectionId: 'ELIG',
    type: 'EL',
    name: 'Eligibility',
    instructions: '',
    who: '',
    lines,
    bills: null,
  };
  const outcome = excess > 0 ? 'ineligible' : 'eligible';
  const sheet = { parts: [part], outcome, reason: '', problems: [], cautions: [], advice: [], standards: [] };
  const people = [{ personId: trial.headId, part: 'both' }];
  return trial.arrange((draft, { newId, today, worker }) => {
    const entries = Entries.parse({ months, clientId: trial.headId, people });
    const { id } = draft.put(caseBudgetKind, {
      id: newId(),
      group,
      month,
      entries,
      redoes: null,
      isVoid: false,
    });
    const basis = {
      versionId: newId(),
      template: 'Trial',
      circumstances: circumstancesOf(draft, month),
      sheet,
    };
    draft.put(frozenKind, { ...basis, id: newId(), budgetId: id, day: today, workerId: worker.id });
    return namedCompleteBudget(draft, id);
  });
}

/** What `saveBudget` takes for a budget of the head alone. */
export const budgetOfHead = ({ headId }: TrialCase, group: string, month: Month, entries: object = {}) => ({
  group,
  month,
  entries: { months: 1, clientId: headId, people: [{ personId: headId, part: 'both' }], ...entries },
});
