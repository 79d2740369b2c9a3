import { formatMonth, type Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { common, overlaps, type Period, periodInWords, uncovered } from '@shared/kernel/period';
import { type Finding, refuse, refuseIf } from '@shared/kernel/refusal';
import { staysOf } from '../level-of-care';
import { activeSegments, type Effects, firstMonthInReach } from '../patient-pay';
import { checkNoOtherCoverage, cover, releaseCare, uncover, undoCoverage } from './coverage';
import {
  findSpenddown,
  isMonthly,
  type Spenddown,
  spanInWords,
  spenddownKind,
  spenddownsOf,
} from './decision';
import { type Charge, dropPay, setPay } from './pay';
import { voidCareBills } from './unpaid-care';

export type Decided = Effects & { decision: Spenddown };

type Verdict = Pick<Spenddown, 'month' | 'begin' | 'end' | 'facts' | 'working' | 'careBills'> & {
  /** Null where the spenddown is not met. */
  covered: { days: Period; charges: Charge[] } | null;
};

export function checkDecidable(
  month: Month,
  days: Period,
  field: string,
  draft: Draft,
  { today, standards }: Context,
): void {
  const reach = firstMonthInReach({ month: monthOf(today), standards });
  refuseIf(month < reach, {
    rule: 'PP-8',
    field,
    message: `A decision made today can go back to ${formatMonth(reach)}.`,
  });
  checkNoOtherCoverage(days, draft, field);
  const other = spenddownsOf(draft).find((each) => each.month !== month && overlaps(each, days));
  if (other) {
    const message = `The decision for ${spanInWords(other)} already has some of these days. Take it back first.`;
    refuse({ rule: 'POL-35', field, message });
  }
}

/** Voids a decision and undoes its coverage. Its patient pay is the caller's to drop or replace. */
export function voidDecision(
  decision: Spenddown,
  why: NonNullable<Spenddown['voided']>['why'],
  draft: Draft,
  context: Context,
): void {
  draft.put(spenddownKind, { ...decision, voided: { day: context.today, workerId: context.worker.id, why } });
  undoCoverage(decision.coverage, draft, context);
}

function replaceEarlier(verdict: Verdict, draft: Draft, context: Context): Finding[] {
  const earlier = findSpenddown(draft, verdict.month);
  if (!earlier) return [];
  const replaces = { rule: 'POL-35', message: `This replaces the decision for ${spanInWords(earlier)}.` };
  if (isMonthly(earlier.facts) !== isMonthly(verdict.facts) || earlier.begin !== verdict.begin)
    draft.warn(replaces);
  voidDecision(earlier, 'replaced', draft, context);
  return [replaces, ...dropPay(uncovered(earlier, [verdict]), draft, context)];
}

/** POL-35: records a decision with all that follows from it: the coverage, the level of care and the patient pay. */
export function recordVerdict(verdict: Verdict, draft: Draft, context: Context): Decided {
  const { covered, ...decided } = verdict;
  const days = { begin: verdict.begin, end: verdict.end };
  const notes = replaceEarlier(verdict, draft, context);
  if (covered) notes.push(...voidCareBills(verdict.month, draft, context));
  const coverage = covered
    ? cover(covered.days, verdict.facts.aidCategory, draft, context)
    : uncover(days, draft, context);
  const decision = draft.put(spenddownKind, {
    ...decided,
    id: context.newId(),
    number: Math.max(0, ...draft.all(spenddownKind).map(({ number }) => number)) + 1,
    providerId: staysOf(draft).find((stay) => overlaps(stay, days))?.providerId ?? null,
    coverage,
    added: { day: context.today, workerId: context.worker.id },
    voided: null,
  });
  const unpaid = uncovered(days, covered ? [covered.days] : []);
  for (const lost of common(unpaid, activeSegments(draft)))
    draft.warn({ rule: 'POL-35', message: `The patient pay ${periodInWords(lost)} will be withdrawn.` });
  notes.push(...dropPay(unpaid, draft, context));
  if (covered) {
    notes.push(
      ...releaseCare(days, draft, context),
      ...covered.charges.flatMap((charge) => setPay(charge, draft, context)),
    );
  }
  return { decision, notes: [...new Map(notes.map((note) => [note.message, note])).values()] };
}
