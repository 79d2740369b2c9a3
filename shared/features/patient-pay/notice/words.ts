import editions from '@assets/wording/notice-of-obligation.json';
import { type Day, dayInWords, formatMonth, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { type Say, type Values, wordingOn } from '@shared/letters/wording';
import { providerName } from '../../level-of-care';
import { fullName, getMember } from '../../members';
import type { WorksheetWords } from '../calculation/worksheet';
import type { Segment } from '../schedule/segment';

export type Words = Say<keyof (typeof editions)[number]['texts']>;
export const noticeWords = (day: Day): Words => wordingOn(editions, day);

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
