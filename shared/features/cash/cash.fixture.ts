import { type Day, monthOf } from '@shared/kernel/calendar';
import { Standards } from '@shared/kernel/standards';
import { recordInterview } from '../applications';
import { TrialApplication } from '../applications/applications.fixture';
import {
  approveBenefit,
  CASH,
  cashFeature,
  entriesOf,
  FOOD,
  issuancesOf,
  monthsUsed,
  owedIn,
  recordBenefits,
  recordContract,
} from '.';

/** Ada's case. Its amounts are in cents, and what it reads back is in dollars. */
export class TrialCash extends TrialApplication {
  /** She has applied today, and has been interviewed. */
  static applied(today: Day, member: object = {}): TrialCash {
    return new TrialCash(today, member).applyForCash();
  }

  /** Every condition was met today, and the approval is mailed. */
  static approved(today: Day, amount = 30_000): TrialCash {
    const trial = TrialCash.applied(today).sign(today);
    trial.do(approveBenefit, { personIds: [trial.headId], amount, met: today });
    trial.mail();
    return trial;
  }

  static withFood(today: Day, amount = 20_000): TrialCash {
    const trial = new TrialCash(today).apply(FOOD);
    trial.proofs({ residence: 'received' });
    trial.do(approveBenefit, { personIds: [trial.headId], amount, met: today });
    trial.mail();
    return trial;
  }

  applyForCash(): this {
    const attendance = [{ personId: this.headId, how: 'seen' }];
    this.apply(CASH).do(recordInterview, { day: this.office.today, attendance });
    return this;
  }

  sign(day: Day, personId = this.headId): this {
    this.must(recordContract, { personId, part1: day, part2: day, orientation: day });
    return this;
  }

  /** Goes on to a day, and records the benefits up to it. */
  paidThrough(today: Day): this {
    this.on(today).run(recordBenefits, { through: monthOf(today) });
    return this;
  }

  cash(command, given: object = {}) {
    return this.run(command, { program: CASH, ...given });
  }

  get last() {
    return issuancesOf(this.records).at(-1);
  }

  get paid(): string[] {
    return issuancesOf(this.records).map(
      ({ month, kind, amount, offset, method, status }) =>
        `${month} ${kind} ${amount / 100}${offset ? ` +${offset / 100} kept` : ''} ${method}${status === 'issued' ? '' : ` ${status}`}`,
    );
  }

  get entries(): string[] {
    return entriesOf(this.records).map(({ day, month, kind, amount }) =>
      [day, kind, amount / 100 || '', month].filter(Boolean).join(' '),
    );
  }

  get owed(): number {
    return owedIn(this.records, CASH) / 100;
  }

  get used(): number {
    return monthsUsed(this.records, Standards.shipped);
  }

  /** Including those that a later day will raise. */
  cashTasks(rule: string) {
    const outlook = { month: monthOf(this.office.today), standards: Standards.shipped };
    return cashFeature.tasks(this.records, outlook).filter((task) => task.rule === rule);
  }
}
