import { Group, NativeSelect } from '@mantine/core';
import { type ReactElement, useMemo, useState } from 'react';
import { workerName } from '../../components/history-list';
import { useSnapshot } from '../../components/session';
import type { Snapshot } from '../../store';
import { formOf, isToMail, isToPrint, type LetterRow } from './letter-row';

type Option = { value: string; label: string };
type Facet = { label: string; all: string; of(row: LetterRow, snapshot: Snapshot): Option };

/** With fewer, the whole list is taken in at a glance. */
const FEWEST_TO_FILTER = 5;

const named = (label: string): Option => ({ value: label, label });

const FACETS: Facet[] = [
  {
    label: 'Worker',
    all: 'All workers',
    of: ({ workerId }, { reference }) =>
      workerId ? { value: workerId, label: workerName(reference, workerId) } : named('No worker'),
  },
  { label: 'Type of letter', all: 'All types', of: (row) => named(formOf(row)) },
  {
    label: 'Mailing',
    all: 'All letters',
    of: ({ batch }) => (batch ? { value: batch.id, label: batch.name } : named('In no mailing')),
  },
  {
    label: 'Next step',
    all: 'All steps',
    of: (row, snapshot) =>
      named(
        isToPrint(row, snapshot) ? 'To print' : isToMail(row, snapshot.today) ? 'To mail' : 'Needs attention',
      ),
  },
];

/** AN-37: the rows that the worker has chosen, and a field for each way in which these rows differ. */
export function useQueueFilter(all: readonly LetterRow[]): {
  rows: readonly LetterRow[];
  view: ReactElement | null;
} {
  const snapshot = useSnapshot();
  const [chosen, setChosen] = useState<Record<string, Option | undefined>>({});
  const rows = useMemo(
    () =>
      all.filter((row) =>
        FACETS.every(({ label, of }) => !chosen[label] || of(row, snapshot).value === chosen[label].value),
      ),
    [all, chosen, snapshot],
  );
  const fields = useMemo(
    () =>
      FACETS.flatMap((facet) => {
        const own = chosen[facet.label];
        // A choice stays when its last letter goes, or "Print all" would suddenly mean everyone's.
        const found = [...all.map((row) => facet.of(row, snapshot)), ...(own ? [own] : [])];
        const options = [...new Map(found.map((option) => [option.value, option])).values()];
        if (!own && (options.length < 2 || all.length < FEWEST_TO_FILTER)) return [];
        return { ...facet, options: options.sort((a, b) => a.label.localeCompare(b.label, 'en')) };
      }),
    [all, chosen, snapshot],
  );
  const view = fields.length > 0 && (
    <Group gap="xs">
      {fields.map(({ label, all, options }) => (
        <NativeSelect
          key={label}
          size="xs"
          flex="1 1 7rem"
          maw="16rem"
          label={label}
          data={[{ value: '', label: all }, ...options]}
          value={chosen[label]?.value ?? ''}
          onChange={({ currentTarget }) =>
            setChosen({ ...chosen, [label]: options.find(({ value }) => value === currentTarget.value) })
          }
        />
      ))}
    </Group>
  );
  return { rows, view: view || null };
}
