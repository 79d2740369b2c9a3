import { Day, dateOf, dayInWords, formatMonth, monthOf } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { cutoffOf } from '@shared/kernel/deadlines';
import { PACKS, PackId, PROGRAMS } from '@shared/kernel/packs';
import { wholeMonth } from '@shared/kernel/period';
import { refuseIf } from '@shared/kernel/refusal';
import { StandardRow } from '@shared/kernel/standards';
import { requiredText } from '@shared/kernel/text';
import { isHoliday, isMailingDay, isWorkingDay } from '@shared/kernel/working-days';
import { z } from 'zod';
import { officialRow, putStatewideRow, STATEWIDE_STANDARDS } from './publish-standard';

const STATEWIDE = {
  permission: 'statewide.manage',
  isStatewide: true,
  subject: () => STATEWIDE_STANDARDS,
} as const;

/** CW-1: makes a day a holiday, or takes a holiday away. */
export const publishHoliday = defineCommand({
  ...STATEWIDE,
  name: 'standards.publishHoliday',
  title: 'Holidays changed',
  input: z.strictObject({
    pack: PackId,
    day: Day,
    isHoliday: z.boolean(),
    source: requiredText('why, and on whose word', 300),
  }),
  decide({ pack, day, source, ...wanted }, draft, context) {
    const { standards, today } = context;
    const at = { rule: 'CW-1', field: 'day' };
    refuseIf(isHoliday(day, pack, standards) === wanted.isHoliday, {
      ...at,
      message: `${dayInWords(day)} is ${wanted.isHoliday ? 'already a' : 'no'} holiday.`,
    });
    refuseIf(wanted.isHoliday && !isMailingDay(day, pack, standards), {
      ...at,
      message: 'A Sunday never counts. Enter the day on which the holiday is observed.',
    });
    if (day < today)
      draft.warn({
        ...at,
        message: 'This day has passed. Deadlines that offices have recorded stay as they are.',
      });
    const figure = {
      name: 'holiday',
      key: pack,
      value: Number(wanted.isHoliday),
      begin: day,
      end: day,
    } as const;
    putStatewideRow(officialRow(figure, source), draft, context);
  },
});

/** CW-3: the cutoff of the month that `day` is in. */
export const publishCutoff = defineCommand({
  ...STATEWIDE,
  name: 'standards.publishCutoff',
  title: 'Cutoff published',
  input: z.strictObject({ pack: PackId, day: Day, source: StandardRow.shape.source }),
  decide({ pack, day, source }, draft, context) {
    const { standards, today } = context;
    const [at, month] = [{ rule: 'CW-3', field: 'day' }, monthOf(day)];
    refuseIf(!PROGRAMS.some((program) => program.pack === pack && program.usesCutoff), {
      ...at,
      field: 'pack',
      message: `No program of ${PACKS[pack].label} has a cutoff.`,
    });
    const was = cutoffOf(month, pack, standards);
    if (!isWorkingDay(day, pack, standards))
      draft.warn({ ...at, message: `${dayInWords(day)} is not a working day.` });
    if (day < today || was < today) {
      const message = `The cutoff of ${formatMonth(month)} has been ${dayInWords(was)}, and offices may have gone by that. Their decisions stay as they are.`;
      draft.warn({ ...at, message });
    }
    const figure = { name: 'cutoff_date', key: pack, value: dateOf(day), ...wholeMonth(month) } as const;
    putStatewideRow(officialRow(figure, source), draft, context);
  },
});
