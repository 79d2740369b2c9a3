import { type Day, dayInWords, earliest, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { checkOrder, onward, overlaps } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { v5 } from 'uuid';
import { z } from 'zod';
import { defineMemberCommand, fullName, getMember } from '../members';
import {
  type Case,
  caseKind,
  defineCaseCommand,
  findCase,
  getCase,
  Person,
  PersonCopy,
  personKind,
  personsOf,
  Relationship,
} from './case';
import { coveragesOf } from './coverage';

const [rule, permission] = [INPUT_RULE, 'cases.write'] as const;

/** The member's case, which is opened if there is none. */
export function openedCase(draft: Draft, { today }: Context): Case {
  const found = findCase(draft);
  if (found) return found;
  const { id: memberId, birthDate, deathDate, ...member } = getMember(draft);
  // The same on every workstation, so that work on a case that two of them opened still fits.
  const idOf = (what: string): string => v5(`${what} of ${memberId}`, v5.URL);
  const head = draft.put(personKind, {
    id: idOf('head'),
    memberId,
    name: fullName(member),
    birthDate,
    deathDate,
    relationship: 'self',
    begin: birthDate,
    end: null,
    dueMonth: null,
    isVoid: false,
  });
  return draft.put(caseKind, {
    id: idOf('case'),
    opened: today,
    payeeId: head.id,
    hasDomesticViolence: false,
  });
}

export const openCase = defineMemberCommand({
  name: 'cases.open',
  title: 'Case opened',
  permission,
  input: z.strictObject({ memberId: Id }),
  isDoneIn: (_, records) => findCase(records) !== undefined,
  decide: (_, draft, context) => openedCase(draft, context),
});

/** Whether anyone is covered today or later. From then on, what happens to the household is a change to report. */
export const isCovered = (records: RecordReader, today: Day): boolean =>
  coveragesOf(records).some((each) => overlaps(each, onward(today)));

/** Someone who is a member already. */
export const NewPerson = Person.omit({ id: true, end: true, deathDate: true, isVoid: true }).extend({
  relationship: Relationship.exclude(['self'], 'Choose a relationship.'),
  dueMonth: Person.shape.dueMonth.default(null),
});
export type NewPerson = z.infer<typeof NewPerson>;

/** The same member on some of the same days. */
export const findTwin = (person: Person, records: RecordReader): Person | undefined =>
  personsOf(records).find(
    (each) => each.id !== person.id && each.memberId === person.memberId && overlaps(each, person),
  );

/** `prefix` is where the form holds the person. */
function putChecked(person: Person, draft: Draft, prefix: string): Person {
  const { name, birthDate, begin, dueMonth } = person;
  const afterBirth = `This cannot come before the birth date, ${dayInWords(birthDate)}.`;
  refuseIf(begin < birthDate, { rule, field: `${prefix}begin`, message: afterBirth });
  refuseIf(dueMonth !== null && dueMonth < monthOf(birthDate), {
    rule,
    field: `${prefix}dueMonth`,
    message: afterBirth,
  });
  checkOrder(person, rule, `${prefix}end`);
  refuseIf(findTwin(person, draft) !== undefined, {
    rule,
    field: `${prefix}memberId`,
    message: `${name} is in this household already.`,
  });
  return draft.put(personKind, person);
}

/** For a form that holds these fields under `person`. */
export const putPerson = (person: NewPerson, draft: Draft, { newId }: Context): Person =>
  putChecked({ ...person, id: newId(), end: null, deathDate: null, isVoid: false }, draft, 'person.');

export const addPerson = defineCaseCommand({
  name: 'cases.addPerson',
  title: 'Person added to the household',
  permission,
  input: z.strictObject({ memberId: Id, person: NewPerson }),
  decide({ person }, draft, context) {
    const added = putPerson(person, draft, context);
    if (isCovered(draft, context.today))
      draft.warn({
        rule: 'CW-27',
        message:
          'This gives no coverage, and tests nobody again. If the person has just joined the household, record that as a change instead.',
      });
    return added;
  },
});

/** The person that an input names. */
export function namedPerson(records: RecordReader, id: string): Person {
  const person = named(records, personKind, id);
  refuseIf(person.isVoid, {
    rule,
    message: `${person.name} was entered by mistake, and is not in the household.`,
  });
  return person;
}

export const correctPerson = defineCaseCommand({
  name: 'cases.correctPerson',
  title: 'Person of the household corrected',
  permission,
  input: z.strictObject({
    memberId: Id,
    id: Id,
    relationship: Relationship,
    begin: Person.shape.begin,
    end: Person.shape.end.default(null),
    dueMonth: NewPerson.shape.dueMonth,
  }),
  decide({ memberId: _, ...entered }, draft, { today }) {
    const was = namedPerson(draft, entered.id);
    refuseIf((was.relationship === 'self') !== (entered.relationship === 'self'), {
      rule,
      field: 'relationship',
      message: 'The head of a case is the member whose name it has, and nobody else.',
    });
    const person = putChecked({ ...was, ...entered }, draft, '');
    if (person.end && person.end !== was.end && isCovered(draft, today))
      draft.warn({
        rule: 'CW-27',
        message:
          'This ends no coverage, and sends no notice. If the person has just left, record that as a change instead.',
      });
    return person;
  },
});

export const voidPerson = defineCaseCommand({
  name: 'cases.voidPerson',
  title: 'Person entered by mistake',
  permission,
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft) {
    const person = namedPerson(draft, id);
    const { name, relationship } = person;
    refuseIf(relationship === 'self', { rule, message: 'The head of a case cannot be taken off it.' });
    refuseIf(getCase(draft).payeeId === id, {
      rule,
      message: `${name} is the payee. Choose another payee first.`,
    });
    refuseIf(
      coveragesOf(draft).some(({ personId }) => personId === id),
      {
        rule: 'CW-37',
        message: `${name} has had coverage on this case. Record that they left the household instead.`,
      },
    );
    draft.put(personKind, { ...person, isVoid: true });
  },
});

