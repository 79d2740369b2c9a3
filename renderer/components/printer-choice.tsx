import { NativeSelect } from '@mantine/core';
import { type ReactElement, useCallback } from 'react';
import { useSession } from './session';
import { useLoaded } from './use-loaded';

type Props = { label: string; printer: string | null; onChange(printer: string | null): void };

/** Null asks each time, with the system's dialog. */
export function PrinterChoice({ label, printer, onChange }: Props): ReactElement {
  const { platform } = useSession();
  const printers =
    useLoaded(
      'printers',
      useCallback(() => platform.printers(), [platform]),
    ) ?? [];
  const isGone = printer !== null && !printers.some(({ name }) => name === printer);
  return (
    <NativeSelect
      label={label}
      description={platform.kind === 'browser' && 'A browser always asks, in its own dialog.'}
      maw={420}
      value={printer ?? ''}
      onChange={({ currentTarget }) => onChange(currentTarget.value || null)}
      data={[
        { value: '', label: 'Ask each time' },
        ...printers.map((each) => ({ value: each.name, label: each.label })),
        ...(isGone ? [{ value: printer, label: `${printer} (not found)` }] : []),
      ]}
    />
  );
}
