import { ActionIcon } from '@mantine/core';
import {
  activeSegments,
  Budget,
  basisOf,
  calculate,
  findLine,
  type Line,
  linesOf,
  type Worksheet,
} from '@shared/features/patient-pay';
import { type Day, formatMonth, type Month } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { isFilled, type Values } from '../../components/form';
import { Panel } from '../../components/page';
import { useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { findFinishedPart, monthOfForm } from './budget-values';
import type { MonthRun } from './month-changes';
import { WorksheetTable } from './worksheet-table';

type Sum = { month: Month; worksheet: Worksheet; lines: Line[]; isNew?: boolean; isPartial?: boolean };

function sumsToSave(runs: MonthRun[], before: Records): Sum[] {
  const lastEntry = Math.max(0, ...activeSegments(before).map(({ terms }) => terms.entry));
  return runs.flatMap(({ first: month, segment }) =>
    segment
      ? [
          {
            month,
            worksheet: segment.terms.worksheet,
            lines: linesOf(segment),
            isNew: segment.terms.entry > lastEntry,
          },
        ]
      : [],
  );
}

/** The first month that shows the budget as typed, with no share or correction on top; failing that, the last. */
function findPlainest(sums: Sum[]): Sum | undefined {
  const added = sums.filter(({ isNew }) => isNew);
  const isPlain = ({ lines }: Sum): boolean =>
    !(['held', 'appeal', 'underpayment', 'credit', 'share'] as const).some((key) => findLine(lines, key));
  return added.find(isPlain) ?? added.at(-1);
}

function findSumOfBudget(
  values: Values,
  records: Records,
  standards: Standards,
  today: Day,
): Sum | undefined {
  const budget = findFinishedPart(values.budget);
  if (!budget) return undefined;
  const month = monthOfForm(values, today);
  const mayBeProvisional = values.provisional === true;
  const worksheet = attempt(() =>
    calculate(budget, { ...basisOf(records, budget, month, standards), mayBeProvisional }),
  );
  if (!worksheet.ok) return undefined;
  const total: Line = { key: 'patientPay', rule: 'POL-32', amount: worksheet.patientPay };
  const isPartial = !Budget.safeParse(values.budget).success || isFilled(values, 'newBills');
  return { month, worksheet, lines: [...worksheet.lines, total], isPartial };
}

type Props = { runs: MonthRun[]; values: Values; records: Records };

/** The sums as they will be saved or, while the form is refused or unfinished, as far as the budget alone goes. */
export function LiveWorksheet({ runs, values, records }: Props): ReactElement | null {
  const [standards, today] = [useStandards(), useToday()];
  const [chosen, choose] = useState<Month>();
  const sums = sumsToSave(runs, records);
  const sum =
    sums.find(({ month }) => month === chosen) ??
    findPlainest(sums) ??
    findSumOfBudget(values, records, standards, today);
  if (!sum) return null;
  const step = (label: string, to: Sum | undefined, Icon: typeof IconChevronLeft): ReactElement => (
    // Not `disabled`, which would drop the keyboard's focus at the last step.
    <ActionIcon
      variant="default"
      aria-label={label}
      aria-disabled={!to}
      data-disabled={!to || undefined}
      onClick={() => to && choose(to.month)}
    >
      <Icon size={16} />
    </ActionIcon>
  );
  const steps = sums.length > 1 && (
    <>
      {step(
        'Earlier worksheet',
        sums.findLast(({ month }) => month < sum.month),
        IconChevronLeft,
      )}
      {step(
        'Later worksheet',
        sums.find(({ month }) => month > sum.month),
        IconChevronRight,
      )}
    </>
  );
  return (
    <Panel title={`Worksheet for ${formatMonth(sum.month)}`} actions={steps}>
      {sum.isPartial && <Callout tone="caution">So far: this leaves out what is not complete yet.</Callout>}
      <WorksheetTable worksheet={sum.worksheet} lines={sum.lines} />
    </Panel>
  );
}
