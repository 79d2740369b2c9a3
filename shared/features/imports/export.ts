import { type Columns, type ImportKind, writtenAs } from '@shared/imports';
import { Day } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { defineKind, Id, named, type Records } from '@shared/kernel/records';
import { plural, requiredText } from '@shared/kernel/text';
import type { CellValue, WrittenTable } from '@shared/tables';
import { z } from 'zod';
import { findMember } from '../members';

/** Well within what the reader takes, as CSV and as a workbook. */
const MOST_IN_PART = { rows: 50_000, characters: 30_000_000 };

/** Gathers an office's rows of one kind, in as many files as the reader needs. No member is split between two. */
export class Export {
  private readonly columns: Columns;
  private readonly parts: (readonly CellValue[])[][] = [[]];
  private characters = 0;

  constructor(
    private readonly kind: ImportKind,
    reference: Records,
    today: Day,
  ) {
    this.columns = kind.columns(today);
    for (const row of kind.exportOfOffice?.(reference) ?? []) this.append([row]);
  }

  /** `records` are any subject's. */
  add(records: Records): void {
    const member = findMember(records);
    if (member && (!member.mergedInto || this.kind.exportsMerged))
      this.append(this.kind.exportOf?.(records) ?? []);
  }

  get tables(): WrittenTable[] {
    return this.parts.map((rows) => ({ ...writtenAs(this.columns, []), rows }));
  }

  private append(values: readonly unknown[]): void {
    if (values.length === 0) return;
    if ((this.parts.at(-1)?.length ?? 0) >= MOST_IN_PART.rows || this.characters >= MOST_IN_PART.characters) {
      this.parts.push([]);
      this.characters = 0;
    }
    const { rows } = writtenAs(this.columns, values);
    this.parts.at(-1)?.push(...rows);
    for (const row of rows) this.characters += row.join().length;
  }
}

const Exported = z.strictObject({
  id: Id,
  day: Day,
  what: requiredText('what was exported', 60),
  rows: z.int().min(0),
});

export const exportKind = defineKind({
  name: 'export',
  format: 1,
  shelf: 'subject',
  schema: Exported,
  describe: ({ what, rows }) => `${what}, ${plural(rows, 'row')}`,
});

/** An export holds SSNs and is not encrypted, so the audit trail has it before the file exists. */
export const recordExport = defineCommand({
  name: 'caseload.recordExport',
  title: 'Caseload exported',
  permission: 'caseload.export',
  adds: [exportKind],
  input: Exported.pick({ what: true, rows: true }).extend({ officeId: Id }),
  subject: ({ officeId }) => officeId,
  decide({ officeId, ...what }, draft, { newId, today }) {
    named(draft, officeKind, officeId);
    draft.put(exportKind, { ...what, id: newId(), day: today });
  },
});
