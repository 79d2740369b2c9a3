import { monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Values } from '@shared/letters/wording';
import { providerName } from '../../level-of-care';
import { fullName, getMember } from '../../members';
import type { NoticeWords } from '../../notices';
import type { WorksheetWords } from '../calculation/worksheet';
import type { Segment } from '../schedule/segment';

export type Words = NoticeWords<'notice-of-obligation'>;

export type Voice = { say: Words; label: WorksheetWords };

/** What fills the blanks of a sentence about one segment. */
export function blanksOf(
  { begin, end, amount, providerId }: Segment,
  records: RecordReader,
  say: Words,
): Values {
  return {
    begin: say.day(begin),
    end: say.day(end ?? begin),
    month: say.month(monthOf(end ?? begin)),
    amount: formatMoney(amount),
    provider: providerName(records, providerId),
    member: fullName(getMember(records)),
  };
}
