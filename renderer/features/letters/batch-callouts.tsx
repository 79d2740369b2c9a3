import { Anchor, Button, Group, Modal } from '@mantine/core';
import { plural } from '@shared/kernel/text';
import type { Report } from '@shared/reports';
import { type ReactElement, useEffect, useReducer, useState } from 'react';
import { workerName } from '../../components/history-list';
import { ReportView } from '../../components/report-view';
import { useMay, useReference, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLongWork } from '../../components/use-long-work';
import { announceFailure } from '../../components/use-run';
import { findBatch, forgetBatch, leftOf } from './batch';
import type { LetterJob } from './letter-job';
import { inPrintOrder, isInDoubt, type LetterRow, rowId } from './letter-row';
import { manifestOf } from './manifest';
import { MarkMailedButton } from './mark-mailed-button';
import { useQueue } from './use-queue';

type Props = { rows: readonly LetterRow[]; job: LetterJob };

const SMALL = { size: 'xs', variant: 'default' } as const;

/** AN-37: one job at a time, the oldest first. */
function JobInDoubt({ rows, job }: Props): ReactElement {
  const reference = useReference();
  const { id, how, workerId = '' } = inPrintOrder(rows)[0]?.output ?? {};
  const own = rows.filter(({ output }) => output?.id === id);
  const action = (
    <Button size="xs" onClick={() => job.ask(own)}>
      Say what came out
    </Button>
  );
  return (
    <Callout tone="problem" action={action}>
      {workerName(reference, workerId)} sent {plural(own.length, 'letter')} to{' '}
      {how === 'saved' ? 'a file' : 'the printer'}, and it is not known what came out.
    </Callout>
  );
}

function UnfinishedBatch({ rows, job }: Props): ReactElement | null {
  const { store } = useSession();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const hasDoubts = useQueue().some(isInDoubt);
  const batch = findBatch(store);
  const left = batch ? leftOf(batch, store) : [];
  const isOver = batch !== undefined && left.length === 0 && !hasDoubts;
  useEffect(() => {
    if (isOver) forgetBatch(store).catch(announceFailure);
  }, [isOver, store]);
  const shown = new Set(rows.map(rowId));
  if (!batch || !left.some((row) => shown.has(rowId(row)))) return null;
  const forget = (): void => {
    forgetBatch(store).catch(announceFailure);
    redraw();
  };
  const actions = (
    <Group gap="xs">
      <Button size="xs" onClick={() => job.start(left, batch.how)}>
        Go on
      </Button>
      <Button {...SMALL} onClick={forget}>
        Leave the rest
      </Button>
    </Group>
  );
  return (
    <Callout tone="caution" action={actions}>
      Your batch of {plural(batch.matters.length, 'letter')} stopped, with{' '}
      {left.length.toLocaleString('en-US')} still to {batch.how === 'saved' ? 'save' : 'print'}.
    </Callout>
  );
}

/** What an interruption has left. A doubt comes first, since its answer decides where to go on. */
export function Interruption({
  rows,
  job,
  isOneSubject,
}: Props & { isOneSubject: boolean }): ReactElement | null {
  const doubtful = rows.filter(isInDoubt);
  if (job.isRunning) return null;
  if (doubtful.length > 0) return <JobInDoubt rows={doubtful} job={job} />;
  return isOneSubject ? null : <UnfinishedBatch rows={rows} job={job} />;
}

/** What can be done with the letters that lie printed. */
export function PrintedPile({ rows, job }: Props): ReactElement {
  const [session, work] = [useSession(), useLongWork()];
  const [manifest, setManifest] = useState<Report>();
  const mayMail = useMay('letters.issue');
  const showManifest = (): void =>
    work.start(
      async (watch) => void setManifest(await manifestOf(rows, session, watch('Counting pages', 'letters'))),
    );
  return (
    <>
      <Callout tone="caution">
        {plural(rows.length, 'letter')} are printed, and not yet mailed.{' '}
        <Anchor component="button" type="button" inherit underline="always" onClick={showManifest}>
          Manifest
        </Anchor>
        {mayMail && (
          <Group gap="xs" mt={6}>
            <MarkMailedButton {...SMALL} rows={rows}>
              Mark them as mailed today
            </MarkMailedButton>
            <Button {...SMALL} onClick={() => job.repeat(rows)}>
              Print them again
            </Button>
            <Button {...SMALL} onClick={() => job.ask(rows)}>
              Start again from…
            </Button>
          </Group>
        )}
      </Callout>
      {work.view}
      <Modal
        opened={manifest !== undefined}
        onClose={() => setManifest(undefined)}
        title="Manifest"
        size="64rem"
        closeButtonProps={{ 'aria-label': 'Close' }}
      >
        {manifest && <ReportView report={manifest} isNamed />}
      </Modal>
    </>
  );
}
