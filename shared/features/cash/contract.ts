import { ageOn, Day, latest } from '@shared/kernel/calendar';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { listInWords, optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { checkNotAhead } from '../applications';
import { defineCaseCommand, getCase, type Person, personKind, personName } from '../cases';
import { keyOf } from '../changes';
import { putComment } from '../members';

const CONTRACT_STEPS = {
  part1: 'part 1 of the contract',
  part2: 'part 2 of the contract',
  orientation: 'orientation',
} as const;

export const CONTRACT_STANDINGS = {
  pending: 'It is still to come',
  excused: 'There is good cause',
  refused: 'Refused or failed, without good cause',
} as const;

const Terms = z.strictObject({
  personId: Id,
  part1: Day.nullable().default(null),
  part2: Day.nullable().default(null),
  orientation: Day.nullable().default(null),
  /** Of whatever has no date. */
  standing: keyOf(CONTRACT_STANDINGS).default('pending'),
});

/** CW-54: one adult's personal responsibility contract and orientation. */
const Contract = Terms.extend({ id: Id });
type Contract = z.infer<typeof Contract>;

export const contractKind = defineKind({
  name: 'responsibility-contract',
  format: 1,
  shelf: 'subject',
  schema: Contract,
  describe: ({ personId }, records) => `Contract and orientation of ${personName(records, personId)}`,
});

export const findContract = (records: RecordReader, personId: string): Contract | undefined =>
  records.all(contractKind).find((each) => each.personId === personId);

const STEPS = Object.keys(CONTRACT_STEPS) as (keyof typeof CONTRACT_STEPS)[];

/** What an adult has neither done nor been excused from, in words. */
export const stepsLeft = (contract: Contract | undefined): string[] =>
  contract?.standing === 'excused'
    ? []
    : STEPS.filter((step) => !contract?.[step]).map((step) => CONTRACT_STEPS[step]);

export const isAdult = ({ birthDate }: Person, day: Day, standards: Standards): boolean =>
  ageOn(birthDate, day) >= standards.value('cash_adult_age', day);

/** CW-54: the day from which these people meet every condition, given that they met the others on `otherwise`. */
export function conditionsMet(
  persons: Person[],
  otherwise: Day,
  records: RecordReader,
  standards: Standards,
): Day {
  const adults = persons.filter((person) => isAdult(person, otherwise, standards));
  const days = adults.flatMap(({ id, name }) => {
    const contract = findContract(records, id);
    const left = listInWords(stepsLeft(contract));
    if (left)
      refuse({
        rule: 'CW-54',
        message:
          contract?.standing === 'refused'
            ? `${name} did not complete ${left}, without good cause, so the whole group is ineligible.`
            : `${name} has yet to complete ${left}. Record that first, on the Cash tab.`,
      });
    return STEPS.flatMap((step) => contract?.[step] ?? []);
  });
  return latest(otherwise, ...days);
}

export const recordContract = defineCaseCommand({
  name: 'cash.recordContract',
  title: 'Contract and orientation recorded',
  permission: 'cash.write',
  input: Terms.extend({ memberId: Id, cause: optionalText(300) }),
  decide({ memberId: _, cause, ...terms }, draft, context) {
    const { name } = named(draft, personKind, terms.personId);
    for (const step of STEPS) checkNotAhead(terms[step], context.today, step);
    const was = findContract(draft, terms.personId);
    const standing = STEPS.every((step) => terms[step]) ? 'pending' : terms.standing;
    const { id } = draft.put(contractKind, { ...terms, standing, id: was?.id ?? context.newId() });
    // CW-26: on such a case the flag alone documents an exemption.
    const needsCause =
      standing === 'excused' && was?.standing !== standing && !getCase(draft).hasDomesticViolence;
    refuseIf(needsCause && !cause, { rule: 'CW-54', field: 'cause', message: 'Say what the good cause is.' });
    if (standing === 'excused' && cause)
      putComment(`Good cause for ${name}'s contract or orientation: ${cause}`, draft, context, {
        linkedId: id,
      });
  },
});
