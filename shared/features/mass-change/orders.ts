import type { Month } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { listInWords } from '@shared/kernel/text';
import type { Problem, ReadRow } from '@shared/tables';
import type { z } from 'zod';
import type { applyMassChange } from './apply';
import type { ColaRow } from './cola-file';
import type { Listed } from './roll';

/** What the worker asks for. Without rows, only the standards are new. */
type Request = { month: Month; provisional: boolean; rows: readonly ReadRow<ColaRow>[] | null };

export type Order = { member: Listed; input: z.input<typeof applyMassChange.input> };

function indexed<Each>(all: readonly Each[], keysOf: (each: Each) => readonly string[]): Map<string, Each[]> {
  const index = new Map<string, Each[]>();
  for (const each of all)
    for (const key of new Set(keysOf(each))) index.set(key, [...(index.get(key) ?? []), each]);
  return index;
}

/** ID-5: a former ID counts where nobody has it now. Nothing is guessed: a doubtful row is left out, and reported. */
function match(rows: readonly ReadRow<ColaRow>[], members: readonly Listed[]) {
  const current = indexed(members, ({ memberNumber }) => [memberNumber]);
  const former = indexed(members, ({ formerNumbers }) => formerNumbers);
  const problems: Problem[] = [];
  const report = (row: number, message: string): void => void problems.push({ row, column: null, message });
  const matched = rows.flatMap(({ row, value: { memberNumber, ssa } }) => {
    const [member, ...others] = current.get(memberNumber) ?? former.get(memberNumber) ?? [];
    const id = formatMemberNumber(memberNumber);
    if (member && others.length === 0) return { row, ssa, subject: member.subject };
    if (member) {
      const names = [member, ...others].map(({ memberName, officeName }) => `${memberName} (${officeName})`);
      report(row, `More than one record has the ID ${id}: ${listInWords(names)}. Merge or correct them.`);
    } else report(row, `No member has the ID ${id}.`);
    return [];
  });
  const benefits = new Map<string, number>();
  for (const [subject, own] of indexed(matched, ({ subject }) => [subject])) {
    const [first, ...others] = own;
    if (first && others.length === 0) benefits.set(subject, first.ssa);
    for (const { row } of others)
      report(row, `Row ${first?.row} is the same member, under another ID. Keep one of them.`);
  }
  return { benefits, problems: problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)) };
}

/** One order for every member, since new standards can concern any of them. An office's orders stand together. */
export function ordersFor(
  { month, provisional, rows }: Request,
  members: readonly Listed[],
): { orders: Order[]; problems: Problem[] } {
  const { benefits, problems } = match(rows ?? [], members);
  const orders = members
    .toSorted((a, b) => a.officeId.localeCompare(b.officeId))
    .map((member) => {
      const ssa = benefits.get(member.subject) ?? null;
      const isMissingFromFile = rows !== null && ssa === null;
      return { member, input: { memberId: member.subject, month, ssa, isMissingFromFile, provisional } };
    });
  return { orders, problems };
}
