import { Button, Group, Modal, Progress as ProgressBar, Stack, Text } from '@mantine/core';
import { sum } from '@shared/kernel/money';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { useMay, useSession } from '../../components/session';
import { Callout, type Tone } from '../../components/tone';
import { announce } from '../../components/use-run';
import { readPrintSettings } from '../../printing';
import { explainFailure, Observed } from '../../store';
import { runBatch, settleOutput, toMailOf } from './batch';
import { LAST_LETTER, LastLetterForm } from './last-letter';
import { inPrintOrder, isInDoubt, type LetterRow } from './letter-row';
import type { Progress } from './letter-work';
import { MarkMailedButton } from './mark-mailed-button';
import { type How, toFile, toPrinter } from './outlets';

const MOST_MESSAGES = 10;

type Finished = { name: 'finished'; how: How; toMail: LetterRow[]; problems: string[]; notes: string[] };
type Stage = { name: 'running'; how: How } | { name: 'asking'; rows: LetterRow[] } | Finished;

export type LetterJob = {
  isRunning: boolean;
  start(rows: readonly LetterRow[], how: How): void;
  /** Asks which of these was the last to come out. */
  ask(rows: readonly LetterRow[]): void;
  /** Sets back these printed letters, and prints them all again. */
  repeat(rows: readonly LetterRow[]): void;
  dialog: ReactElement;
};

function Messages({ tone, all }: { tone: Tone; all: string[] }): ReactElement {
  return (
    <>
      {[...new Set(all.slice(0, MOST_MESSAGES))].map((message) => (
        <Callout key={message} tone={tone}>
          {message}
        </Callout>
      ))}
      {all.length > MOST_MESSAGES && (
        <Text size="sm">And {plural(all.length - MOST_MESSAGES, 'more', 'more')}.</Text>
      )}
    </>
  );
}

type ConfirmationProps = { result: Finished; onJam(): void; onClose(): void };

function Confirmation({ result, onJam, onClose }: ConfirmationProps): ReactElement {
  const { how, toMail, problems, notes } = result;
  const canMail = useMay('letters.issue') && toMail.length > 0;
  return (
    <Stack gap="sm">
      <Messages tone="problem" all={problems} />
      <Messages tone="caution" all={notes} />
      {canMail && (
        <Text size="sm">
          {plural(toMail.length, 'letter')} {how === 'printed' ? 'went to the printer' : 'went into the PDF'},
          with {plural(sum(toMail.map(({ envelopes = 1 }) => envelopes)), 'envelope')} to fill. Until a letter
          is marked as mailed it stays in the queue, where you can print it again.
          {toMail.some(({ mailBy }) => mailBy) && <b> A notice must be mailed on the day it is dated.</b>}
        </Text>
      )}
      <Group gap="xs">
        {canMail && (
          <MarkMailedButton autoFocus rows={toMail} onDone={onClose}>
            {how === 'printed' ? 'Yes, mark as mailed today' : 'Mark as mailed today'}
          </MarkMailedButton>
        )}
        <Button autoFocus={!canMail} variant="default" onClick={onClose}>
          {canMail ? 'Keep in the queue' : 'Close'}
        </Button>
        {canMail && how === 'printed' && toMail.length > 1 && (
          <Button variant="default" onClick={onJam}>
            No, start again from a letter…
          </Button>
        )}
      </Group>
    </Stack>
  );
}

type RunningProps = { how: How; progress: Observed<Progress>; onCancel(): void };

/** It follows the progress itself, so that the queue behind it is not drawn again for each letter. */
function Running({ how, progress, onCancel }: RunningProps): ReactElement {
  const { step, done, total } = useSyncExternalStore(progress.subscribe, progress.get);
  const isBrowser = useSession().platform.kind === 'browser';
  return (
    <Stack gap="sm">
      <ProgressBar aria-label="Progress" value={total && (100 * done) / total} />
      <Text size="sm" role="status">
        {step}: {done.toLocaleString('en-US')} of {total.toLocaleString('en-US')}.
        {isBrowser &&
          how === 'printed' &&
          ` In the browser's print dialog choose 100% scale and ${readPrintSettings().duplex ? 'two-sided' : 'one-sided'}.`}
      </Text>
      <div>
        <Button variant="default" onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </Stack>
  );
}

function titleOf(stage: Stage): string {
  if (stage.name === 'asking') return LAST_LETTER;
  if (stage.name === 'running') return stage.how === 'printed' ? 'Printing' : 'Saving';
  const { how, toMail, problems } = stage;
  if (problems.length > 0) return 'Not everything went out';
  if (how === 'saved') return 'Saved as PDF';
  return toMail.length > 0 ? 'Did they all come out?' : 'Sent to the printer';
}

/** Prints or saves letters, showing progress, and then asks whether they came out. */
export function useLetterJob(): LetterJob {
  const session = useSession();
  const { store } = session;
  const [stage, setStage] = useState<Stage>();
  const [progress] = useState(() => new Observed<Progress>({ step: '', done: 0, total: 0 }));
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const [close, cancel] = [(): void => setStage(undefined), (): void => running.current?.abort()];

  async function start(choose: () => Promise<readonly LetterRow[]>, how: How): Promise<void> {
    // A double click prints once.
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    progress.update({ step: 'Making the letters', done: 0, total: 0 });
    setStage({ name: 'running', how });
    try {
      const job = { rows: await choose(), signal, onProgress: (now: Progress) => progress.update(now) };
      const { batch, sent, problems, notes } = await (how === 'printed'
        ? runBatch({ ...job, outlet: toPrinter(session, signal) }, session)
        : runBatch({ ...job, outlet: toFile(session, signal) }, session));
      const toMail = toMailOf(batch, store);
      if (toMail.length + problems.length + notes.length > 0)
        setStage({ name: 'finished', how, toMail, problems, notes });
      else {
        close();
        announce(
          sent === 0
            ? 'Nothing is left to print.'
            : how === 'printed'
              ? 'Sent to the printer.'
              : 'Saved as PDF.',
        );
      }
    } catch (error) {
      setStage({ name: 'finished', how, toMail: [], problems: [explainFailure(error)], notes: [] });
    }
    running.current = undefined;
  }

  const ask = (rows: readonly LetterRow[]): void => setStage({ name: 'asking', rows: inPrintOrder(rows) });
  const printFrom = (rows: readonly LetterRow[], count: number): void =>
    void start(() => settleOutput(rows, count, store), 'printed');

  async function answer(rows: LetterRow[], count: number): Promise<void> {
    if (!rows.some(isInDoubt)) return printFrom(rows, count);
    await settleOutput(rows, count, store);
    close();
  }

  const dialog = (
    <Modal
      opened={stage !== undefined}
      title={stage && titleOf(stage)}
      onClose={stage?.name === 'running' ? cancel : close}
      withCloseButton={false}
      closeOnClickOutside={false}
      transitionProps={{ duration: 0 }}
      size="lg"
    >
      {stage?.name === 'running' && <Running how={stage.how} progress={progress} onCancel={cancel} />}
      {stage?.name === 'finished' && (
        <Confirmation result={stage} onJam={() => ask(stage.toMail)} onClose={close} />
      )}
      {stage?.name === 'asking' && (
        <LastLetterForm rows={stage.rows} onAnswer={(count) => answer(stage.rows, count)} onClose={close} />
      )}
    </Modal>
  );
  return {
    isRunning: stage?.name === 'running',
    start: (rows, how) => void start(async () => rows, how),
    ask,
    repeat: (rows) => printFrom(rows, 0),
    dialog,
  };
}
