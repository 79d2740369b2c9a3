import { dayInWords } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { type Appeal, appealsOf, isPending, overturns } from './appeal';
import { awaitsScheduling, conferencesOf } from './conference';
import { isAboutPatientPay, noticeInWords, placeOf } from './contested';
import { heldOffUnder } from './held-off';
import { isLifted } from './penalty';

const APPEALS = { group: 'Appeals', place: 'appeals' };

function findRecovery(appeal: Appeal, records: RecordReader): Task | undefined {
  const [heldOff, dealtWith] = [heldOffUnder(appeal, records), appeal.followedUp?.heldOff ?? 0];
  if (heldOff === dealtWith) return undefined;
  const during = `held off during the appeal of ${noticeInWords(appeal.notice)}`;
  const text = appeal.followedUp
    ? `What was ${during} now comes to ${formatMoney(heldOff)}, not ${formatMoney(dealtWith)}. Correct any claim for it.`
    : `${formatMoney(heldOff)} was ${during}, and may be recovered.`;
  return { ...APPEALS, group: 'Money to settle', rule: 'POL-66', text, due: null };
}

function findDecisionToCarryOut(appeal: Appeal, records: RecordReader): Task | undefined {
  const { notice, outcome, isVoid, followedUp } = appeal;
  if (isVoid || followedUp || !outcome || !overturns(outcome.result)) return undefined;
  if (outcome.result === 'reversed' && isLifted(notice, records)) return undefined;
  const { label, path } = placeOf(notice);
  const text = `An appeal ${outcome.result} ${noticeInWords(notice)}. Carry out the decision under ${label}.`;
  return { ...APPEALS, place: path, rule: 'POL-61', text, due: outcome.day };
}

/** What an appeal that has ended still asks of the worker. */
export function findLeftToDo(appeal: Appeal, records: RecordReader): Task | undefined {
  if (isPending(appeal)) return undefined;
  return isAboutPatientPay(appeal.notice)
    ? findRecovery(appeal, records)
    : findDecisionToCarryOut(appeal, records);
}

const awaitedDecision = ({ notice, decideBy }: Appeal): Task => ({
  ...APPEALS,
  rule: 'POL-62',
  text: `The state had until ${dayInWords(decideBy)} to decide the appeal of ${noticeInWords(notice)}. Ask the Appeals Division for the outcome.`,
  due: decideBy,
  from: decideBy,
});

export const appealTasks: TaskSource = (records) => [
  ...conferencesOf(records)
    .filter(awaitsScheduling)
    .map(({ notice, scheduleBy }) => ({
      ...APPEALS,
      rule: 'POL-67',
      text: `Schedule the conference about ${noticeInWords(notice)} by ${dayInWords(scheduleBy)}.`,
      due: scheduleBy,
    })),
  ...appealsOf(records).flatMap((appeal) =>
    isPending(appeal) ? awaitedDecision(appeal) : (findLeftToDo(appeal, records) ?? []),
  ),
];
