import { Button, Group, Modal, Progress as ProgressBar, Stack, Text } from '@mantine/core';
import { statusOf } from '@shared/features/letters';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useMay, useSession, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { announce } from '../../components/use-run';
import { explainFailure } from '../../store';
import { type FiledLetter, isSuperseded, type LetterRow } from './letter-row';
import { type Job, type JobResult, type Progress, runJob } from './letter-work';
import { MarkMailedButton } from './mark-mailed-button';
import { readPrintSettings } from './print-settings';

type Finished = JobResult & { how: Job['how']; toMail: FiledLetter[] };
type LetterJob = { start(rows: LetterRow[], how: Job['how']): void; dialog: ReactElement };

function Confirmation({ result, onClose }: { result: Finished; onClose(): void }): ReactElement {
  const { how, toMail, problems, notes = [] } = result;
  const canMail = useMay('letters.issue') && toMail.length > 0;
  return (
    <Stack gap="sm">
      {problems.map((problem) => (
        <Callout key={problem} tone="problem">
          {problem}
        </Callout>
      ))}
      {notes.map((note) => (
        <Callout key={note} tone="caution">
          {note}
        </Callout>
      ))}
      {canMail && (
        <Text size="sm">
          {plural(toMail.length, 'letter')} {how === 'printed' ? 'went to the printer' : 'went into the PDF'},
          with {plural(toMail.flatMap(({ letter }) => letter.copies).length, 'envelope')} to fill. Until a
          letter is marked as mailed it stays in the queue, where you can print it again.
          {toMail.some(({ letter }) => letter.hasDeadlines) && (
            <b> A notice must be mailed on the day it is dated.</b>
          )}
        </Text>
      )}
      <Group gap="xs">
        {canMail && (
          <MarkMailedButton
            autoFocus
            letters={toMail.map(({ subject, letter }) => ({ subject, letterId: letter.id }))}
            onDone={onClose}
          >
            {how === 'printed' ? 'Yes, mark as mailed today' : 'Mark as mailed today'}
          </MarkMailedButton>
        )}
        <Button autoFocus={!canMail} variant="default" onClick={onClose}>
          {canMail ? 'Keep in the queue' : 'Close'}
        </Button>
      </Group>
    </Stack>
  );
}

function titleOf({ how, toMail, problems }: Finished): string {
  if (toMail.length === 0 && problems.length > 0) return 'Not everything went out';
  if (how === 'saved') return 'Saved as PDF';
  return toMail.length > 0 ? 'Did they all come out?' : 'Sent to the printer';
}

/** Prints or saves letters, showing progress, and then asks whether they came out. */
export function useLetterJob(): LetterJob {
  const session = useSession();
  const today = useToday();
  const [progress, setProgress] = useState<Progress>();
  const [result, setResult] = useState<Finished>();
  const cancel = useRef<AbortController>(undefined);
  useEffect(() => () => cancel.current?.abort(), []);

  async function stillToMail(out: FiledLetter[]): Promise<FiledLetter[]> {
    const statuses = await Promise.all(
      out.map(async ({ subject, letter }) => statusOf(await session.store.load(subject), letter)),
    );
    return out.filter(
      ({ letter }, place) => statuses[place] === 'printed' && (!letter.hasDeadlines || letter.date === today),
    );
  }

  async function start(rows: LetterRow[], how: Job['how']): Promise<void> {
    // A double click prints once.
    if (cancel.current) return;
    cancel.current = new AbortController();
    try {
      const done = await runJob(
        { rows, how, signal: cancel.current.signal, onProgress: setProgress },
        session,
      );
      const toMail = rows.some(isSuperseded) ? [] : await stillToMail(done.out);
      if (toMail.length + done.problems.length > 0 || done.notes?.length) setResult({ ...done, how, toMail });
      else announce(how === 'printed' ? 'Sent to the printer.' : 'Saved as PDF.');
    } catch (error) {
      setResult({ out: [], toMail: [], how, problems: [explainFailure(error)] });
    }
    cancel.current = undefined;
    setProgress(undefined);
  }

  const dialog = (
    <Modal
      opened={progress !== undefined || result !== undefined}
      title={result ? titleOf(result) : progress?.step}
      onClose={() => (result ? setResult(undefined) : cancel.current?.abort())}
      withCloseButton={false}
      closeOnClickOutside={false}
      transitionProps={{ duration: 0 }}
      size="lg"
    >
      {result ? (
        <Confirmation result={result} onClose={() => setResult(undefined)} />
      ) : (
        <Stack gap="sm">
          <ProgressBar aria-label="Progress" value={progress ? (100 * progress.done) / progress.total : 0} />
          <Text size="sm" role="status">
            {progress?.done} of {progress?.total}
            {session.platform.kind === 'browser' &&
              `. In the browser's print dialog choose 100% scale and ${readPrintSettings().duplex ? 'two-sided' : 'one-sided'}.`}
          </Text>
          <div>
            <Button variant="default" onClick={() => cancel.current?.abort()}>
              Cancel
            </Button>
          </div>
        </Stack>
      )}
    </Modal>
  );
  return { start, dialog };
}
