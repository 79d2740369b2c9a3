import type { Day } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Records } from '@shared/kernel/records';
import { countInWords, groupsOf, type ReportTable } from '@shared/reports';
import { madeUpMemberNumber, mailDueLetters, openTrialOffice } from '@shared/sample';
import { admit, type Care } from '../level-of-care';
import { addMember, getMember } from '../members';
import { ADDRESS, about, type CareGiven, type MemberGiven } from '../office.fixture';
import { changePatientPay, importPatientPay, setPatientPay } from '../patient-pay';
import { budget, type Facts } from '../patient-pay/casework.fixture';
import { addProvider, providerIdFor } from '../providers';
import { cellsUnder } from '../reports.fixture';

const PROVIDERS = [
  { number: '1205942703', name: 'Oak', type: 'nursing-facility' },
  { number: '1154378347', name: 'Maple', type: 'nursing-facility' },
  { number: '1234567893', name: 'Quiet', type: 'hospice' },
] as const;
export const [OAK = '', MAPLE = '', QUIET = ''] = PROVIDERS.map(({ number }) => providerIdFor(number));

export const SINCE = '2026-01-01';

/** One member of a `Caseload`. Each step gives the member back, for the next. */
export class Case {
  constructor(
    readonly office: MemoryOffice,
    readonly memberId: string,
  ) {}

  get records(): Records {
    return this.office.recordsOf(this.memberId);
  }

  must<Input, Result, Given>(
    command: Command<Input, Result, Given>,
    given: Omit<Given, 'memberId' | 'subject'>,
  ): Result {
    return this.office.must(command, about(this.memberId, command, given) as Given);
  }

  /** Nursing facility care at Maple since January, but for `changes`. */
  enter(changes: Partial<CareGiven> = {}): Care {
    const ended = changes.end ? ({ endReason: 'discharged' } as const) : {};
    return this.must(admit, { code: '1', providerId: MAPLE, begin: SINCE, ...ended, ...changes });
  }

  admit(changes: Partial<CareGiven> = {}): this {
    this.enter(changes);
    return this;
  }

  pay(facts: Facts, begin: Day = SINCE, end: Day | null = null): this {
    this.must(setPatientPay, { reason: 'IA', begin, end, budget: budget(facts) });
    return this;
  }

  /** From an earlier system: $900.00 for January, and $960.00 since. */
  importPay(): this {
    const memberNumber = getMember(this.records).number;
    const rows = [
      { memberNumber, begin: SINCE, end: '2026-01-31', amount: 90_000, budget: { ssa: 94_000 } },
      {
        memberNumber,
        begin: '2026-02-01',
        amount: 96_000,
        budget: { ssa: 100_000 },
        decided: this.office.today,
      },
    ];
    this.must(importPatientPay, { rows });
    return this;
  }

  /** A change of income that happened and was reported today. */
  change(facts: Facts): this {
    const { today } = this.office;
    this.must(changePatientPay, { reason: 'IN', changed: today, reported: today, budget: budget(facts) });
    return this;
  }

  mail(): this {
    mailDueLetters(this.office, this.memberId);
    return this;
  }
}

/** A made-up office with three providers, whose members are named for what they show. */
export class Caseload {
  readonly office: MemoryOffice;
  private count = 0;

  constructor(today: Day = '2026-03-10') {
    this.office = openTrialOffice(today);
    for (const provider of PROVIDERS) this.office.must(addProvider, { ...provider, address: ADDRESS });
  }

  on(day: Day): this {
    this.office.today = day;
    return this;
  }

  /** Eligible since January in `aidCategory`, unless that is null. */
  add(lastName: string, aidCategory: string | null = '020', changes: Partial<MemberGiven> = {}): Case {
    const { office } = this;
    const memberId = office.newId();
    office.must(addMember, {
      memberId,
      number: madeUpMemberNumber(++this.count),
      firstName: 'Ada',
      lastName,
      birthDate: '1936-05-04',
      locality: '161',
      workerId: office.workerId,
      address: ADDRESS,
      eligibility: aidCategory ? { aidCategory, begin: SINCE } : null,
      ...changes,
    });
    return new Case(office, memberId);
  }
}

/** Each row as its member's last name, and then its cells under these headings. */
export function linesOf(table: ReportTable | undefined, ...headings: string[]): unknown[][] {
  if (!table) throw new Error('The report has no such section');
  return cellsUnder(table, 'Member', ...headings).map(([name, ...cells]) => [
    String(name).split(',')[0],
    ...cells,
  ]);
}

export const namesOn = (table: ReportTable | undefined): unknown[] => linesOf(table).flat();

/** Each group's heading, as it is printed. */
export const headingsOf = (table: ReportTable): string[] =>
  groupsOf(table).map(({ name, rows }) => `${name} · ${countInWords(rows)}`);
