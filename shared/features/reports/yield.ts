import type { LogEntry } from '@shared/kernel/log-entry';
import type { RecordReader } from '@shared/kernel/records';
import type { Asked, ReportDefinition } from '@shared/reports';
import { z } from 'zod';
import { findMember, listName } from '../members';

/** What one subject gives a report. */
export const Yield = z.strictObject({
  items: z
    .array(z.looseObject({}))
    .describe("What the report's rows are made of. Each report has its own fields."),
  damaged: z
    .string()
    .nullable()
    .describe('Null, unless the records could not be read. Then the name on them, as far as that is known.'),
});
export type Yield = { items: object[]; damaged: string | null };

export const UNNAMED = 'Name not readable';

function nameOn(records: RecordReader): string {
  try {
    const member = findMember(records);
    return member ? listName(member) : UNNAMED;
  } catch {
    return UNNAMED;
  }
}

/** One member's damaged record must neither hold up a report nor drop out of it unseen. */
export function yieldOf(
  report: ReportDefinition,
  asked: Asked,
  records: RecordReader,
  history: readonly LogEntry[],
): Yield {
  try {
    return { items: report.pick(records, asked, history), damaged: null };
  } catch {
    return { items: [], damaged: nameOn(records) };
  }
}
