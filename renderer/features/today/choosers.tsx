import { Chip, Group, NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { useReference, useToday, useWorker } from '../../components/session';
import { workerLabel, workersAmong } from '../reassign';
import type { Row } from './agenda';
import { AHEAD, type Choice, comingYear, countBy, isSpan, SPANS, spanFinder, whenInWords } from './choice';

type Props = { choice: Choice; rows: readonly Row[]; onChoose(changes: Partial<Choice>): void };

const counted = (label: string, count = 0): string => `${label} ${count.toLocaleString('en-US')}`;

/** `rows` are everyone's, so that a worker who has left can be chosen while any task is theirs. */
export function WorkerChooser({ choice, rows, onChoose }: Props): ReactElement {
  const [me, reference] = [useWorker(), useReference()];
  const holding = new Set([choice.worker]);
  for (const { workerIds = [] } of rows) for (const id of workerIds) holding.add(id);
  const workers = workersAmong(reference, holding);
  return (
    <NativeSelect
      size="xs"
      aria-label="Whose cases"
      data={[
        { value: '', label: "Everyone's cases" },
        ...workers.filter(({ id }) => id === me.id).map(({ id }) => ({ value: id, label: 'My cases' })),
        ...workers
          .filter(({ id }) => id !== me.id)
          .map((each) => ({ value: each.id, label: workerLabel(each) })),
      ]}
      value={choice.worker}
      onChange={({ currentTarget }) => onChoose({ worker: currentTarget.value })}
    />
  );
}

/** `rows` are of every kind. */
export function KindChooser({ choice, rows, onChoose }: Props): ReactElement {
  const counts = countBy(rows, ({ group }) => group);
  const kinds = [...new Set([...counts.keys(), choice.kind])].filter(Boolean).sort();
  return (
    <NativeSelect
      size="xs"
      w={230}
      aria-label="Kind of task"
      data={[
        { value: '', label: 'Every kind of task' },
        ...kinds.map((kind) => ({
          value: kind,
          label: `${kind} (${(counts.get(kind) ?? 0).toLocaleString('en-US')})`,
        })),
      ]}
      value={choice.kind}
      onChange={({ currentTarget }) => onChoose({ kind: currentTarget.value })}
    />
  );
}

/** `rows` are all the open ones. */
export function WhenChooser({
  choice: { when },
  rows,
  ahead,
  onChoose,
}: Props & { ahead: number }): ReactElement {
  const today = useToday();
  const counts = countBy(rows, spanFinder(today)).set('open', rows.length);
  return (
    <Group gap="xs" mih={30}>
      <Chip.Group value={isSpan(when) ? when : AHEAD} onChange={(next) => onChoose({ when: next })}>
        <Group gap={6} role="radiogroup" aria-label="When it is due">
          {Object.entries(SPANS).map(([span, label]) => (
            <Chip name="when" key={span} value={span} size="xs">
              {counted(label, counts.get(span))}
            </Chip>
          ))}
          <Chip name="when" value={AHEAD} size="xs" ml="sm">
            {counted('Look ahead', ahead)}
          </Chip>
        </Group>
      </Chip.Group>
      {!isSpan(when) && (
        <NativeSelect
          size="xs"
          aria-label="Months to look at"
          data={[...new Set([AHEAD, ...comingYear(today), when])].map((value) => ({
            value,
            label: whenInWords(value, today),
          }))}
          value={when}
          onChange={({ currentTarget }) => onChoose({ when: currentTarget.value })}
        />
      )}
    </Group>
  );
}
