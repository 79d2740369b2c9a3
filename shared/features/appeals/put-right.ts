import { formatMonth, type Month, monthAfter } from '@shared/kernel/calendar';
import { wholeMonth } from '@shared/kernel/period';
import { attempt } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import type { z } from 'zod';
import {
  type Budget,
  type BudgetChoices,
  correctedMonths,
  Determination,
  type Entry,
  findGoverning,
  monthsOf,
  rebudget,
  segmentKind,
  type Terms,
  timingFrom,
} from '../patient-pay';
import type { Dispute } from './dispute';

type Facts = Pick<Terms, 'budget' | 'override'>;

/** What the hearing officer found, and from which month. */
type Ruling = z.infer<typeof BudgetChoices> & Facts & { from: Month };

type Run = { facts: Facts; from: Month; through: Month | null };

const factsOf = ({ budget, override }: Facts): Facts => ({ budget, override });

/** A month that a later report corrected still has its old segment, but rests on the budget of that report. */
function findFactsOf(month: Month, entry: Entry): Facts | undefined {
  const piece = findGoverning(entry.schedule, month);
  const correction = correctedMonths(entry.draft, entry.schedule).find((each) => each.month === month);
  if (!piece || !correction) return piece && factsOf(piece.terms);
  const explains = (terms: Terms): boolean => {
    const choices = { ...terms, provisional: true, endHomeMaintenance: true };
    const tried = attempt(() => ({ amount: new Determination(entry, choices).amountFor(month) }));
    return tried.ok && tried.amount === correction.right;
  };
  const reported = entry.draft
    .all(segmentKind)
    .find(({ terms }) => terms.entry === correction.entry && explains(terms));
  return factsOf((reported ?? piece).terms);
}

/** The ruling replaces the facts that were appealed. A fact that has changed since is newer than the hearing's. */
function underRuling(facts: Facts, appealed: Facts, ruling: Facts): Facts {
  if (isEqual(facts, appealed)) return ruling;
  if (facts.override !== null) return facts;
  const untouched = Object.entries(ruling.budget).filter(([name]) =>
    isEqual(facts.budget[name as keyof Budget], appealed.budget[name as keyof Budget]),
  );
  return { budget: { ...facts.budget, ...Object.fromEntries(untouched) }, override: null };
}

function runsToChange(entry: Entry, dispute: Dispute, ruling: Ruling): Run[] {
  const [appealed, ruled] = [factsOf(dispute.appealed), factsOf(ruling)];
  const reach = [ruling.from, entry.nextMonth].map(wholeMonth);
  const months = monthsOf([...entry.schedule, ...reach]).filter((month) => month >= ruling.from);
  const runs: Run[] = [];
  let since: Month | undefined;
  for (const month of months) {
    const was = findFactsOf(month, entry);
    if (!was) continue;
    if (month >= dispute.from && !isEqual(was, appealed)) since ??= month;
    const facts = month < dispute.from ? ruled : underRuling(was, appealed, ruled);
    if (isEqual(facts, was)) continue;
    const [run, through] = [runs.at(-1), month === months.at(-1) ? null : month];
    if (run?.through && monthAfter(run.through) === month && isEqual(run.facts, facts)) run.through = through;
    else runs.push({ facts, from: month, through });
  }
  if (since) {
    entry.note(
      'POL-66',
      `The budget changed again from ${formatMonth(since)}. What changed then is kept, and the rest follows the decision. Check those months.`,
    );
  }
  return runs;
}

/** Works every month from the ruling's first out again. POL-41 repays what was overpaid, and POL-42 delays any rise. */
export function putRight(entry: Entry, dispute: Dispute, ruling: Ruling): void {
  const runs = runsToChange(entry, dispute, ruling);
  if (runs.length === 0) {
    entry.draft.warn({
      rule: 'POL-66',
      message:
        'This budget changes no month. If the decision is about a lump sum or a bill, change that as well, after saving.',
    });
  }
  for (const { facts, from, through } of runs) {
    rebudget(
      entry,
      new Determination(entry, { ...ruling, ...facts, reason: 'RV' }),
      timingFrom(entry, from, through),
    );
  }
}
