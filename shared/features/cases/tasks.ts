import { addDays, dayInWords } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import type { Adverse, CaseAction } from './action';
import { findCase, personsOf } from './case';
import { coveragesOf } from './coverage';
import { findTwin } from './household';
import { untoldActions } from './told';

const place = 'case/household';
export const HOUSEHOLDS = 'Households';

/** Those whose notice has yet to be issued, the most pressing first. */
export const untoldAdverse = (records: RecordReader): (CaseAction & { adverse: Adverse })[] =>
  untoldActions(records)
    .flatMap(({ adverse, ...action }) => (adverse ? { ...action, adverse } : []))
    .sort((a, b) => a.adverse.mailBy.localeCompare(b.adverse.mailBy));

/** CW-37 */
const lateNotices = (records: RecordReader): Task[] =>
  untoldAdverse(records).map(({ about, adverse: { mailBy, effective } }) => ({
    group: 'Actions to move',
    rule: 'CW-37',
    text: `The notice was not mailed by ${dayInWords(mailBy)}, so this cannot take effect on ${dayInWords(effective)}. Move it to a later month: ${about}`,
    due: addDays(mailBy, 1),
    from: addDays(mailBy, 1),
    place,
  }));

/** A death ends no coverage by itself, since the household must be told. */
function deaths(records: RecordReader): Task[] {
  const open = coveragesOf(records).filter(({ end }) => end === null);
  return personsOf(records).flatMap(({ id, name, deathDate }): Task[] => {
    const steps = [
      open.some(({ personId }) => personId === id) && 'Close their coverage.',
      findCase(records)?.payeeId === id &&
        open.some(({ personId }) => personId !== id) &&
        'Record a new payee.',
    ].filter(Boolean);
    if (!deathDate || steps.length === 0) return [];
    const text = `${name} died on ${dayInWords(deathDate)}. ${steps.join(' ')}`;
    return [{ group: HOUSEHOLDS, rule: 'CW-27', text, due: null, place }];
  });
}

/** A merge can leave one member in a household twice. */
const twins = (records: RecordReader): Task[] =>
  [...new Set(personsOf(records).flatMap((person) => (findTwin(person, records) ? person.name : [])))].map(
    (name) => ({
      group: HOUSEHOLDS,
      rule: 'ID-5',
      text: `${name} is in the household twice. Mark one as entered by mistake, or correct the days in the home.`,
      due: null,
      place,
    }),
  );

export const caseTasks: TaskSource = (records) =>
  findCase(records) ? [...lateNotices(records), ...deaths(records), ...twins(records)] : [];
