import type { Month } from '@shared/kernel/calendar';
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

/** How far ahead a credit or a bill is spread. */
export const MONTHS_AHEAD = 120;