/** A command sees one member, so the case gets this after one of its members has changed or was merged. */
export const refreshPerson = defineCaseCommand({
  name: 'cases.refreshPerson',
  title: "Household brought into step with a member's record",
  permission,
  input: z.strictObject({ memberId: Id, id: Id, copy: PersonCopy }),
  // Nobody typed it, and what still differs is found again.
  isDoneIn: () => true,
  decide({ memberId, id, copy }, draft) {
    const was = namedPerson(draft, id);
    refuseIf(was.relationship === 'self' && copy.memberId !== memberId, {
      rule,
      message: 'The head of a case is the member whose name it has, and nobody else.',
    });
    const isFromBirth = was.begin === was.birthDate || was.begin < copy.birthDate;
    const begin = isFromBirth ? earliest(copy.birthDate, was.end ?? copy.birthDate) : was.begin;
    draft.put(personKind, { ...was, ...copy, begin });
  },
});

export const choosePayee = defineCaseCommand({
  name: 'cases.choosePayee',
  title: 'Payee chosen',
  permission,
  input: z.strictObject({ memberId: Id, payeeId: Id }),
  decide({ payeeId }, draft, { today }) {
    const [was, person] = [getCase(draft), namedPerson(draft, payeeId)];
    refuseIf(payeeId !== was.payeeId && isCovered(draft, today), {
      rule: 'CW-31',
      message: 'This case has coverage, so a new payee is a change to record.',
    });
    refuseIf(person.deathDate !== null || !overlaps(person, onward(today)), {
      rule,
      field: 'payeeId',
      message: `${person.name} is no longer in the household.`,
    });
    draft.put(caseKind, { ...was, payeeId });
  },
});

/** CW-26: the flag is all that is kept, so this takes no reason. */
export const flagDomesticViolence = defineCaseCommand({
  name: 'cases.flagDomesticViolence',
  title: 'Domestic violence flag changed',
  permission,
  input: z.strictObject({ memberId: Id, hasDomesticViolence: z.boolean() }),
  decide({ hasDomesticViolence }, draft) {
    draft.put(caseKind, { ...getCase(draft), hasDomesticViolence });
  },
});
