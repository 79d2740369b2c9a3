import { addDays, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { putNote } from '../applications';
import { actionKind, type CaseAction, isTold, putCoverage } from '../cases';
import { isWorse, type Ledger, type Met } from './ledger';
import {
  billSpenddownKind,
  coverageFrom,
  ledgerOf,
  type MetDecision,
  type MetSpenddown,
  metSpenddownsOf,
  monthsInWords,
  periodOf,
} from './spenddown';
import { dropUntoldOf, tellCalledOff, tellMet } from './tell';

export const usedIn = ({ lines }: Ledger): MetDecision['used'] =>
  lines.flatMap(({ bill, used }) => (used > 0 ? { billId: bill.id, amount: used } : []));

export const metInWords = ({ on, share }: Met): string =>
  `met on ${dayInWords(on)}, with a share of ${formatMoney(share)} for that day`;

export function putMet(spenddown: MetSpenddown, changes: Partial<MetDecision>, draft: Draft): MetSpenddown {
  const changed = { ...spenddown, met: { ...spenddown.met, ...changes } };
  draft.put(billSpenddownKind, changed);
  return changed;
}

/** CW-20: makes the decision what the ledger says. The coverage that it replaces stays in the history. */
export function restate(
  was: MetSpenddown,
  ledger: Ledger,
  found: Met,
  draft: Draft,
  context: Context,
): MetSpenddown {
  for (const coverage of found.on === was.met.on ? [] : coverageFrom(was, draft)) {
    const isLeft = coverage.end === null || found.on <= coverage.end;
    const id = isLeft ? context.newId() : coverage.id;
    if (isLeft) putCoverage({ ...coverage, id, begin: found.on }, draft, context);
    putCoverage({ ...coverage, replacedBy: id }, draft, context);
  }
  const text = `The spenddown for ${monthsInWords(was)} is now ${metInWords(found)}. It had been ${metInWords(was.met)}.`;
  putNote(text, was.id, draft, context);
  return putMet(was, { ...found, used: usedIn(ledger), corrected: context.today, review: null }, draft);
}

/** The advance notice of a worse result. */
export function findAdverseAction({ met }: MetSpenddown, records: RecordReader): CaseAction | undefined {
  const action = records.find(actionKind, met.review?.actionId ?? '');
  return action?.isVoid ? undefined : action;
}

/** The bills no longer say what the review rested on. */
function callOff(was: MetSpenddown, draft: Draft, context: Context): MetSpenddown {
  const action = findAdverseAction(was, draft);
  if (action?.adverse) {
    const { ends, effective } = action.adverse;
    for (const coverage of coverageFrom(was, draft))
      if (ends.includes(coverage.id) && coverage.end === addDays(effective, -1))
        putCoverage({ ...coverage, end: periodOf(was).end, closureReason: '' }, draft, context);
    if (isTold(action, draft)) tellCalledOff(was, draft, context);
    else dropUntoldOf(was, draft);
    putNote(
      'The adverse action on the spenddown is called off, since its figures have changed.',
      was.id,
      draft,
      context,
    );
  }
  return putMet(was, { review: null }, draft);
}

/**
 * CW-20: follows every change to the bills or to an amount. A result that is no worse for the household takes effect at
 * once, with a corrected notice. A worse one changes nothing, and waits for a worker.
 */
export function settle(draft: Draft, context: Context): void {
  for (const was of metSpenddownsOf(draft)) {
    const ledger = ledgerOf(was, draft);
    const { review } = was.met;
    const spenddown = review && !isEqual(review.found, ledger.met) ? callOff(was, draft, context) : was;
    if (!ledger.met || isWorse(ledger.met, was.met)) continue;
    if (ledger.met.on === was.met.on && isEqual(usedIn(ledger), was.met.used)) continue;
    tellMet(restate(spenddown, ledger, ledger.met, draft, context), ledger, draft, context);
  }
}

export const needsReview = ({ met }: MetSpenddown, { met: found }: Ledger): boolean =>
  isWorse(found, met) && !(met.review && isEqual(met.review.found, found));
