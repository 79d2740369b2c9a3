import { firstDayOf, formatMonth } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import type { Task, TaskSource } from '@shared/kernel/task';
import { listInWords } from '@shared/kernel/text';
import { firstMonthInReach, MISSING_STANDARD } from '../patient-pay';
import { spanInWords, spenddownsOf } from './decision';
import { overdueMonths } from './months';

const WHERE: Pick<Task, 'group' | 'place'> = { group: 'Spenddowns to decide', place: 'spenddown' };

const undecided: TaskSource = (records, outlook) => {
  const months = overdueMonths(records, outlook);
  if (!months[0]) return [];
  const text = `Decide the spenddown for ${listInWords(months.map(formatMonth))}.`;
  return [
    {
      ...WHERE,
      rule: 'POL-35',
      text,
      due: dueDate('decide_spenddown_months', firstDayOf(months[0]), outlook.standards),
    },
  ];
};

/** POL-4: a figure that the liability rests on has since been published, or corrected. */
const outdated: TaskSource = (records, outlook) =>
  spenddownsOf(records)
    .filter(({ month }) => month >= firstMonthInReach(outlook))
    .filter(({ begin, working }) =>
      working.standards.some(
        ({ name, key, value }) => (outlook.standards.find(name, begin, key)?.value ?? value) !== value,
      ),
    )
    .map((decision) => ({
      ...WHERE,
      rule: MISSING_STANDARD,
      text: `The spenddown for ${spanInWords(decision)} rests on a figure that has since changed. Decide it again.`,
      due: null,
    }));

export const spenddownTasks: TaskSource = (records, outlook) => [
  ...undecided(records, outlook),
  ...outdated(records, outlook),
];
