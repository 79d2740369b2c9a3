import {
  activeSegments,
  Budget,
  calculate,
  type Effects,
  householdOf,
  type Line,
  linesOf,
  type Worksheet,
} from '@shared/features/patient-pay';
import { type Day, formatMonth, isDay, type Month, monthOf } from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import type { Records } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import { textOf, type Values } from '../../components/form';
import { Panel } from '../../components/page';
import { useStandards, useToday } from '../../components/session';
import { WorksheetTable } from './worksheet-table';

export type PreviewProps = { outcome: Outcome<Effects>; values: Values; records: Records };

type Sum = { month: Month; worksheet: Worksheet; lines: Line[] };

/** The first new segment that shows the budget as typed, with no share or credit on top; failing that, the last. */
function findSumToSave(before: Records, after: Records): Sum | undefined {
  const lastEntry = Math.max(0, ...activeSegments(before).map(({ terms }) => terms.entry));
  const added = activeSegments(after).filter(({ terms }) => terms.entry > lastEntry);
  const segment =
    added.find(({ amount, terms }) => amount === (terms.override ?? terms.worksheet.patientPay)) ??
    added.at(-1);
  return (
    segment && { month: monthOf(segment.begin), worksheet: segment.terms.worksheet, lines: linesOf(segment) }
  );
}

function findSumOfBudget(
  values: Values,
  records: Records,
  standards: Standards,
  today: Day,
): Sum | undefined {
  const budget = Budget.safeParse(values.budget);
  if (!budget.success) return undefined;
  const begin = textOf(values.begin);
  const month = monthOf(isDay(begin) ? begin : today);
  const mayBeProvisional = values.provisional === true;
  const worksheet = attempt(() =>
    calculate(budget.data, { month, household: householdOf(records), standards, mayBeProvisional }),
  );
  if (!worksheet.ok) return undefined;
  const total: Line = { key: 'patientPay', rule: 'POL-32', amount: worksheet.patientPay };
  return { month, worksheet, lines: [...worksheet.lines, total] };
}

/** The sum as it will be saved or, while the form is refused or unfinished, as far as the budget alone goes. */
export function LiveWorksheet({ outcome, values, records }: PreviewProps): ReactElement | null {
  const [standards, today] = [useStandards(), useToday()];
  const toSave = outcome.ok ? findSumToSave(records, outcome.after) : undefined;
  const sum = toSave ?? findSumOfBudget(values, records, standards, today);
  if (!sum) return null;
  return (
    <Panel title={`Worksheet for ${formatMonth(sum.month)}`}>
      <WorksheetTable worksheet={sum.worksheet} lines={sum.lines} />
    </Panel>
  );
}
