import { type Day, type Month, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { type Command, defineCommand, type Outcome } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { plainMoney, sum } from '@shared/kernel/money';
import { Worker, workerKind } from '@shared/kernel/office';
import { touchesMonth } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { Finding } from '@shared/kernel/refusal';
import type { Role } from '@shared/kernel/roles';
import { Standards } from '@shared/kernel/standards';
import type { Task } from '@shared/kernel/task';
import { openTrialOffice } from '@shared/sample/trial-office';
import type { z } from 'zod';
import { type DueLetter, type Letter, markMailed } from '../letters';
import { admit, type LevelCode } from '../level-of-care';
import { addMember, type Particulars } from '../members';
import { about } from '../office.fixture';
import { addProvider, providerIdFor } from '../providers';
import {
  activeSegments,
  Budget,
  changePatientPay,
  noticeOfObligation,
  patientPayFeature,
  type Segment,
  setPatientPay,
} from '.';

const PROVIDERS = [
  { number: '1154378347', name: 'Maple Example Nursing Center', type: 'nursing-facility' },
  { number: '1205942703', name: 'Oak Example Manor', type: 'nursing-facility' },
  { number: '1447312525', name: 'Helping Example Home Care', type: 'waiver' },
  { number: '0087008261', name: 'Kindly Example Aides', type: 'waiver' },
  { number: '1234567893', name: 'Quiet Example Hospice', type: 'hospice' },
  { number: '1245319599', name: 'Valley Example PACE', type: 'pace' },
] as const;
export const MAPLE = providerIdFor(PROVIDERS[0].number);
export const OAK = providerIdFor(PROVIDERS[1].number);
export const HELPING = providerIdFor(PROVIDERS[2].number);
export const KINDLY = providerIdFor(PROVIDERS[3].number);
export const QUIET = providerIdFor(PROVIDERS[4].number);
export const VALLEY = providerIdFor(PROVIDERS[5].number);

export const addressOn = (line1: string) =>
  ({ line1, city: 'Sampleton', state: 'VA', zip: '24000' }) as const;

export const cents = (dollars: number): number => Math.round(dollars * 100);

export type Facts = Partial<Omit<z.input<typeof Budget>, 'jobs'>> & { earned?: number };

const COUNTS = ['hoursPerWeek', 'hoursOfCare', 'householdSize', 'months', 'days'];

/** A facility budget unless it says otherwise, written in dollars and whole percent. */
export function budget({ earned, ...facts }: Facts): Budget {
  const scaled = JSON.parse(JSON.stringify(facts), (name, value) =>
    typeof value === 'number' && !COUNTS.includes(name) ? cents(value) : value,
  );
  const jobs = earned ? [{ amount: cents(earned) }] : [];
  return Budget.parse({ setting: 'NF', jobs, ...scaled });
}

export const refusalOf = (outcome: Outcome): Finding | undefined =>
  outcome.ok ? undefined : outcome.refusals[0];

type Own<Given> = Omit<Given, 'memberId' | 'subject'>;
type GivenTo<Each extends { input: z.ZodType }> = Own<z.input<Each['input']>>;

/** An office cannot give the headquarters role, so the tests appoint their own workers. */
const appoint = defineCommand({
  name: 'trial.appoint',
  title: 'Worker appointed',
  permission: 'members.view',
  input: Worker,
  subject: ({ id }) => id,
  decide: (worker, draft) => draft.put(workerKind, worker),
});

export type Opening = {
  today: Day;
  /** When eligibility and care begin. */
  since: Day;
  /** Null for a member who has not been admitted. */
  care?: { code: LevelCode; providerId: string | null } | null;
  aidCategory?: string;
  member?: Partial<z.input<typeof Particulars>>;
};

export const WAIVER = { code: '9', providerId: HELPING } as const;

/** One made-up member in a made-up office, and what a worker can do and see about them. */
export class Casework {
  readonly office: MemoryOffice;
  readonly memberId: string;

  constructor({
    today,
    since,
    care = { code: '1', providerId: MAPLE },
    aidCategory = '020',
    member,
  }: Opening) {
    this.office = openTrialOffice(today);
    this.memberId = this.office.newId();
    for (const provider of PROVIDERS) {
      this.office.must(addProvider, { ...provider, address: addressOn('1 Example Way') });
    }
    this.must(addMember, {
      number: '000000000018',
      firstName: 'Ada',
      lastName: 'Sample',
      birthDate: '1935-04-02',
      locality: '770',
      workerId: this.office.workerId,
      address: addressOn('12 Example Lane'),
      eligibility: { aidCategory, begin: since },
      ...member,
    });
    if (care) this.must(admit, { ...care, begin: since });
  }

  /** A member whose first determination was entered and mailed on the first day of care. */
  static notified(since: Day, facts: Facts, opening: Partial<Opening> = {}): Casework {
    const work = new Casework({ today: since, since, ...opening });
    work.must(setPatientPay, { reason: 'IA', begin: since, budget: budget(facts) });
    work.mail();
    return work;
  }

  on(day: Day): this {
    this.office.today = day;
    return this;
  }

  /** Hands the keyboard to a new worker. */
  as(role: Role): this {
    const id = this.office.newId();
    this.office.must(appoint, { id, name: 'Pat Sample', role, active: true });
    this.office.workerId = id;
    return this;
  }

  run<Input, Result, Given>(command: Command<Input, Result, Given>, given: Own<Given>): Outcome<Result> {
    return this.office.run(command, about(this.memberId, command, given) as Given);
  }

  must<Input, Result, Given>(command: Command<Input, Result, Given>, given: Own<Given>): Result {
    return this.office.must(command, about(this.memberId, command, given) as Given);
  }

  set(begin: Day, facts: Facts, rest: Partial<GivenTo<typeof setPatientPay>> = {}) {
    const reason = this.segments.length === 0 ? 'IA' : 'IN';
    return this.run(setPatientPay, { reason, begin, budget: budget(facts), ...rest });
  }

  /** A change that happened and was reported on `changed`, unless `rest` says otherwise. */
  change(changed: Day, facts: Facts, rest: Partial<GivenTo<typeof changePatientPay>> = {}) {
    const input = { reason: 'IN', changed, reported: changed, budget: budget(facts), ...rest } as const;
    return this.must(changePatientPay, input);
  }

  get records(): Records {
    return this.office.recordsOf(this.memberId);
  }

  get standards(): Standards {
    return Standards.current(this.records);
  }

  get segments(): Segment[] {
    return activeSegments(this.records);
  }

  get due(): DueLetter | undefined {
    return noticeOfObligation.due(this.records, this.standards)[0];
  }

  get tasks(): Task[] {
    const outlook = { month: monthOf(this.office.today), standards: this.standards };
    return patientPayFeature.tasks(this.records, outlook);
  }

  issue(): Outcome<Letter[]> {
    return this.run(noticeOfObligation.issue, { key: noticeOfObligation.name });
  }

  /** Issues and mails the notice that is due. */
  mail(): Letter[] {
    const letters = this.must(noticeOfObligation.issue, { key: noticeOfObligation.name });
    for (const { id } of letters) this.must(markMailed, { letterId: id, day: this.office.today });
    return letters;
  }

  /** In dollars. Null for a month that has no amount. */
  totals(first: Month, last: Month = first): (number | null)[] {
    const { segments } = this;
    return monthsFrom(first, last).map((month) => {
      const touching = segments.filter((segment) => touchesMonth(segment, month));
      return touching.length > 0 ? sum(touching.map(({ amount }) => amount)) / 100 : null;
    });
  }

  /** The active segments, such as "2026-01-01..2026-03-31 Maple 1160.00". */
  get timeline(): string[] {
    return this.segments.map(({ begin, end, providerId, amount }) => {
      const { name = '' } = PROVIDERS.find(({ number }) => providerIdFor(number) === providerId) ?? {};
      return `${begin}..${end ?? ''} ${name.split(' ')[0]} ${plainMoney(amount)}`;
    });
  }
}
