import type { Day } from '@shared/kernel/calendar';
import { monthOf } from '@shared/kernel/calendar';
import type { Command, Outcome } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Records } from '@shared/kernel/records';
import type { Finding } from '@shared/kernel/refusal';
import type { Role } from '@shared/kernel/roles';
import { Standards } from '@shared/kernel/standards';
import type { Task } from '@shared/kernel/task';
import { openTrialOffice } from '@shared/sample/trial-office';
import { LETTER_TYPES, memberTasks } from '.';
import { type Letter, markMailed, type QueuedLetter, queueOf } from './letters';
import { admit, billingAuthorization, type Care, correctCare } from './level-of-care';
import { addMember } from './members';
import { saveWorker } from './office';
import { addProvider } from './providers';

type Given<Of> = Of extends Command<infer _Input, infer _Result, infer Entered> ? Entered : never;
export type MemberGiven = Given<typeof addMember>;
export type CareGiven = Omit<Given<typeof admit>, 'memberId'>;

export const ADDRESS = { line1: '12 Example Lane', city: 'Sampleton', state: 'VA', zip: '24000' };

export const MANOR = {
  number: '1154378347',
  name: 'Sample Manor Nursing Center',
  type: 'nursing-facility',
  address: { ...ADDRESS, line1: '400 Specimen Road', line2: 'Suite 2' },
} as const;

export function particulars(office: MemoryOffice): MemberGiven {
  return {
    memberId: office.newId(),
    number: '250-163451-111',
    firstName: 'Ada',
    middleName: 'Beth',
    lastName: 'Example',
    birthDate: '1936-05-04',
    ssn: '728-01-0001',
    locality: '161',
    workerId: office.workerId,
    address: ADDRESS,
  };
}

export function hire(office: MemoryOffice, role: Role): string {
  const id = office.newId();
  office.must(saveWorker, { officeId: office.officeId, id, name: `Trial ${role}`, role, active: true });
  return id;
}

export const refusalsOf = (outcome: Outcome): Finding[] => (outcome.ok ? [] : outcome.refusals);

function warningsOf(outcome: Outcome): Finding[] {
  if (!outcome.ok) throw new Error(`Refused: ${JSON.stringify(outcome.refusals)}`);
  return outcome.warnings;
}

/** "LOC-3 begin": which rule spoke, and beside which field. */
const cited = (findings: Finding[]): string[] =>
  findings.map(({ rule, field }) => (field ? `${rule} ${field}` : rule));
export const refused = (outcome: Outcome): string[] => cited(refusalsOf(outcome));
export const warned = (outcome: Outcome): string[] => cited(warningsOf(outcome));

type AboutMember = { memberId: string } | { subject: string };

/** A command's input with the member in it, whom the commands of letters call their subject. */
export const about = (memberId: string, { name }: { name: string }, given: object): object => ({
  ...given,
  [name.startsWith('letters.') ? 'subject' : 'memberId']: memberId,
});

/** An office with two providers and one member, eligible from 2016 on in `aidCategory` unless that is null. */
export class TrialCase {
  readonly office: MemoryOffice;
  readonly memberId: string;
  readonly manor: string;
  readonly haven: string;

  constructor(
    aidCategory: string | null = '020',
    member: Partial<MemberGiven> = {},
    today: Day = '2016-03-14',
  ) {
    this.office = openTrialOffice(today);
    this.manor = this.office.must(addProvider, MANOR);
    this.haven = this.office.must(addProvider, { ...MANOR, number: '1447312525', name: 'Mock Haven' });
    const eligibility = aidCategory ? { aidCategory, begin: '2016-01-01' } : null;
    const given = { ...particulars(this.office), eligibility, ...member };
    this.office.must(addMember, given);
    this.memberId = given.memberId;
  }

  get records(): Records {
    return this.office.recordsOf(this.memberId);
  }

  get tasks(): Task[] {
    const outlook = { month: monthOf(this.office.today), standards: Standards.shipped };
    return memberTasks.compute(this.records, outlook) ?? [];
  }

  get queue(): QueuedLetter[] {
    return queueOf(this.records, LETTER_TYPES, Standards.shipped);
  }

  run<Input, Result, Entered extends AboutMember>(
    command: Command<Input, Result, Entered>,
    given: NoInfer<Omit<Entered, 'memberId' | 'subject'>>,
  ): Outcome<Result> {
    return this.office.run(command, about(this.memberId, command, given) as Entered);
  }

  must<Input, Result, Entered extends AboutMember>(
    command: Command<Input, Result, Entered>,
    given: NoInfer<Omit<Entered, 'memberId' | 'subject'>>,
  ): Result {
    return this.office.must(command, about(this.memberId, command, given) as Entered);
  }

  /** Nursing facility care at the manor from March 10, 2016, but for `changes`. */
  terms(changes: Partial<CareGiven> = {}): CareGiven {
    return { code: '1', providerId: this.manor, begin: '2016-03-10', ...changes };
  }

  admit(changes: Partial<CareGiven> = {}): Care {
    return this.must(admit, this.terms(changes));
  }

  correct({ status: _, pendCategory: __, ...care }: Care, changes: Partial<CareGiven>): Outcome<Care> {
    return this.run(correctCare, { ...care, ...changes });
  }

  /** Issues the billing authorization that is due for a level of care. */
  issue({ id }: Care): Letter {
    const [letter] = this.must(billingAuthorization.issue, { key: id });
    if (!letter) throw new Error('No letter was written');
    return letter;
  }

  mail(letter: Letter): void {
    this.must(markMailed, { letterId: letter.id, day: this.office.today });
  }
}
