import { Group, NumberInput } from '@mantine/core';
import { RollSize } from '@shared/letters/label-stock';
import { type ReactElement, useState } from 'react';

type Props = { size: RollSize; onChange(size: RollSize): void };

function Side({ side, size, onChange }: Props & { side: keyof RollSize }): ReactElement {
  const [error, setError] = useState<string>();
  return (
    <NumberInput
      label={`Roll label ${side}, in inches`}
      hideControls
      allowNegative={false}
      w={202}
      defaultValue={size[side]}
      error={error}
      onChange={(typed) => {
        const read = RollSize.safeParse({ ...size, [side]: Number(typed) });
        setError(read.error?.issues[0]?.message);
        if (read.success) onChange(read.data);
      }}
    />
  );
}

/** `onChange` hears only of a size that can be printed. */
export function RollSizeFields(props: Props): ReactElement {
  return (
    <Group align="flex-start">
      <Side side="width" {...props} />
      <Side side="height" {...props} />
    </Group>
  );
}
