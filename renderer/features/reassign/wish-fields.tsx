import { Checkbox, Group, NativeSelect, Radio, Stack, TextInput } from '@mantine/core';
import { type Evenness, isBackwards, takesCases } from '@shared/features/reassign';
import type { Worker } from '@shared/kernel/office';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { workerLabel } from './cases';
import { EVERYONE, type Wish } from './wish';

const WHICH: Record<Wish['which'], string> = {
  all: 'All of them',
  names: 'By last name',
  ticked: 'Those that I tick',
};
const EVENNESS: Record<Evenness, string> = {
  shares: 'The same number to each',
  caseloads: 'So that caseloads come out even',
};

type RadiosProps<Value extends string> = {
  label: string;
  choices: Record<Value, string>;
  value: Value;
  onChange(value: Value): void;
};

function Radios<Value extends string>({ choices, onChange, ...group }: RadiosProps<Value>): ReactElement {
  return (
    <Radio.Group {...group} onChange={(value) => onChange(value as Value)}>
      <Group gap="md" mt={4}>
        {Object.entries<string>(choices).map(([value, label]) => (
          <Radio key={value} value={value} label={label} />
        ))}
      </Group>
    </Radio.Group>
  );
}

type Props = {
  wish: Wish;
  workers: readonly Worker[];
  counts: ReadonlyMap<string, number>;
  onChange(changes: Partial<Wish>): void;
};

export function WishFields({ wish, workers, counts, onChange }: Props): ReactElement {
  const { from, which, first, last, to, evenness } = wish;
  const holders = workers
    .filter(({ id }) => counts.has(id) || id === from)
    .map((worker) => ({
      value: worker.id,
      label: `${workerLabel(worker)}, ${plural(counts.get(worker.id) ?? 0, 'case')}`,
    }));
  return (
    <Stack gap="sm">
      <NativeSelect
        label="Whose cases"
        data={[{ value: '', label: 'Choose a worker' }, ...holders, { value: EVERYONE, label: "Everyone's" }]}
        value={from}
        onChange={({ currentTarget }) => onChange({ from: currentTarget.value })}
      />
      <Radios
        label="Which of them"
        choices={WHICH}
        value={which}
        onChange={(next) => onChange({ which: next })}
      />
      {which === 'names' && (
        <Group grow align="flex-start">
          <TextInput
            label="Last names from"
            placeholder="A"
            value={first}
            onChange={({ currentTarget }) => onChange({ first: currentTarget.value })}
          />
          <TextInput
            label="Through"
            placeholder="Z"
            error={isBackwards(first, last) && `This comes before "${first.trim()}" in the alphabet.`}
            value={last}
            onChange={({ currentTarget }) => onChange({ last: currentTarget.value })}
          />
        </Group>
      )}
      <Checkbox.Group label="Give them to" value={to} onChange={(next) => onChange({ to: next })}>
        <Group gap="md" mt={4} style={{ rowGap: 8 }}>
          {workers.filter(takesCases).map(({ id, name }) => (
            <Checkbox key={id} value={id} label={name} />
          ))}
        </Group>
      </Checkbox.Group>
      {to.length > 1 && (
        <Radios
          label="Spread them"
          choices={EVENNESS}
          value={evenness}
          onChange={(next) => onChange({ evenness: next })}
        />
      )}
    </Stack>
  );
}
