import { Button, Text } from '@mantine/core';
import {
  counted,
  frozenPieces,
  labelOf,
  listingOf,
  mailingReference,
  markMailingPrinted,
  type Piece,
  type Run,
  type Standing,
} from '@shared/features/mailings';
import { recordReportOutput } from '@shared/features/reports';
import { plural } from '@shared/kernel/text';
import type { LabelType } from '@shared/letters/label-stock';
import { type ReactElement, useCallback, useMemo } from 'react';
import { LabelPrinter } from '../../components/labels';
import { Panel } from '../../components/page';
import { ReportView } from '../../components/report-view';
import { useIsHeadquarters, useIsPartial, useMay, useReference, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLoaded } from '../../components/use-loaded';
import { useRun } from '../../components/use-run';
import { explainFailure } from '../../store';
import { LetterDesk, useQueue } from '../letters';
import { Exceptions, Recipients } from './pieces';
import { SentPanel } from './sent';

type Props = { mailing: Standing; run: Run };
type PiecesProps = Props & { pieces: Piece[] };

function Labels({
  mailing: { id },
  run: { request },
  pieces,
  type,
}: PiecesProps & { type: LabelType }): ReactElement {
  const [{ officeId }, run] = [useSession().store, useRun()];
  const labels = useMemo(() => counted(pieces).map((piece) => labelOf(piece, request)), [pieces, request]);
  const reference = mailingReference(id);
  return (
    <Panel title="Labels">
      <LabelPrinter
        labels={labels}
        type={type}
        fileName={`Labels ${reference}`}
        onOut={({ what, count }) =>
          run(recordReportOutput, {
            officeId,
            what,
            showsSsn: false,
            title: `${request.name} (${reference}), ${plural(count, 'label')}`,
          })
        }
      />
    </Panel>
  );
}

function Listing({ mailing: { id }, run, pieces }: PiecesProps): ReactElement {
  const reference = useReference();
  return (
    <ReportView report={useMemo(() => listingOf(id, run, pieces, reference), [id, run, pieces, reference])} />
  );
}

/** Those of a mailing's letters that wait in this office's queue. */
export function WaitingLetters({ mailingId }: { mailingId: string }): ReactElement {
  const queue = useQueue();
  const rows = useMemo(() => queue.filter(({ batch }) => batch?.id === mailingId), [queue, mailingId]);
  return (
    <LetterDesk
      title="Waiting to go out"
      rows={rows}
      namesSubjects
      whenEmpty="No letter of this mailing is waiting."
    />
  );
}

/** What a mailing that has run gives. */
export function RunView({ mailing, run }: Props): ReactElement {
  const [{ store }, runCommand, mayWrite, isPartial] = [
    useSession(),
    useRun(),
    useMay('mailings.write'),
    useIsPartial(),
  ];
  const { id, stage, missed } = mailing;
  const { listId, total, exceptions } = run;
  const { output, labelType, audience } = run.request;
  const isElsewhere = useIsHeadquarters() && audience === 'members';
  const frozen = useLoaded(
    listId,
    useCallback(
      async () =>
        isPartial ? undefined : frozenPieces({ listId, total, exceptions }, store).catch(explainFailure),
      [listId, total, exceptions, store, isPartial],
    ),
  );
  const all = useMemo(() => (Array.isArray(frozen) ? [...frozen, ...missed] : missed), [frozen, missed]);
  if (frozen === undefined) return <Text role="status">Opening the recipients…</Text>;
  if (typeof frozen === 'string') return <Callout tone="problem">{frozen}</Callout>;

  const props = { mailing, run, pieces: frozen };
  const isOpen = stage !== 'cancelled' && total > 0;
  const confirm = (
    <Button size="xs" variant="default" onClick={() => runCommand(markMailingPrinted, { mailingId: id })}>
      Mark as printed
    </Button>
  );
  return (
    <>
      {isOpen && output !== 'letter' && stage === 'run' && mayWrite && (
        <Callout tone="plain" action={confirm}>
          Once everything has come out well, mark this mailing as printed.
        </Callout>
      )}
      {isOpen && labelType && <Labels {...props} type={labelType} />}
      {isOpen && output === 'letter' && !isElsewhere && <WaitingLetters mailingId={id} />}
      {isOpen && output === 'letter' && isElsewhere && stage === 'run' && (
        <Callout tone="plain">
          Each office gets its members' letters at its next sync, and prints them.
        </Callout>
      )}
      <Exceptions pieces={all} audience={audience} />
      {output === 'listing' && stage !== 'cancelled' && <Listing {...props} />}
      {output === 'letter' && <SentPanel key={stage} id={id} isOwn={!isElsewhere} />}
      {(output === 'labels' || (output === 'listing' && stage === 'cancelled')) && (
        <Recipients pieces={frozen} audience={audience} />
      )}
    </>
  );
}
