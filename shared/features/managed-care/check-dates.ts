import { dayInWords } from '@shared/kernel/calendar';
import { checkOrder, type Period } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { getMember } from '../members';

/** Refuses a period that is back to front, or that begins outside the member's life. */
export function checkDates(period: Period, records: RecordReader): void {
  checkOrder(period, INPUT_RULE);
  const { birthDate, deathDate } = getMember(records);
  const about = { rule: INPUT_RULE, field: 'begin' };
  refuseIf(period.begin < birthDate, {
    ...about,
    message: `This cannot begin before the birth date, ${dayInWords(birthDate)}.`,
  });
  if (deathDate && period.begin > deathDate)
    refuse({ ...about, message: `This cannot begin after the day of death, ${dayInWords(deathDate)}.` });
}
