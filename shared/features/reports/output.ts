import { Day } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { defineKind, Id, named } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';

const WAYS = {
  printed: 'printed',
  pdf: 'saved as PDF',
  xlsx: 'saved for Excel',
  csv: 'saved as CSV',
} as const;

export const OUTPUT_TITLE_LIMIT = 300;

/** That a report left the workstation, and never what was on it. */
const ReportOutput = z.strictObject({
  id: Id,
  day: Day,
  workerId: Id,
  /** Its name and code, whose report it is, and for which days. */
  title: requiredText("the report's title", OUTPUT_TITLE_LIMIT),
  what: z.enum(['printed', 'pdf', 'xlsx', 'csv'], 'Say how the report was put out.'),
  showsSsn: z.boolean(),
});
export type ReportOutput = z.infer<typeof ReportOutput>;

export const reportOutputKind = defineKind({
  name: 'report-output',
  format: 1,
  shelf: 'subject',
  schema: ReportOutput,
  describe: ({ title, what, showsSsn }) => `${title}: ${WAYS[what]}${showsSsn ? ', with full SSNs' : ''}`,
});

/** It goes into the office's history, since a report is about many members. */
export const recordReportOutput = defineCommand({
  name: 'reports.recordOutput',
  title: 'Report printed or saved',
  permission: 'members.view',
  adds: [reportOutputKind],
  input: ReportOutput.pick({ title: true, what: true, showsSsn: true }).extend({ officeId: Id }),
  subject: ({ officeId }) => officeId,
  decide({ officeId, ...output }, draft, { newId, today, worker }) {
    named(draft, officeKind, officeId);
    draft.put(reportOutputKind, { ...output, id: newId(), day: today, workerId: worker.id });
  },
});
