import { Anchor, Group, Pagination, Table, Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { type ReportOrder, runsOf } from '@shared/reports';
import { IconArrowDown, IconArrowsSort, IconArrowUp } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import classes from './data-table.module.css';
import { useGoToDetail } from './side-by-side';

const ROWS_PER_PAGE = 50;

/** The page of the row at this place, counted from 0. */
export const pageOf = (place: number): number => Math.floor(place / ROWS_PER_PAGE) + 1;

export type Column<Row> = {
  heading: string;
  cell(row: Row): ReactNode;
  /** `figure` is right-aligned, `tight` never wraps, and `actions` has a heading for screen readers only. */
  kind?: 'figure' | 'tight' | 'actions';
  footer?: ReactNode;
};

/** Rows in a row with the very same group stand under its heading, and above its footers, one for each column. */
export type RowGroup = { heading: ReactNode; footers?: ReactNode[] };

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
  groupOf?(row: Row): RowGroup | undefined;
  /** For a caller that keeps the page itself. It must then go back to the first page on another order. */
  paging?: [page: number, setPage: (page: number) => void];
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

/** With more, the last columns would be out of sight on a small laptop. */
const MOST_ROOMY_COLUMNS = 9;
const DENSE = { fz: 'xs', horizontalSpacing: 5 };

/** The one table of the app. A long one is shown a page at a time. */
export function DataTable<Row>(props: Props<Row>): ReactElement {
  const { label, rows, columns, keyOf, isFaded, isChosen, order, onOrder, groupOf, paging } = props;
  const [ownPage, setOwnPage] = useState(1);
  const [wanted, setPage] = paging ?? [ownPage, setOwnPage];
  const page = Math.min(wanted, Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE)));
  const classOf = ({ kind }: Column<Row>): string | undefined => classes[kind ?? 'text'];
  const directionOf = (index: number): Direction =>
    order?.column === index ? (order.isDescending ? 'descending' : 'ascending') : undefined;

  const shown = rows.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE);
  const following = rows[page * ROWS_PER_PAGE];
  const cellsOf = (content: (column: Column<Row>, index: number) => ReactNode): ReactNode =>
    columns.map((column, index) => (
      <Table.Td key={column.heading} className={classOf(column)}>
        {content(column, index)}
      </Table.Td>
    ));

  function headingOf({ heading, kind }: Column<Row>, index: number): ReactNode {
    if (kind === 'actions') return <VisuallyHidden>{heading}</VisuallyHidden>;
    if (!onOrder) return heading;
    const sort = (): void => {
      setOwnPage(1);
      onOrder({ column: index, isDescending: directionOf(index) === 'ascending' });
    };
    return <SortButton heading={heading} direction={directionOf(index)} onClick={sort} />;
  }

  return (
    <div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide table. */}
      <section className={classes.scroller} aria-label={`${label}, table`} tabIndex={0}>
        <Table aria-label={label} highlightOnHover {...(columns.length > MOST_ROOMY_COLUMNS && DENSE)}>
          <Table.Thead>
            <Table.Tr>
              {columns.map((column, index) => (
                <Table.Th key={column.heading} className={classOf(column)} aria-sort={directionOf(index)}>
                  {headingOf(column, index)}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          {runsOf(shown, (row) => groupOf?.(row)).map(({ key: group, rows: run }, place, runs) => {
            const goesOn =
              place === runs.length - 1 && following !== undefined && groupOf?.(following) === group;
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: a group is only a frame, and its rows have their own keys.
              <Table.Tbody key={place}>
                {group && (
                  <Table.Tr>
                    <Table.Th className={classes.group} scope="rowgroup" colSpan={columns.length}>
                      {group.heading}
                    </Table.Th>
                  </Table.Tr>
                )}
                {run.map((row) => (
                  <Table.Tr
                    key={keyOf(row)}
                    c={isFaded?.(row) ? 'dimmed' : undefined}
                    bg={isChosen?.(row) ? 'var(--plain-fill)' : undefined}
                  >
                    {cellsOf((column) => column.cell(row))}
                  </Table.Tr>
                ))}
                {group?.footers && !goesOn && (
                  <Table.Tr fw={700}>{cellsOf((_, index) => group.footers?.[index])}</Table.Tr>
                )}
              </Table.Tbody>
            );
          })}
          {columns.some(({ footer }) => footer) && (
            <Table.Tfoot className={classes.footer}>
              <Table.Tr>{cellsOf(({ footer }) => footer)}</Table.Tr>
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
