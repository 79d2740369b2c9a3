import { businessDayFrom } from '@shared/kernel/business-days';
import { addDays, type Day, dayInWords, earliest, latest } from '@shared/kernel/calendar';
import type { Standards } from '@shared/kernel/standards';
import type { Block } from '@shared/letters/document';
import type { Words } from './words';

/** POL-64 */
export const appealDeadline = (noticeDate: Day, standards: Standards): Day =>
  businessDayFrom(addDays(noticeDate, standards.value('appeal_days', noticeDate)));

type Facts = { date: Day; effective: Day; worker: string; phone: string; standards: Standards };

/** PP-28, and POL-62 to POL-67. */
export function rightsBlocks({ date, effective, worker, phone, standards }: Facts, say: Words): Block[] {
  const deadline = appealDeadline(date, standards);
  // POL-66
  const afterNotice = addDays(date, standards.value('advance_notice_days', date));
  const continueBy = earliest(deadline, latest(addDays(effective, -1), afterNotice));
  const values = { deadline: dayInWords(deadline), continueBy: dayInWords(continueBy) };
  return [
    { type: 'heading', text: say('know.heading') },
    {
      type: 'list',
      ordered: false,
      items: (['notice', 'rate', 'report', 'managedCare'] as const).map((key) => say(`know.${key}`)),
    },
    { type: 'heading', text: say('appeal.heading') },
    ...(['deadline', 'how', 'continue', 'hearing', 'conference'] as const).map(
      (key): Block => ({
        type: 'paragraph',
        lead: say(`appeal.${key}.lead`, values),
        text: say(`appeal.${key}`, values),
      }),
    ),
    { type: 'heading', text: say('help.heading') },
    { type: 'paragraph', text: say('help', { worker, phone }) },
  ];
}
