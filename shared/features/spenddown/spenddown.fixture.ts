import { type Day, type Month, monthOf } from '@shared/kernel/calendar';
import type { Task } from '@shared/kernel/task';
import { mailDueLetters } from '@shared/sample/trial-office';
import type { z } from 'zod';
import { memberTasks } from '..';
import type { Letter } from '../letters';
import { eligibilityOf, voidEligibility } from '../members';
import type { BillFacts } from '../patient-pay';
import { budget, Casework, cents, type Opening, WAIVER } from '../patient-pay/casework.fixture';
import { type decideMonth, spenddownNotice, takeBackSpenddown } from '.';

type MonthGiven = Omit<z.input<typeof decideMonth.input>, 'memberId'>;

/** A member in care who has no eligibility. */
export class Applicant extends Casework {
  constructor(opening: Opening) {
    super(opening);
    for (const { id } of eligibilityOf(this.records)) this.must(voidEligibility, { id });
  }

  /** Such as "018 2026-08-01..2026-08-31". */
  get coverage(): string[] {
    return eligibilityOf(this.records).map(
      ({ aidCategory, begin, end }) => `${aidCategory} ${begin}..${end ?? ''}`,
    );
  }

  get allTasks(): Task[] {
    return (
      memberTasks.compute(this.records, { month: monthOf(this.office.today), standards: this.standards }) ??
      []
    );
  }

  /** What the spenddown notice that is due is about. */
  get news(): string | undefined {
    return spenddownNotice.due(this.records, this.standards)[0]?.about;
  }

  /** Mails all that is due, and gives the spenddown notices among it. */
  mailAll(): Letter[] {
    return mailDueLetters(this.office, this.memberId).filter(({ type }) => type === spenddownNotice.name);
  }

  takeBack(id: string, isToDecideAgain = true) {
    return this.run(takeBackSpenddown, { id, isToDecideAgain, comment: 'Wrong statement.' });
  }
}

/** The member of POL example 11, in Group II. */
export const inFacility = (opening: Partial<Opening> = {}): Applicant =>
  new Applicant({
    today: '2026-09-03',
    since: '2026-08-23',
    ...opening,
    member: { locality: '161', ...opening.member },
  });

export const EXAMPLE_11: MonthGiven = {
  month: '2026-08',
  aidCategory: '018',
  budget: budget({ otherUnearned: 4200, premiums: [{ kind: 'health', amount: 150 }], dailyRate: 260 }),
  privateRate: cents(340),
};

/** The member of POL example 12, in Group I. */
export const onWaiver = (opening: Partial<Opening> = {}): Applicant =>
  new Applicant({
    today: '2026-09-03',
    since: '2026-08-01',
    care: WAIVER,
    member: { locality: '001' },
    ...opening,
  });

/** POL example 12, or another month like it with care through the given day. */
export const example12 = (month: Month = '2026-08', through = 22): MonthGiven => ({
  month,
  aidCategory: '018',
  budget: budget({
    setting: 'CBC',
    otherUnearned: 3400,
    premiums: [{ kind: 'health', amount: 180 }],
    hourlyRate: 21.5,
  }),
  privateRate: cents(30),
  visits: [{ begin: `${month}-01`, end: `${month}-${String(through).padStart(2, '0')}`, hours: 5 }],
});

export const bill = (kind: BillFacts['kind'], dollars: number, invoiced: Day | null = null) => ({
  kind,
  amount: cents(dollars),
  invoiced,
  isDocumented: true,
});
