import { Day, formatDay } from '@shared/kernel/calendar';
import { defineInquiry, type Inquiry } from '@shared/kernel/inquiry';
import { Id } from '@shared/kernel/records';
import type { Asked, ReportDefinition } from '@shared/reports';
import { z } from 'zod';
import { Yield, yieldOf } from './yield';

const KEY = 'all';

/** `officeId` is null for the whole state, and in an office. */
export type ReportQuestion = Asked & { code: string; officeId: string | null };

/** Any report, picked where headquarters has the records. It is laid out by whoever asks. */
export function defineReportInquiry(reports: readonly ReportDefinition[]): Inquiry<ReportQuestion, Yield> {
  const find = (code: string): ReportDefinition | undefined => reports.find((each) => each.code === code);
  return defineInquiry<ReportQuestion, Yield, ReportQuestion>({
    name: 'report',
    title: 'A report',
    isForSystems: false,
    comesInParts: true,
    input: z
      .strictObject({
        code: z
          .enum(
            reports.map(({ code }) => code),
            'There is no report with this code.',
          )
          .describe("The report's code."),
        from: Day.describe('The first day. For a report of one day, the first of its month.'),
        through: Day.describe('The last day, or the one day.'),
        showsSsn: z.boolean().describe('Full SSNs, which need the Supervisor or Headquarters role.'),
        officeId: Id.nullable().describe('Keeps to one office. Null for all.'),
      })
      .refine(({ from, through }) => from <= through, {
        path: ['through'],
        error: 'The last day cannot come before the first.',
      }),
    row: Yield,
    keysOf: () => [KEY],
    keyFor: () => KEY,
    officeOf: ({ officeId }) => officeId,
    permissionFor: ({ showsSsn }) => (showsSsn ? 'reports.showSsn' : undefined),
    readsHistory: ({ code }) => find(code)?.readsHistory ?? false,
    titleFor: ({ code, from, through, showsSsn }) =>
      `report ${code}, ${formatDay(from)} to ${formatDay(through)}${showsSsn ? ', with full SSNs' : ''}`,
    answer({ code, from, through, showsSsn }, records, history = []) {
      const report = find(code);
      const found = report && yieldOf(report, { from, through, showsSsn }, records, history);
      return found && (found.items.length > 0 || found.damaged !== null) ? [found] : [];
    },
  });
}
