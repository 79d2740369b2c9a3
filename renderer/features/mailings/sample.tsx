import { Text } from '@mantine/core';
import { counted, MOST_PIECES, piecesFor, type Selection, sortedPieces } from '@shared/features/mailings';
import { addressLines } from '@shared/kernel/address';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import { Callout } from '../../components/tone';
import { keyOf } from './pieces';
import type { Source } from './use-pool';

const SAMPLE_SIZE = 8;

export function TooMany({ count }: { count: number }): ReactElement | null {
  if (count <= MOST_PIECES) return null;
  return (
    <Callout tone="problem">
      A mailing reaches at most {plural(MOST_PIECES, 'recipient')}. Divide this one, for instance by county.
    </Callout>
  );
}

/** AM-18: the count and a few of the recipients, as the worker chooses. */
export function Sample({ selection, source }: { selection: Selection; source: Source }): ReactElement {
  const { pool, coverage, view } = source;
  // As text, so that typing in another field does not choose again.
  const chosen = useDeferredValue(JSON.stringify(selection));
  const found = useMemo(() => {
    if (!pool) return undefined;
    const settled: Selection = JSON.parse(chosen);
    const pieces = piecesFor(settled, pool);
    const sent = counted(pieces);
    return {
      all: pieces.length,
      total: sent.length,
      sample: sortedPieces(sent.slice(0, SAMPLE_SIZE), settled),
    };
  }, [chosen, pool]);
  return (
    <Panel title="Who gets it">
      {view}
      {found && (
        <>
          <div role="status">
            <Text fz="xl" fw={700}>
              {plural(found.total, 'recipient')}
            </Text>
            {found.all > found.total && (
              <Text size="sm">
                And {plural(found.all - found.total, 'exception')}, which you see after saving.
              </Text>
            )}
          </div>
          <TooMany count={found.all} />
          {found.total > 0 && (
            <DataTable
              label="Some of the recipients"
              rows={found.sample}
              keyOf={keyOf}
              columns={[
                { heading: found.total > SAMPLE_SIZE ? 'For example' : 'Name', cell: ({ name }) => name },
                {
                  heading: 'Mail goes to',
                  cell: ({ addressee }) => addressLines(addressee.address).join(', '),
                },
              ]}
            />
          )}
          <Text size="xs" c="dimmed">
            {coverage}
          </Text>
        </>
      )}
    </Panel>
  );
}
