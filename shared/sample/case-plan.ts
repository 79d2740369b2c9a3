import { addDays, addMonths, type Day, earliest, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Cents } from '@shared/kernel/money';
import { Standards } from '@shared/kernel/standards';
import { workingDayFrom } from '@shared/kernel/working-days';
import type { County } from './county';
import { Dice, inTurn } from './dice';

export type Step = { plan: CasePlan; day: Day; act(office: MemoryOffice): void };

/** Plans one kind of history. */
export type Story = (plan: CasePlan) => void;

/** What will be done for one member, and when. Plans are made first so that the office can work them in date order. */
export class CasePlan {
  readonly steps: Step[] = [];
  readonly dice: Dice;
  readonly workerId: string;
  readonly today: Day;
  /** Whether the letters that today's steps call for are still waiting. */
  leavesLettersDue = false;

  constructor(
    readonly county: County,
    readonly place: number,
    readonly memberId: string,
  ) {
    this.dice = new Dice(place + 1);
    this.workerId = inTurn(county.caseworkerIds, place);
    this.today = county.today;
  }

  /** The work is done on the first business day from `day`, and today at the latest. */
  at(day: Day, act: Step['act']): void {
    this.steps.push({
      plan: this,
      day: earliest(workingDayFrom(day, 'VA', Standards.shipped), this.today),
      act,
    });
  }

  run<Input, Result, Given>(day: Day, command: Command<Input, Result, Given>, given: NoInfer<Given>): void {
    this.at(day, (office) => office.must(command, given));
  }

  daysAgo(least: number, most: number): Day {
    return addDays(this.today, -this.dice.between(least, most));
  }

  /** A day early enough in its month that the paperwork is done within it. */
  monthsAgo(least: number, most = least): Day {
    const month = addMonths(monthOf(this.today), -this.dice.between(least, most));
    return addDays(firstDayOf(month), this.dice.between(0, 17));
  }

  dollars(least: number, most: number): Cents {
    return this.dice.between(least, most) * 100;
  }
}
