import { dayInWords, firstDayOf } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { Id } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../../members';
import { firstMonthAfterNotice } from '../../notices';
import { fittedToCare } from '../schedule/fit';
import { awaitingReferral, balanceOf, Settlement, settlementKind } from '../schedule/ledger';
import { findLateRaise } from '../schedule/raise';
import { findGoverning, monthsOf } from '../schedule/schedule';
import { staleRuns } from '../schedule/stale';
import { Determination } from './determination';
import { type Effects, Entry } from './entry';
import { rebudget, timingFrom } from './rebudget';
import { collectUnderpayment } from './underpayment';

const OneMember = z.strictObject({ memberId: Id });

function saveUnlessUnchanged(entry: Entry, rule: string, message: string): Effects {
  const effects = entry.save();
  refuseIf(entry.draft.changes().length === 0, { rule, message });
  return effects;
}

/** PP-6 */
export const recalculate = defineMemberCommand({
  name: 'patientPay.recalculate',
  title: 'Recalculated with new standards',
  permission: 'patientPay.write',
  input: OneMember,
  decide(_, draft, context) {
    const entry = new Entry(draft, context);
    const outlook = { month: entry.thisMonth, standards: context.standards };
    for (const { budget, from, through } of staleRuns(entry.schedule, draft, outlook)) {
      const choices = { comment: '', provisional: false, endHomeMaintenance: true };
      rebudget(
        entry,
        new Determination(entry, { ...choices, budget, reason: 'AL' }),
        timingFrom(entry, from, through),
      );
    }
    return saveUnlessUnchanged(
      entry,
      'PP-6',
      'No amount can change: each rests on the standards in force, or ends too soon to rise.',
    );
  },
});

/** LOC-16: the worker's answer to a level of care or an eligibility that changed under the patient pay. */
export const fitToCare = defineMemberCommand({
  name: 'patientPay.fitToCare',
  title: 'Patient pay fitted to care',
  permission: 'patientPay.write',
  input: OneMember,
  decide(_, draft, context) {
    const entry = new Entry(draft, context);
    entry.schedule = fittedToCare(entry.schedule, draft);
    entry.holdIncreases();
    return saveUnlessUnchanged(
      entry,
      'LOC-16',
      'Patient pay already matches the care and eligibility on file.',
    );
  },
});

/** POL-42: a notice that goes out later than planned moves the start of its increase. */
export const postponeIncrease = defineMemberCommand({
  name: 'patientPay.postponeIncrease',
  title: 'Increase postponed',
  permission: 'patientPay.write',
  input: OneMember,
  decide(_, draft, context) {
    const { today, standards } = context;
    const entry = new Entry(draft, context, firstMonthAfterNotice(today, standards));
    refuseIf(!findLateRaise(entry.active, entry.told, today, standards), {
      rule: 'POL-42',
      message: 'No increase has lost its 10 days of notice.',
    });
    const collected = (): Cents =>
      sum(monthsOf(entry.active).map((month) => findGoverning(entry.schedule, month)?.underpayment ?? 0));
    const before = collected();
    entry.holdIncreases('all');
    if (collected() < before && standards.isOn('underpayments_collected', today)) collectUnderpayment(entry);
    entry.note('POL-42', `No increase starts before ${dayInWords(firstDayOf(entry.firstMonthOfIncrease))}.`);
    return entry.save();
  },
});

/** Closes what the monthly amounts cannot: a credit repaid another way, or an underpayment referred. */
export const settle = defineMemberCommand({
  name: 'patientPay.settle',
  title: 'Balance settled',
  permission: 'patientPay.write',
  input: OneMember.extend({ what: Settlement.shape.what, comment: Remarks }),
  decide({ what, comment }, draft, context) {
    const { schedule, number } = new Entry(draft, context);
    const rule = what === 'refund' ? 'POL-41' : 'POL-45';
    const amount = (what === 'refund' ? balanceOf : awaitingReferral)(draft, schedule);
    refuseIf(amount <= 0, { rule, message: 'Nothing is outstanding.' });
    refuseIf(!comment, { rule, field: 'comment', message: 'Say how and when it was done.' });
    draft.put(settlementKind, { id: context.newId(), entry: number, day: context.today, what, amount });
    putComment(comment, draft, context);
  },
});
