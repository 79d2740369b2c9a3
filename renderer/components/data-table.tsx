import { Anchor, Group, Pagination, Table, Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { ReportOrder } from '@shared/reports';
import { IconArrowDown, IconArrowsSort, IconArrowUp } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import classes from './data-table.module.css';
import { useGoToDetail } from './side-by-side';

const ROWS_PER_PAGE = 50;

export type Column<Row> = {
  heading: string;
  cell(row: Row): ReactNode;
  /** `figure` is right-aligned, `tight` never wraps, and `actions` has a heading for screen readers only. */
  kind?: 'figure' | 'tight' | 'actions';
  footer?: ReactNode;
};

type Props<Row> = {
  label: string;
  rows: readonly Row[];
  columns: Column<NoInfer<Row>>[];
  keyOf(row: Row): string;
  isFaded?(row: Row): boolean;
  isChosen?(row: Row): boolean;
  /** How the caller has sorted the rows. With `onOrder`, each heading is a button that asks for another order. */
  order?: ReportOrder;
  onOrder?(order: ReportOrder): void;
};

type PagerProps = {
  label: string;
  page: number;
  count: number;
  perPage: number;
  onChange(page: number): void;
};

export function Pager({ label, page, count, perPage, onChange }: PagerProps): ReactElement | null {
  if (count <= perPage) return null;
  return (
    <Group component="nav" aria-label={`Pages of ${label}`} justify="space-between" pt="xs">
      <Text size="sm" c="dimmed">
        {(page - 1) * perPage + 1} to {Math.min(count, page * perPage)} of {count.toLocaleString('en-US')}
      </Text>
      <Pagination
        size="sm"
        total={Math.ceil(count / perPage)}
        value={page}
        onChange={onChange}
        getControlProps={(control) => ({ 'aria-label': `${control} page` })}
      />
    </Group>
  );
}

type Direction = 'ascending' | 'descending' | undefined;

function SortButton({
  heading,
  direction,
  onClick,
}: {
  heading: string;
  direction: Direction;
  onClick(): void;
}): ReactElement {
  const Icon = direction ? { ascending: IconArrowUp, descending: IconArrowDown }[direction] : IconArrowsSort;
  return (
    <UnstyledButton className={classes.sorter} onClick={onClick}>
      {heading}
      <Icon size={14} aria-hidden opacity={direction ? 1 : 0.5} />
    </UnstyledButton>
  );
}

/** The one table of the app. A long one is shown a page at a time. */
export function DataTable<Row>(props: Props<Row>): ReactElement {
  const { label, rows, columns, keyOf, isFaded, isChosen, order, onOrder } = props;
  const [wanted, setPage] = useState(1);
  const page = Math.min(wanted, Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE)));
  const classOf = ({ kind }: Column<Row>): string | undefined => classes[kind ?? 'text'];
  const directionOf = (index: number): Direction =>
    order?.column === index ? (order.isDescending ? 'descending' : 'ascending') : undefined;

  function headingOf({ heading, kind }: Column<Row>, index: number): ReactNode {
    if (kind === 'actions') return <VisuallyHidden>{heading}</VisuallyHidden>;
    if (!onOrder) return heading;
    const sort = (): void => {
      setPage(1);
      onOrder({ column: index, isDescending: directionOf(index) === 'ascending' });
    };
    return <SortButton heading={heading} direction={directionOf(index)} onClick={sort} />;
  }

  return (
    <div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide table. */}
      <section className={classes.scroller} aria-label={`${label}, table`} tabIndex={0}>
        <Table aria-label={label} highlightOnHover>
          <Table.Thead>
            <Table.Tr>
              {columns.map((column, index) => (
                <Table.Th key={column.heading} className={classOf(column)} aria-sort={directionOf(index)}>
                  {headingOf(column, index)}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE).map((row) => (
              <Table.Tr
                key={keyOf(row)}
                c={isFaded?.(row) ? 'dimmed' : undefined}
                bg={isChosen?.(row) ? 'var(--plain-fill)' : undefined}
              >
                {columns.map((column) => (
                  <Table.Td key={column.heading} className={classOf(column)}>
                    {column.cell(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
          {columns.some(({ footer }) => footer) && (
            <Table.Tfoot className={classes.footer}>
              <Table.Tr>
                {columns.map((column) => (
                  <Table.Td key={column.heading} className={classOf(column)}>
                    {column.footer}
                  </Table.Td>
                ))}
              </Table.Tr>
            </Table.Tfoot>
          )}
        </Table>
      </section>
      <Pager label={label} page={page} count={rows.length} perPage={ROWS_PER_PAGE} onChange={setPage} />
    </div>
  );
}

type ChoiceProps = { isChosen: boolean; onChoose(): void; children: ReactNode };

/** Chooses the row whose detail is shown beside the table. Pressed again, it goes to that detail. */
export function ChoiceButton({ isChosen, onChoose, children }: ChoiceProps): ReactElement {
  const goToDetail = useGoToDetail();
  return (
    <Anchor
      component="button"
      type="button"
      inherit
      fw={700}
      ta="left"
      mih={24}
      aria-pressed={isChosen}
      onClick={() => {
        onChoose();
        goToDetail?.(isChosen);
      }}
    >
      {children}
    </Anchor>
  );
}
