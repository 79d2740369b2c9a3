import { businessDayFrom } from '@shared/kernel/business-days';
import { addDays, type Day, dayInWords, earliest, latest } from '@shared/kernel/calendar';
import type { Standards } from '@shared/kernel/standards';
import type { Block } from '@shared/letters/document';
import type { Words } from './words';

/** POL-64 */
export const appealDeadline = (noticeDate: Day, standards: Standards): Day =>
  businessDayFrom(addDays(noticeDate, standards.value('appeal_days', noticeDate)));

/** PP-28, POL-67, and POL-62's help for people with limited English or a disability. */
export function adviceBlocks(deadline: Day, worker: string, phone: string, say: Words): Block[] {
  const items = (['appeal', 'notice', 'rate', 'report', 'managedCare'] as const).map((key) =>
    say(`know.${key}`, { deadline: dayInWords(deadline) }),
  );
  return [
    { type: 'heading', text: say('know.heading') },
    { type: 'list', ordered: false, items },
    { type: 'paragraph', lead: say('help.lead'), text: say('help', { worker, phone }) },
    { type: 'paragraph', lead: say('conference.lead'), text: say('conference') },
  ];
}

/** POL-62 to POL-66. `increase` is the day on which the first increase starts, if there is one. */
export function appealBlocks(
  date: Day,
  increase: Day | undefined,
  standards: Standards,
  say: Words,
): Block[] {
  const deadline = appealDeadline(date, standards);
  // POL-66
  const afterNotice = addDays(date, standards.value('advance_notice_days', date));
  const continueBy = earliest(deadline, latest(addDays(increase ?? date, -1), afterNotice));
  const blanks = { deadline: dayInWords(deadline), continueBy: dayInWords(continueBy) };
  const paragraphs = (['deadline', 'how', 'continue', 'hearing'] as const).map(
    (key): Block => ({
      type: 'paragraph',
      lead: say(`appeal.${key}.lead`, blanks),
      text: say(`appeal.${key}`, blanks),
    }),
  );
  return [{ type: 'heading', text: say('appeal.heading') }, ...paragraphs];
}
