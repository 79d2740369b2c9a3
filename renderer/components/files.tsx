import { Button, type ButtonProps, FileButton } from '@mantine/core';
import type { FileToSave, Platform } from '@shared/platform';
import { MEGABYTE } from '@shared/sync/packing';
import { type ReactElement, useRef } from 'react';
import { StoreError } from '../store';
import type { Told, Work } from './use-work';

type Props = ButtonProps & {
  megabytes: number;
  work: Work;
  onOpen(bytes: Uint8Array, name: string): Promise<Told>;
};

export function OpenFileButton({ megabytes, work, onOpen, ...look }: Props): ReactElement {
  const reset = useRef<() => void>(null);
  async function open(file: File): Promise<Told> {
    // So that the same file can be chosen again.
    reset.current?.();
    if (file.size > megabytes * MEGABYTE)
      throw new StoreError(
        `This file is larger than ${megabytes.toLocaleString('en-US')} MB, so it is not one of this kind.`,
      );
    return onOpen(new Uint8Array(await file.arrayBuffer()), file.name);
  }
  return (
    <FileButton resetRef={reset} onChange={(file) => file && work.start(() => open(file))}>
      {(props) => <Button variant="default" loading={work.isBusy} {...look} {...props} />}
    </FileButton>
  );
}

/** `next` is what to tell the worker once it is saved. */
export async function saveAndTell(platform: Platform, file: FileToSave, next: string): Promise<Told> {
  const outcome = await platform.saveFile(file);
  if (outcome.status === 'failed') throw new StoreError(outcome.reason);
  return outcome.status === 'saved' ? { tone: 'good', text: next } : undefined;
}
