import type { LevelCode } from '@shared/features/level-of-care';
import { addMember, getMember, updateMember } from '@shared/features/members';
import { saveWorker } from '@shared/features/office';
import { addProvider, providerIdFor, providerKind } from '@shared/features/providers';
import { earliest } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { ProviderNumber } from '@shared/kernel/identifiers';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { officeKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { type Finding, parseOrRefuse, Refused } from '@shared/kernel/refusal';
import { madeUpMemberNumber, openTrialOffice, providerTypeOf } from '@shared/sample';
import type { FileBudget } from '../input/file-budget';
import { supposing } from '../input/what-if';
import type { History } from './history';

const TOWN = { city: 'Sampleton', state: 'VA', zip: '24000' };
const BIRTH_DATE = '1935-01-01';

/** The command under a budget's own locality and what-if figures. It stays one decision, so a refusal undoes all. */
function under<Input, Result, Given>(
  { locality, standards }: FileBudget,
  command: Command<Input, Result, Given>,
): Command<Input, Result, Given> {
  return {
    ...command,
    decide(input, draft, context) {
      if (locality) {
        const { id: memberId, deathDate: _, mergedInto: __, ...particulars } = getMember(draft);
        updateMember.decide({ ...particulars, memberId, locality, fields: ['locality'] }, draft, context);
      }
      return command.decide(input, draft, { ...context, standards: supposing(context.standards, standards) });
    },
  };
}

/** One member in an office of their own, with whatever the history leaves out made up. Its methods throw `Refused`. */
export class Trial {
  readonly office: MemoryOffice;
  readonly memberId: string;
  /** What the latest step has to say, although it was not refused. */
  remark: Finding | undefined;
  private readonly supervisorId: string;

  constructor({ member, steps }: History) {
    const office = openTrialOffice(steps[0]?.on ?? member.eligibleFrom);
    const { officeId } = office;
    const workerId = office.newId();
    office.must(saveWorker, {
      officeId,
      id: workerId,
      name: 'Dana Exampleton',
      role: 'worker',
      active: true,
    });
    this.supervisorId = office.workerId;
    office.workerId = workerId;
    this.office = office;
    this.memberId = office.newId();
    this.run(addMember, {
      memberId: this.memberId,
      workerId,
      number: member.id ?? madeUpMemberNumber(1),
      firstName: member.firstName,
      lastName: member.lastName,
      birthDate: earliest(BIRTH_DATE, member.eligibleFrom, office.today),
      locality: member.locality ?? this.records.get(officeKind, officeId).locality,
      address: { line1: '1 Sample Lane', ...TOWN },
      eligibility: {
        aidCategory: member.aidCategory,
        begin: member.eligibleFrom,
        end: member.eligibleThrough,
      },
    });
  }

  get records(): Records {
    return this.office.recordsOf(this.memberId);
  }

  /** Warnings count as confirmed. */
  run<Input, Result, Given>(
    command: Command<Input, Result, Given>,
    given: NoInfer<Given>,
    budget: FileBudget | null = null,
  ): Result {
    const outcome = this.office.run(budget ? under(budget, command) : command, given);
    if (!outcome.ok) throw new Refused(outcome.refusals);
    return outcome.result;
  }

  asSupervisor<Result>(work: () => Result): Result {
    const { workerId } = this.office;
    this.office.workerId = this.supervisorId;
    try {
      return work();
    } finally {
      this.office.workerId = workerId;
    }
  }

  /** Puts the provider on file when it is first named. */
  providerId(typed: string, code?: LevelCode): string {
    const number = parseOrRefuse(ProviderNumber, typed);
    const id = providerIdFor(number);
    if (!this.records.find(providerKind, id)) {
      this.run(addProvider, {
        number,
        name: `Sample Provider ${number}`,
        type: code ? providerTypeOf(code) : 'other',
        address: { line1: '200 Example Road', ...TOWN },
      });
    }
    return id;
  }
}
