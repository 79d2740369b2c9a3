import { Button, Paper } from '@mantine/core';
import { findFormLetter, formLetterKind } from '@shared/features/form-letters';
import {
  AUDIENCES,
  cancelMailing,
  cardOf,
  findMailing,
  freezeRun,
  MAILINGS_PATH,
  mailingPath,
  mailingReference,
  type Piece,
  queueLetters,
  type Standing,
  selectionInWords,
  takeBackLetters,
} from '@shared/features/mailings';
import { formatDay } from '@shared/kernel/calendar';
import { formatPhone } from '@shared/kernel/identifiers';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import { LABEL_TYPES } from '@shared/letters/label-stock';
import { type ReactElement, useMemo } from 'react';
import { useParams } from 'react-router';
import { v7 as newId } from 'uuid';
import { ConfirmButton } from '../../components/confirm-button';
import { Facts } from '../../components/facts';
import { HistoryList } from '../../components/history-list';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useIsHeadquarters, useMay, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRecords } from '../../components/use-loaded';
import { useLongWork } from '../../components/use-long-work';
import { useRun } from '../../components/use-run';
import { formLetterPath } from '../form-letters';
import { findSent, reachOf } from './reach';
import { RunView, WaitingLetters } from './run-view';
import { SavedView } from './saved-view';
import { SentPanel } from './sent';
import { countWaiting, StageTag, useTallies } from './stage-tag';

type Props = { mailing: Standing; records: Records };

function MailingFacts({ mailing, records }: Props): ReactElement {
  const { id, request, run } = mailing;
  const { letterId, labelType, title, phone, extension } = request;
  const card = cardOf(mailing);
  const version = run
    ? records.find(formLetterKind, run.versionId ?? '')
    : findFormLetter(records, letterId ?? '')?.latest;
  const byWhom = ({ day, workerId }: { day: string; workerId: string }): string =>
    [formatDay(day), records.find(workerKind, workerId)?.name].filter(Boolean).join(' by ');
  return (
    <Paper p="md">
      <Facts
        layout="strip"
        facts={[
          ['Stage', <StageTag key="stage" card={card} tally={useTallies()(id)} />],
          ['Total', card.total?.toLocaleString('en-US')],
          [
            'Letter',
            version && (
              <TextLink key="letter" to={formLetterPath(version.letterId)}>
                {version.name}, version {version.number}
              </TextLink>
            ),
          ],
          ['Labels', labelType && LABEL_TYPES[labelType]],
          ['Listing', title],
          ...selectionInWords(request, records),
          ['Saved', byWhom(mailing)],
          ["Requester's phone", phone && `${formatPhone(phone)}${extension && `, extension ${extension}`}`],
          ['Run', run && byWhom(run)],
          ['Chosen', run?.coverage],
        ]}
      />
    </Paper>
  );
}

