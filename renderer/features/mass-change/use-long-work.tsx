import { Button, Modal, Progress, Stack, Text } from '@mantine/core';
import type { Watch } from '@shared/features/mass-change';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { type Told, useWork } from '../../components/use-work';
import { StoreError } from '../../store';
import { troubleOf } from '../../sync';

/** `watch` begins a step under that title. */
type Job = (watch: (title: string) => Watch, signal: AbortSignal) => Promise<Told>;
type Standing = { title: string; done: number; total: number };

export type LongWork = { isBusy: boolean; start(job: Job): void; view: ReactElement };

/** Shows progress, and stops on Cancel, on leaving the page and on the lock. */
export function useLongWork(): LongWork {
  const work = useWork();
  const [standing, setStanding] = useState<Standing>();
  const running = useRef<AbortController>(undefined);
  const cancel = (): void => running.current?.abort();
  useEffect(() => () => running.current?.abort(), []);

  function start(job: Job): void {
    // A double click starts once.
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    const watch = (title: string): Watch => {
      setStanding({ title, done: 0, total: 0 });
      return { signal, onProgress: (done, total) => setStanding({ title, done, total }) };
    };
    work.start(() =>
      job(watch, signal)
        .catch((error: unknown) => {
          throw new StoreError(troubleOf(error).message);
        })
        .finally(() => {
          running.current = undefined;
          setStanding(undefined);
        }),
    );
  }

  const { title, done = 0, total = 0 } = standing ?? {};
  const view = (
    <>
      {work.outcome}
      <Modal
        opened={standing !== undefined}
        title={title}
        onClose={cancel}
        withCloseButton={false}
        closeOnClickOutside={false}
        transitionProps={{ duration: 0 }}
      >
        <Stack gap="sm">
          <Progress aria-label="Progress" value={total && (100 * done) / total} />
          <Text size="sm" role="status">
            {total > 0
              ? `${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} members`
              : 'Starting…'}
          </Text>
          <div>
            <Button variant="default" onClick={cancel}>
              Cancel
            </Button>
          </div>
        </Stack>
      </Modal>
    </>
  );
  return { isBusy: work.isBusy, start, view };
}
