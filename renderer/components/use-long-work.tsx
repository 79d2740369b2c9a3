import { Button, Modal, Progress, Stack, Text } from '@mantine/core';
import type { Watch } from '@shared/kernel/watch';
import { type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { Observed, StoreError } from '../store';
import { troubleOf } from '../sync';
import { type Told, useWork } from './use-work';

/** `watch` begins a step under that title, which counts members unless it names other `things`. */
type Job = (watch: (title: string, things?: string) => Watch, signal: AbortSignal) => Promise<Told>;
type Standing = { title: string; things: string; done: number; total: number };

type LongWork = { isBusy: boolean; start(job: Job): void; view: ReactElement };

type DialogProps = { progress: Observed<{ standing?: Standing }>; cancel(): void };

/** It follows the progress itself, so that the page behind it is not drawn again at each step. */
function ProgressDialog({ progress, cancel }: DialogProps): ReactElement {
  const { standing } = useSyncExternalStore(progress.subscribe, progress.get);
  const { title, things, done = 0, total = 0 } = standing ?? {};
  return (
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
            ? `${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} ${things}`
            : 'Starting…'}
        </Text>
        <div>
          <Button variant="default" onClick={cancel}>
            Cancel
          </Button>
        </div>
      </Stack>
    </Modal>
  );
}

/** Shows progress, and stops on Cancel, on leaving the page and on the lock. */
export function useLongWork(): LongWork {
  const work = useWork();
  const [progress] = useState(() => new Observed<{ standing?: Standing }>({}));
  const setStanding = (standing: Standing | undefined): void => progress.update({ standing });
  const running = useRef<AbortController>(undefined);
  const cancel = (): void => running.current?.abort();
  useEffect(() => () => running.current?.abort(), []);

  function start(job: Job): void {
    // A double click starts once.
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    const watch = (title: string, things = 'members'): Watch => {
      setStanding({ title, things, done: 0, total: 0 });
      return { signal, onProgress: (done, total) => setStanding({ title, things, done, total }) };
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

  const view = (
    <>
      {work.outcome}
      <ProgressDialog progress={progress} cancel={cancel} />
    </>
  );
  return { isBusy: work.isBusy, start, view };
}
