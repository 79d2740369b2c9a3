import { decide } from '@shared/kernel/command';
import { type Runner, ranOf } from '@shared/kernel/runner';
import { latestEdition } from '@shared/kernel/standards';
import { madeUpMemberNumber } from '@shared/sample';
import { admit } from '../level-of-care';
import { addMember } from '../members';
import { type CareGiven, MANOR, particulars, TrialCase } from '../office.fixture';
import {
  type Entered,
  enterRequest,
  type Follower,
  type Order,
  type OwnershipRequest,
  ownershipInquiry,
  type Reach,
  type Run,
  requestKind,
  runRequest,
  type Survey,
  takeSurvey,
} from '.';

export const ENTERED: Entered = {
  oldNumber: MANOR.number,
  oldSite: '01',
  newNumber: '1447312525',
  newSite: '01',
  date: '2016-07-01',
  code: '1',
};

const UNWATCHED: Follower = { watch: () => ({}) };

/** An office on July 5, 2016. The manor went to Mock Haven on the first. */
export class Sale extends TrialCase {
  readonly members = [this.memberId];

  constructor(aidCategory = '020') {
    super(aidCategory, {}, '2016-07-05');
  }

  get order(): Order {
    const [from, to] = [this.manor, this.haven];
    return {
      from: { providerId: from, site: '01' },
      to: { providerId: to, site: '01' },
      date: '2016-07-01',
      code: '1',
    };
  }

  /** A further member, whose ID is higher than those before. */
  addResident(lastName: string, care: Partial<CareGiven> = {}): string {
    const number = madeUpMemberNumber(this.members.length);
    const eligibility = { aidCategory: '020', begin: '2016-01-01' };
    const member = { ...particulars(this.office), lastName, number, ssn: null, eligibility };
    this.office.must(addMember, member);
    this.office.must(admit, { ...this.terms(care), memberId: member.memberId });
    this.members.push(member.memberId);
    return member.memberId;
  }

  enter(entered: Partial<Entered> = {}): OwnershipRequest {
    return this.office.must(enterRequest, { ...ENTERED, ...entered, id: this.office.newId() });
  }

  request(id: string): OwnershipRequest {
    return this.office.recordsOf(id).get(requestKind, id);
  }

  /** It saves one member at a time, so that a run can be stopped between any two. */
  get reach(): Reach {
    const { office } = this;
    const { officeId, workerId, today: day } = office;
    const runner: Runner = {
      step: 1,
      run: async (command, inputs, isTrial) =>
        inputs.map((input) => {
          if (!isTrial) return ranOf(office.run(command, input));
          const records = office.recordsOf(command.subject(input));
          const occasion = { id: office.newId(), workerId, officeId, day, edition: latestEdition(records) };
          return ranOf(decide(command, input, records, occasion));
        }),
    };
    return {
      find: async (order) => ({
        members: this.members.flatMap((subject) =>
          ownershipInquiry
            .answer(order, office.recordsOf(subject))
            .map((row) => ({ ...row, subject, officeId, officeName: 'Trial County' })),
        ),
        unread: 0,
      }),
      runnerFor: () => runner,
      save: async (command, input) => void office.must(command, input),
    };
  }

  async preview(id: string): Promise<Survey> {
    const { order } = this.request(id);
    const survey = order && (await takeSurvey(order, this.reach, UNWATCHED));
    if (!survey) throw new Error('The request has no order');
    return survey;
  }

  async carryOut(id: string, follower = UNWATCHED, previewed?: Survey): Promise<Run | undefined> {
    const { order, status } = this.request(id);
    if (!order) throw new Error('The request has no order');
    return runRequest({ id, order, status }, previewed ?? (await this.preview(id)), this.reach, follower);
  }
}
