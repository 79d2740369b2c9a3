import { Button, NativeSelect, Text } from '@mantine/core';
import type { Columns } from '@shared/imports';
import { listInWords } from '@shared/kernel/text';
import { type Layout, type Matching, WHAT_IS_WRONG } from '@shared/tables';
import isEqual from 'fast-deep-equal';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';

const LONGEST_EXAMPLE = 40;

type Props = { layout: Layout; columns: Columns; onMatch(matching: Matching): void };

/** Open from the start where the headings do not make a file that can be read. */
export function ColumnsPanel({ layout, columns, onMatch }: Props): ReactElement {
  const { headings, examples } = layout;
  const [matching, setMatching] = useState(layout.matching);
  const matched = matching.filter(Boolean);
  const missing = Object.entries(columns).filter(
    ([key, { whenEmpty }]) => !whenEmpty && !matching.includes(key),
  );
  const [isOpen, setIsOpen] = useState(missing.length > 0 || new Set(matched).size < matched.length);
  const places = headings.flatMap((heading, place) => (heading && heading !== WHAT_IS_WRONG ? place : []));
  const unused = places.filter((place) => !matching[place]).map((place) => `“${headings[place]}”`);
  const choices = [
    { value: '', label: 'Not used' },
    ...Object.entries(columns).map(([value, { heading, whenEmpty }]) => ({
      value,
      label: whenEmpty ? heading : `${heading} (required)`,
    })),
  ];
  // A column has one heading, so choosing it takes it from the other.
  const choose = (place: number, key: string): void =>
    setMatching(
      headings.map((_, at) => (at === place ? key : matching[at] === key ? '' : matching[at]) || undefined),
    );

  const action = isOpen ? (
    <Button size="xs" disabled={isEqual(matching, layout.matching)} onClick={() => onMatch(matching)}>
      Read with these columns
    </Button>
  ) : (
    <Button size="xs" variant="default" onClick={() => setIsOpen(true)}>
      Change the columns
    </Button>
  );
  return (
    <Panel title="Columns" actions={action}>
      <Text size="sm">
        {matched.length} of {places.length} are matched.{' '}
        {unused.length > 0 && `Not used: ${listInWords(unused)}. `}
        {missing.length > 0 && (
          <b>Choose which one holds {listInWords(missing.map(([, { heading }]) => heading))}.</b>
        )}
      </Text>
      {isOpen && (
        <DataTable
          label="Columns of the file"
          rows={places}
          keyOf={String}
          columns={[
            { heading: 'Heading in the file', cell: (place) => headings[place]?.slice(0, LONGEST_EXAMPLE) },
            { heading: 'Example', cell: (place) => examples[place]?.slice(0, LONGEST_EXAMPLE) },
            {
              heading: 'Holds',
              cell: (place) => (
                <NativeSelect
                  size="xs"
                  aria-label={`What ${headings[place]} holds`}
                  data={choices}
                  value={matching[place] ?? ''}
                  onChange={({ currentTarget }) => choose(place, currentTarget.value)}
                />
              ),
            },
          ]}
        />
      )}
    </Panel>
  );
}
