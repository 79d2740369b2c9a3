import { ActionIcon, Button } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { FindingCallout } from '../findings';
import { useField } from './form-state';
import { Row } from './layout';

type Props = {
  name: string;
  noun: string;
  blank: unknown;
  children(name: string, number: number): ReactNode;
};

/** Rows that the worker adds and removes, such as employers. */
export function ListField({ name, noun, blank, children }: Props): ReactElement {
  const { value, set, refusal } = useField(name);
  const items: unknown[] = Array.isArray(value) ? value : [];
  return (
    <>
      {[...items.keys()].map((place) => (
        <Row key={place}>
          {children(`${name}.${place}`, place + 1)}
          <ActionIcon
            mt={27}
            variant="subtle"
            color="gray"
            aria-label={`Remove ${noun} ${place + 1}`}
            onClick={() => set(items.toSpliced(place, 1))}
          >
            <IconX size={16} />
          </ActionIcon>
        </Row>
      ))}
      {refusal && <FindingCallout finding={refusal} tone="problem" />}
      <div>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<IconPlus size={14} />}
          onClick={() => set([...items, blank])}
        >
          Add {noun}
        </Button>
      </div>
    </>
  );
}
