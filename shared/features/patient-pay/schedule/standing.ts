import type { Day, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import type { RecordReader } from '@shared/kernel/records';
import type { Schedule } from './schedule';
import type { Told } from './told';

/** Where an action stands. */
export type Standing = {
  draft: RecordReader;
  schedule: Schedule;
  told: Told;
  thisMonth: Month;
  nextMonth: Month;
  firstMonthOfIncrease: Month;
};

/** An action under way, as its parts need it. `Entry` is one. */
export type Action = Standing & {
  draft: Draft;
  context: Context;
  stamp: { entry: number; day: Day; workerId: string };
  mayLower: Set<Month>;
  note(rule: string, message: string): void;
};

/** How far ahead a credit or a bill is spread. */
export const MONTHS_AHEAD = 120;