function MailingView({ mailing, records }: Props): ReactElement {
  const [session, work, runCommand] = [useSession(), useLongWork(), useRun()];
  const { id, request, run, stage } = mailing;
  const isElsewhere = useIsHeadquarters() && request.audience === 'members' && request.output === 'letter';
  // Only headquarters' own role can write in an office.
  const [mayWrite, mayAct] = [
    useMay('mailings.write'),
    useMay(isElsewhere ? 'statewide.manage' : 'mailings.write'),
  ];
  const waiting = countWaiting(useTallies()(id));
  const reach = reachOf(session);

  /** It freezes the recipients if `freezing` is given, and queues whatever letters are not yet queued. */
  const carryOn = (freezing?: { pieces: Piece[]; coverage: string }): void =>
    work.start(async (watch, signal) => {
      if (freezing)
        await freezeRun(
          mailing,
          { ...freezing, listId: newId() },
          reach,
          watch('Keeping the recipients', 'recipients'),
        );
      const now = findMailing(await reach.load(id));
      if (now?.stage !== 'queuing' || signal.aborted) return undefined;
      const queuing = watch('Queuing the letters', 'letters');
      // A letter that was published a moment ago counts only once headquarters has it.
      if (isElsewhere) await session.schedule.syncNow();
      await queueLetters(now, reach, queuing);
      return undefined;
    });

  const takeBack = (): void =>
    work.start(async (watch, signal) => {
      const sent = await findSent(session, id, !isElsewhere, watch('Finding the letters', 'letters'));
      const count = await takeBackLetters(sent, reach, watch('Taking back the letters', 'letters'));
      const text = `${plural(count, 'letter was', 'letters were')} taken back${signal.aborted ? ' before you stopped it' : ''}.`;
      return { tone: signal.aborted ? 'caution' : 'good', text };
    });

  async function cancel(): Promise<void> {
    if ((await runCommand(cancelMailing, { mailingId: id })) && run?.versionId) takeBack();
  }

  const button = (label: string, onClick: () => void): ReactElement | false =>
    mayAct && (
      <Button size="xs" variant="default" onClick={onClick}>
        {label}
      </Button>
    );
  const actions = (
    <>
      {mayAct && stage !== 'cancelled' && (
        <ConfirmButton
          label="Cancel the mailing"
          question={`Cancel ${request.name}?`}
          onConfirm={cancel}
          isAlone
        >
          {run?.versionId ? 'Every letter that is not marked as mailed is taken back. ' : ''}A cancelled
          mailing stays on record, and can be copied.
        </ConfirmButton>
      )}
      {mayWrite && stage === 'saved' && (
        <LinkButton to={`${mailingPath(id)}/change`} variant="default">
          Change
        </LinkButton>
      )}
      {mayWrite && (
        <LinkButton to={`${mailingPath(id)}/copy`} variant="default">
          Copy
        </LinkButton>
      )}
      <LinkButton to={MAILINGS_PATH} variant="default">
        All mailings
      </LinkButton>
    </>
  );
  return (
    <Page
      title={request.name}
      lead={`Mailing ${mailingReference(id)}, to ${AUDIENCES[request.audience].toLowerCase()}`}
      actions={actions}
    >
      {work.view}
      <MailingFacts mailing={mailing} records={records} />
      {mayWrite && !mayAct && stage === 'saved' && (
        <Callout tone="plain">Putting letters into the offices' queues needs the Headquarters role.</Callout>
      )}
      {stage === 'queuing' && !work.isBusy && (
        <Callout tone="caution" action={button('Queue the rest', () => carryOn())}>
          Not all of the letters have reached the queue. Going on never gives anyone a second one.
        </Callout>
      )}
      {stage === 'cancelled' && run?.versionId && !work.isBusy && (waiting > 0 || isElsewhere) && (
        <Callout tone={isElsewhere ? 'plain' : 'problem'} action={button('Take back the rest', takeBack)}>
          {isElsewhere
            ? 'If taking back was interrupted, some letters may still wait in the offices.'
            : `${plural(waiting, 'letter is', 'letters are')} still waiting to go out.`}
        </Callout>
      )}
      {stage === 'saved' && (
        <SavedView
          mailing={mailing}
          onRun={mayAct ? (pieces, coverage) => carryOn({ pieces, coverage }) : undefined}
        />
      )}
      {run && !work.isBusy && <RunView mailing={mailing} run={run} />}
      <Panel title="History">
        <HistoryList subject={id} records={records} />
      </Panel>
    </Page>
  );
}

/** Of a mailing that headquarters or another office keeps, this office has only its own members' letters. */
function MailingFromElsewhere({ id }: { id: string }): ReactElement {
  const hasLetters = Object.values(useTallies()(id)).some(Boolean);
  const back = (
    <LinkButton to={MAILINGS_PATH} variant="default">
      All mailings
    </LinkButton>
  );
  return (
    <Page
      title={`Mailing ${mailingReference(id)}`}
      lead="It was run at headquarters or in another office."
      actions={back}
    >
      {hasLetters ? (
        <>
          <WaitingLetters mailingId={id} />
          <SentPanel id={id} isOwn />
        </>
      ) : (
        <Empty>None of its letters is kept here.</Empty>
      )}
    </Page>
  );
}

export function MailingPage(): ReactElement | null {
  const { mailingId = '' } = useParams();
  const records = useRecords(mailingId);
  const mailing = useMemo(() => records && findMailing(records), [records]);
  if (!records) return null;
  return mailing ? (
    <MailingView key={mailingId} mailing={mailing} records={records} />
  ) : (
    <MailingFromElsewhere key={mailingId} id={mailingId} />
  );
}
