import { Day, Month } from '@shared/kernel/calendar';
import type { Command, Context } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { getProgram, type Program } from '@shared/kernel/packs';
import { includes } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand } from '../members';

/**
 * A case is kept with the member who gives it its name, and has that member's worker, county and address. So one
 * command sees all of it, and it has that member's comments, tasks, letters and history.
 */
export const Case = z.strictObject({
  id: Id,
  opened: Day,
  /** A person of the household. */
  payeeId: Id,
  /** CW-26: never on a letter. */
  hasDomesticViolence: z.boolean(),
});
export type Case = z.infer<typeof Case>;

export const caseKind = defineKind({
  name: 'case',
  format: 1,
  shelf: 'subject',
  schema: Case,
  describe: () => 'Case',
});

/** Room for the longest name that a member can have. */
const FULL_NAME_LIMIT = 80;

export const RELATIONSHIPS = {
  self: 'Head of the case',
  spouse: 'Spouse',
  child: 'Child',
  parent: 'Parent',
  'other-parent': "A child's other parent",
  relative: 'Other relative',
  unrelated: 'Not related',
} as const;
export const Relationship = z.enum(
  Object.keys(RELATIONSHIPS) as (keyof typeof RELATIONSHIPS)[],
  'Choose a relationship.',
);

/** What a case's rules need of a member. `refreshPerson` keeps it in step. */
export const PersonCopy = z.strictObject({
  memberId: Id,
  name: requiredText('the name', FULL_NAME_LIMIT),
  birthDate: Day,
  deathDate: Day.nullable().default(null),
});
export type PersonCopy = z.infer<typeof PersonCopy>;

/** Someone in the household. Each is also a member. */
export const Person = PersonCopy.extend({
  id: Id,
  relationship: Relationship,
  /** The days in the home. */
  begin: Day,
  end: Day.nullable(),
  /** While pregnant. */
  dueMonth: Month.nullable(),
  isVoid: z.boolean().default(false),
});
export type Person = z.infer<typeof Person>;

export const personKind = defineKind({
  name: 'person',
  format: 1,
  shelf: 'subject',
  schema: Person,
  describe: ({ name, relationship }) => `${name}, ${RELATIONSHIPS[relationship].toLowerCase()}`,
});

export const findCase = (records: RecordReader): Case | undefined => records.all(caseKind)[0];

export const getCase = (records: RecordReader): Case =>
  findCase(records) ?? refuse({ rule: INPUT_RULE, message: 'This member has no case. Open one first.' });

/** The head first. It includes those who have left. */
export const personsOf = (records: RecordReader): readonly Person[] =>
  records
    .all(personKind)
    .filter(({ isVoid }) => !isVoid)
    .sort((a, b) => Number(b.relationship === 'self') - Number(a.relationship === 'self'));

export const householdOn = (records: RecordReader, day: Day): Person[] =>
  personsOf(records).filter((person) => includes(person, day));

export const personName = (records: RecordReader, personId: string): string =>
  records.find(personKind, personId)?.name ?? 'Someone who is not on file';

/** For starting something in a program. What is under way can be finished after the office has dropped it. */
export function offeredProgram(
  id: string,
  records: RecordReader,
  { officeId }: Context,
  field = 'program',
): Program {
  const program = getProgram(id);
  refuseIf(program.groups.length === 0 || !records.find(officeKind, officeId)?.programs.includes(id), {
    rule: INPUT_RULE,
    field,
    message: `This office takes no cases for ${program.label}. A supervisor can choose its programs under Settings.`,
  });
  return program;
}

/** A command about the case of `memberId`, which must have been opened. */
export function defineCaseCommand<Input extends { memberId: string }, Result, Given>(
  command: Omit<Command<Input, Result, Given>, 'subject'>,
): Command<Input, Result, Given> {
  return defineMemberCommand({
    ...command,
    decide(input, draft, context) {
      getCase(draft);
      return command.decide(input, draft, context);
    },
  });
}
