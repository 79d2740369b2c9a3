import type { Day } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { officeKind } from '@shared/kernel/office';
import { PROGRAMS } from '@shared/kernel/packs';
import { madeUpMemberNumber, mailDueLetters, openTrialOffice } from '@shared/sample';
import { z } from 'zod';
import { addMember } from '../members';
import { updateOffice } from '../office';
import { about, particulars } from '../office.fixture';
import { personsOf } from './case';
import { putCoverage } from './coverage';
import { addPerson, openCase } from './household';

/** Ada Example's case, in a made-up office that uses every program. */
export class TrialCase {
  readonly office: MemoryOffice;
  readonly memberId: string;
  /** Ada, as a person of the household. */
  readonly headId: string;

  constructor(today: Day, member: object = {}) {
    this.office = openTrialOffice(today);
    const office = this.office.recordsOf(this.office.officeId).get(officeKind, this.office.officeId);
    this.office.must(updateOffice, {
      ...office,
      programs: PROGRAMS.map(({ id }) => id),
      fields: ['programs'],
    });
    const given = { ...particulars(this.office), eligibility: null, ...member };
    this.memberId = given.memberId;
    this.office.must(addMember, given);
    this.headId = this.must(openCase, {}).payeeId;
  }

  get records() {
    return this.office.recordsOf(this.memberId);
  }

  on(today: Day): this {
    this.office.today = today;
    return this;
  }

  run(command, given: object) {
    return this.office.run(command, about(this.memberId, command, given));
  }

  must(command, given: object) {
    return this.office.must(command, about(this.memberId, command, given));
  }

  /** Adds a member, and gives them as a person of the household. */
  add(firstName: string, relationship: string, birthDate: Day, more: object = {}) {
    const number = madeUpMemberNumber(7, personsOf(this.records).length + 1);
    const member = {
      ...particulars(this.office),
      number,
      firstName,
      middleName: '',
      birthDate,
      ssn: null,
      eligibility: null,
    };
    this.office.must(addMember, member);
    const person = {
      memberId: member.memberId,
      name: `${firstName} Example`,
      birthDate,
      relationship,
      begin: birthDate,
    };
    return this.must(addPerson, { person: { ...person, ...more } });
  }

  /** Sets something up without the command that would. */
  arrange<Result>(write: (draft: Draft, context: Context) => Result): Result {
    const decide = (_, draft: Draft, context: Context) => write(draft, context);
    const step = {
      name: 'trial.arrange',
      title: 'Arranged',
      permission: 'cases.write',
      input: z.object({}),
    } as const;
    return this.office.must(defineCommand({ ...step, subject: () => this.memberId, decide }), {});
  }

  /** Ada's, unless `more` names a person. */
  cover(group: string, begin: Day, more: object = {}) {
    const program = PROGRAMS.find(({ groups }) => groups.some(({ id }) => id === group))?.id;
    return this.arrange((draft, context) =>
      putCoverage(
        { id: context.newId(), personId: this.headId, program, group, begin, ...more },
        draft,
        context,
      ),
    );
  }

  mail() {
    return mailDueLetters(this.office, this.memberId);
  }
}
