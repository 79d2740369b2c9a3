import { ActionIcon } from '@mantine/core';
import { METHODS, shortName } from '@shared/features/cash';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { IconDots } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { Tag } from '../../components/tone';
import { FormMenu } from './form-menu';
import { findTrouble, isIssuance, type Line, linesOf, titleOf } from './ledger-lines';
import { LINE_FORMS } from './line-forms';
import { What } from './what';

const SECTIONS = { '': LINE_FORMS.map(({ path }) => path) };

function howOf(line: Line): ReactNode {
  if (!isIssuance(line)) return null;
  const trouble = findTrouble(line);
  return (
    <>
      {METHODS[line.method]} {line.warrant} {trouble && <Tag tone={trouble[0]}>{trouble[1]}</Tag>}
    </>
  );
}

const PROGRAM: Column<Line> = {
  heading: 'Program',
  kind: 'tight',
  cell: ({ program }) => shortName(program),
};

export function Ledger(props: MemberProps): ReactElement {
  const lines = linesOf(props.records).reverse();
  const hasBoth = lines.some(({ program }) => program !== lines[0]?.program);
  return (
    <Panel title="Ledger">
      {lines.length === 0 ? (
        <Empty>Nothing has been issued. The first benefit is recorded when an application is approved.</Empty>
      ) : (
        <DataTable
          label="Ledger"
          rows={lines}
          keyOf={({ id }) => id}
          isFaded={(line) => isIssuance(line) && (line.status === 'cancelled' || line.status === 'replaced')}
          columns={[
            { heading: 'Date', kind: 'tight', cell: ({ day }) => formatDay(day) },
            ...(hasBoth ? [PROGRAM] : []),
            { heading: 'What', cell: (line) => <What line={line} /> },
            { heading: 'For', kind: 'tight', cell: ({ month }) => month && formatMonth(month) },
            { heading: 'How', kind: 'tight', cell: howOf },
            {
              heading: 'Issued',
              kind: 'figure',
              cell: (line) => isIssuance(line) && formatMoney(line.amount),
            },
            {
              heading: 'Other',
              kind: 'figure',
              cell: (line) => !isIssuance(line) && line.amount > 0 && formatMoney(line.amount),
            },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: (line) => (
                <FormMenu {...props} recordId={line.id} sections={SECTIONS}>
                  <ActionIcon
                    variant="subtle"
                    color="gray"
                    size={24}
                    aria-label={`${titleOf(line)} of ${formatDay(line.day)}: actions`}
                  >
                    <IconDots size={16} />
                  </ActionIcon>
                </FormMenu>
              ),
            },
          ]}
        />
      )}
    </Panel>
  );
}
