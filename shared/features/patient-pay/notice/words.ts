import { type Day, dayInWords, formatMonth, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Say, Values } from '@shared/letters/wording';
import { providerName } from '../../level-of-care';
import { fullName, getMember } from '../../members';
import { type TextKey, wordsOf } from '../../wording';
import type { WorksheetWords } from '../calculation/worksheet';
import type { Segment } from '../schedule/segment';

export type Words = Say<TextKey<'notice-of-obligation'>>;
export const noticeWords = (records: RecordReader, day: Day): Words =>
  wordsOf(records, 'notice-of-obligation', day);

export type Voice = { say: Words; label: WorksheetWords };

/** What fills the blanks of a sentence about one segment. */
export function blanksOf({ begin, end, amount, providerId }: Segment, records: RecordReader): Values {
  return {
    begin: dayInWords(begin),
    end: dayInWords(end ?? begin),
    month: formatMonth(monthOf(end ?? begin)),
    amount: formatMoney(amount),
    provider: providerName(records, providerId),
    member: fullName(getMember(records)),
  };
}
