import { dayInWords } from '@shared/kernel/calendar';
import type { Task, TaskSource } from '@shared/kernel/task';
import { findCase } from '../cases';
import { mailByOf } from './decisions';
import { holdsOf } from './hold';
import { caseNotice } from './letter';

const place = 'case/notices';

/** AN-33, AN-35 */
export const noticeTasks: TaskSource = (records, { standards }) => {
  if (!findCase(records)) return [];
  const held = holdsOf(records).map(
    ({ hold: { day, reason, workerId }, decisions }): Task => ({
      group: 'Notices on hold',
      rule: 'AN-33',
      text: `A notice has been on hold since ${dayInWords(day)}: “${reason}” ${decisions.map(({ about }) => about).join(' ')}`,
      due: mailByOf(decisions),
      place,
      workerId,
    }),
  );
  const failed = caseNotice.due(records, standards).flatMap(({ problem, mailBy, workerId }): Task[] => {
    if (problem?.kind !== 'failed') return [];
    const text = `A notice cannot be written. ${problem.why}`;
    return [{ group: 'Notices that cannot be written', rule: 'AN-35', text, due: mailBy, place, workerId }];
  });
  return [...held, ...failed];
};
