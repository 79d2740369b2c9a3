import { addMonths, type Day, firstDayOf, type Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formName, formToIssue } from '@shared/kernel/forms';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { actionsOf, defineCaseCommand, namedPerson, type Person, personsOf, putAction } from '../cases';
import { programsFrom } from './in-force';
import { runsClock } from './pack-rules';

export const requestsFor = (sourceId: string, records: RecordReader): Day[] =>
  actionsOf(records).flatMap((action) =>
    action.what === 'request' && action.sourceId === sourceId ? action.day : [],
  );

/** Without `days`, it is the second request. */
export function askForShelterCosts(
  changeId: string,
  days: number | null,
  draft: Draft,
  context: Context,
): void {
  const { today, standards } = context;
  const food =
    programsFrom(draft, today).find(({ kind }) => kind === 'food') ??
    refuse({ rule: 'CW-30', message: 'The household no longer has SNAP, so this is not needed.' });
  putAction(
    {
      program: food.id,
      what: 'request',
      about: `Asks ${days === null ? 'again ' : ''}for the new home's costs (${formName(days === null ? 'checklist' : 'shelter-costs', today, standards)}).`,
      sourceId: changeId,
      catalogue: 'changes',
      headline: { key: 'shelter' },
      sentences: [
        days === null ? { key: 'shelter.again' } : { key: 'shelter.text', blanks: { days: String(days) } },
      ],
      items: [{ key: 'shelter.rent' }, { key: 'shelter.utilities' }, { key: 'shelter.people' }],
    },
    draft,
    context,
  );
}

type Expecting = Person & { dueMonth: Month };

/** Those in the home who are pregnant. */
export const expectingIn = (records: RecordReader): Expecting[] =>
  personsOf(records).flatMap(({ dueMonth, ...person }) =>
    dueMonth && !person.end ? { ...person, dueMonth } : [],
  );

/** CW-32: the letter goes in the month before the due month. */
export const asksFrom = ({ dueMonth }: Expecting): Day => firstDayOf(addMonths(dueMonth, -1));

export const findAskedOn = (person: Expecting, records: RecordReader): Day | undefined =>
  requestsFor(person.id, records).find((day) => day >= asksFrom(person));

/** The program under whose pack the family is written to. */
export const findBirthProgram = (records: RecordReader, day: Day): string | undefined =>
  programsFrom(records, day).find(({ id }) => runsClock('newborn_add', id, day))?.id;

export const askAboutBirth = defineCaseCommand({
  name: 'changes.askAboutBirth',
  title: 'Family asked to report a birth',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, personId: Id }),
  decide({ personId }, draft, context) {
    const { today, standards } = context;
    const [rule, { name }] = ['CW-32', namedPerson(draft, personId)];
    const person =
      expectingIn(draft).find(({ id }) => id === personId) ??
      refuse({ rule, message: `No due month is on file for ${name}.` });
    refuseIf(today < asksFrom(person), {
      rule,
      message: 'This letter goes in the month before the due month.',
    });
    refuseIf(findAskedOn(person, draft) !== undefined, {
      rule,
      message: 'The family has been asked already.',
    });
    return putAction(
      {
        program:
          findBirthProgram(draft, today) ??
          refuse({ rule, message: 'No program of this case asks for this letter.' }),
        what: 'request',
        about: `Asks for word of the birth (${formToIssue('birth-report', today, standards)}).`,
        sourceId: personId,
        catalogue: 'changes',
        headline: { key: 'birth' },
        sentences: [{ key: 'birth.text', blanks: { name, month: { month: person.dueMonth } } }],
        items: [{ key: 'birth.name' }, { key: 'birth.day' }],
      },
      draft,
      context,
    );
  },
});
