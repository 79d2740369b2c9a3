import {
  addDays,
  addMonths,
  type Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  lastDayOf,
  type Month,
  monthOf,
} from '@shared/kernel/calendar';
import { getGroup, getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { listInWords } from '@shared/kernel/text';
import { adverseDates, findCase, personKind, personName } from '../cases';
import { type CaseChange, CHANGE_TYPES, changeLabel, changesOf, STEPS, type Step } from './change';
import { closable } from './closable';
import { expectedOf } from './expected';
import { hearingTasks } from './hearing';
import { groupRules } from './pack-rules';
import { asksFrom, expectingIn, findAskedOn, findBirthProgram, requestsFor } from './requests';
import { type Awaited, awaitingTest } from './retest';

const place = 'case/changes';
const [FOLLOW_UP, TO_TEST, ENDING] = [
  'Changes to follow up',
  'Eligibility to test again',
  'Coverage to close or move',
];

/** As far as Today looks ahead. A newborn's age limit need not be in its summary. */
const LOOK_AHEAD_MONTHS = 12;

/** The month in which someone turns `age`. */
export const monthOfAge = (birthDate: Day, age: number): Month => addMonths(monthOf(birthDate), 12 * age);

function stepTask(change: CaseChange, { name, clock }: Step, records: RecordReader): Task {
  const { rule, text } = STEPS[name];
  const about = `${changeLabel(change, records)} on ${dayInWords(change.occurred)}.`;
  const task = {
    group: name === 'add-newborn' ? 'Newborns to add' : FOLLOW_UP,
    rule,
    due: clock?.due ?? null,
    place,
  };
  if (name !== 'shelter-form') return { ...task, text: `${text}. ${about}` };
  const more =
    requestsFor(change.id, records).length > 1 ? 'They have been asked twice.' : 'If it is late, ask again.';
  return { ...task, text: `${text}. ${more} ${about}` };
}

const steps: TaskSource = (records) =>
  changesOf(records).flatMap((change) =>
    change.steps.filter(({ done }) => !done).map((step) => stepTask(change, step, records)),
  );

const retests: TaskSource = (records, { month }) => {
  const all = awaitingTest(records, firstDayOf(month));
  const namesOf = (some: Awaited[]): string =>
    listInWords([...new Set(some.map(({ coverage }) => personName(records, coverage.personId)))]);
  const [failed, waiting] = [all.filter((each) => each.hasFailed), all.filter((each) => !each.hasFailed)];
  const tasks = [...new Set(waiting.map(({ from }) => from))].map((from): Task => {
    const some = waiting.filter((each) => each.from === from);
    const causes = new Set(
      some.flatMap(({ changes }) => changes.map(({ type }) => `${CHANGE_TYPES[type]}.`)),
    );
    return {
      group: TO_TEST,
      rule: 'CW-27',
      text: `${[...causes].join(' ')} Test Medicaid again for ${namesOf(some)}.`,
      due: null,
      from,
      place,
    };
  });
  if (failed.length === 0) return tasks;
  const text = `The new test found ${namesOf(failed)} no longer eligible. Test the other groups, and close the coverage if none fits.`;
  return [...tasks, { group: ENDING, rule: 'CW-40', text, due: null, place }];
};

const expected: TaskSource = (records) =>
  expectedOf(records).map(({ on, text, ...change }) => ({
    group: 'Expected changes',
    rule: 'CW-27',
    text: `${change.personId ? `${personName(records, change.personId)}: ` : ''}${text}`,
    due: on,
    from: firstDayOf(monthOf(addDays(on, -1))),
    place,
  }));

const births: TaskSource = (records, { month }) =>
  expectingIn(records).flatMap((person): Task[] => {
    if (!findBirthProgram(records, firstDayOf(month))) return [];
    const [from, { name, dueMonth }] = [asksFrom(person), person];
    const task = { group: 'Births due', rule: 'CW-32', place };
    if (month > dueMonth)
      return [
        {
          ...task,
          text: `${name} was due in ${formatMonth(dueMonth)}. Find out about the birth.`,
          due: null,
        },
      ];
    if (findAskedOn(person, records)) return [];
    return [
      {
        ...task,
        text: `${name} is due in ${formatMonth(dueMonth)}. Ask the family to report the birth.`,
        due: lastDayOf(monthOf(from)),
        from,
      },
    ];
  });

/** CW-34 and CW-41: each shows from the month before its last, and is due when its notice is. */
const endings: TaskSource = (records, { month, standards }) => {
  const first = firstDayOf(month);
  return closable(records, first).flatMap(({ personId, program, group, end }): Task[] => {
    const [{ lasts, underAge }, { name, birthDate }] = [
      groupRules(group, first),
      records.get(personKind, personId),
    ];
    const task = (rule: string, last: Month, text: string): Task[] => {
      if (last > addMonths(month, LOOK_AHEAD_MONTHS)) return [];
      const due =
        last < month
          ? lastDayOf(last)
          : adverseDates(getProgram(program), firstDayOf(last), standards).mailBy;
      return [{ group: ENDING, rule, text, due, from: firstDayOf(addMonths(last, -1)), place }];
    };
    const { label } = getGroup(group);
    if (lasts && end)
      return task(
        'CW-41',
        monthOf(end),
        `${label} for ${name} ends on ${dayInWords(end)}. Test the other groups, and move or close it.`,
      );
    if (
      underAge === undefined ||
      changesOf(records).some((each) => each.type === 'age-limit' && each.personId === personId)
    )
      return [];
    const last = monthOfAge(birthDate, underAge);
    return task(
      'CW-34',
      last,
      `${name} turns ${underAge} in ${formatMonth(last)}, the limit of the group "${label}". Test the other groups, unless they are an inpatient.`,
    );
  });
};

export const changeTasks: TaskSource = (records, outlook) =>
  findCase(records)
    ? [steps, retests, expected, births, endings, hearingTasks].flatMap((source) => source(records, outlook))
    : [];
