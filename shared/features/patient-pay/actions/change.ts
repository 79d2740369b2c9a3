import { Day, latest, monthAfter, monthOf } from '@shared/kernel/calendar';
import { onward, overlaps } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { defineMemberCommand } from '../../members';
import { NewBills, recordBills } from '../bills/record-bills';
import { Budget } from '../calculation/budget';
import { Reason } from '../schedule/reasons';
import { BudgetChoices, Determination } from './determination';
import { checkReason, checkWindow, doubtSetting } from './edits';
import { Entry } from './entry';
import { rebudget } from './rebudget';

/** PP-22, and the renewal of PP-25. */
export const changePatientPay = defineMemberCommand({
  name: 'patientPay.change',
  title: 'Patient pay changed',
  permission: 'patientPay.write',
  input: BudgetChoices.extend({
    memberId: Id,
    reason: Reason,
    changed: Day,
    reported: Day,
    budget: Budget,
    newBills: NewBills,
  }),
  decide({ memberId: _, changed, reported, newBills, ...decided }, draft, context) {
    const { today, standards } = context;
    const entry = new Entry(draft, context);
    checkReason(decided.reason, decided.comment, context);
    refuseIf(['IA', 'RAL', 'ROT'].includes(decided.reason), {
      rule: decided.reason === 'IA' ? 'PP-7' : 'PP-22',
      field: 'reason',
      message: 'This reason goes with dates of its own. Use "Set patient pay" for it.',
    });
    refuseIf(reported > today, {
      rule: 'PP-22',
      field: 'reported',
      message: 'The report cannot be in the future.',
    });
    if (changed > today) checkWindow(changed, 'changed', context);
    const affected = entry.schedule.filter((piece) => overlaps(piece, onward(changed)));
    refuseIf(affected.length === 0, {
      rule: 'PP-22',
      field: 'changed',
      message: 'There is no patient pay from this day on to change. Use "Set patient pay".',
    });
    doubtSetting(decided.budget.setting, affected.at(-1)?.care.setting, draft);
    if (affected.at(-1)?.terms.override !== null) {
      entry.note('PP-4', 'The amount was overridden. From now on it is calculated again.');
    }
    const isFromPace =
      affected.some(({ terms }) => terms.budget.setting === 'PACE') && decided.budget.setting === 'NF';
    rebudget(entry, new Determination(entry, decided), {
      fallsFrom: latest(monthAfter(reported), monthOf(changed)),
      risesFrom: monthAfter(changed),
      startsFrom: latest(entry.nextMonth, monthOf(changed)),
      through: null,
      collectsUnderpayment: standards.isOn('underpayments_collected', today) && !isFromPace,
    });
    recordBills(entry, newBills, reported);
    const effects = entry.save();
    refuseIf(draft.changes().length === 0, {
      rule: 'PP-22',
      field: 'changed',
      message: 'Patient pay ends before this change could take effect, so there is nothing to save.',
    });
    return effects;
  },
});
