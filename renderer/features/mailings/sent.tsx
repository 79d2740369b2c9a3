import { Button, Text } from '@mantine/core';
import { findFormLetter } from '@shared/features/form-letters';
import { providerName } from '@shared/features/level-of-care';
import {
  byNewest,
  isOnItsWay,
  MAILINGS_PATH,
  mailingPath,
  providerMailId,
  SENT_STAGES,
  type SentRow,
  sentOf,
  takeBackLetters,
} from '@shared/features/mailings';
import { formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useState } from 'react';
import { ConfirmButton } from '../../components/confirm-button';
import { type Column, DataTable } from '../../components/data-table';
import { useGathered } from '../../components/gathering';
import { LinkButton, TextLink } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useIsHeadquarters, useMay, useReference, useSession } from '../../components/session';
import { useRecords } from '../../components/use-loaded';
import { useLongWork } from '../../components/use-long-work';
import { StoreError } from '../../store';
import { LettersOfSubject } from '../letters';
import { MailingTable } from './mailings-page';
import { AddressText, RecipientLink } from './pieces';
import { allMailings, findSent, reachOf } from './reach';

type TableProps = { rows: readonly SentRow[]; namesRecipients?: boolean; onTakenBack?(row: SentRow): void };

/** AM-26 */
function SentTable({ rows, namesRecipients, onTakenBack }: TableProps): ReactElement {
  const [session, reference, isHeadquarters] = [useSession(), useReference(), useIsHeadquarters()];
  const mayTakeBack = useMay(isHeadquarters ? 'statewide.manage' : 'mailings.write');
  async function takeBack(row: SentRow): Promise<void> {
    if ((await takeBackLetters([row], reachOf(session))) === 0)
      throw new StoreError('This letter can no longer be taken back.');
    onTakenBack?.(row);
  }
  const whom: Column<SentRow> = {
    heading: 'Recipient',
    cell: (row) => (
      <>
        <RecipientLink name={row.name} memberId={row.subject} providerId={row.providerId} tab="letters" />{' '}
        {row.number}
        <Text size="xs" c="dimmed">
          <AddressText {...row} />
        </Text>
      </>
    ),
  };
  const where: Column<SentRow> = {
    heading: 'Addressed to',
    cell: (row) => <AddressText {...row} />,
  };
  const columns: Column<SentRow>[] = [
    ...(namesRecipients ? [whom] : []),
    {
      heading: 'Mailing',
      cell: ({ mailingId, mailingName, letterId, version }) => (
        <>
          <TextLink to={mailingPath(mailingId)}>{mailingName}</TextLink>
          <Text size="xs" c="dimmed">
            {version && `${findFormLetter(reference, letterId)?.latest.name ?? 'Letter'}, version ${version}`}
          </Text>
        </>
      ),
    },
    ...(namesRecipients ? [] : [where]),
    {
      heading: 'Status',
      cell: ({ stage, printedOn, printedBy }) => (
        <>
          {SENT_STAGES[stage]}
          <Text size="xs" c="dimmed">
            {printedOn && `Printed ${[formatDay(printedOn), printedBy].filter(Boolean).join(' by ')}`}
          </Text>
        </>
      ),
    },
    {
      heading: 'Actions',
      kind: 'actions',
      cell: (row) =>
        mayTakeBack &&
        isOnItsWay(row) && (
          <ConfirmButton
            label="Take back"
            question={`Take ${row.name} out of ${row.mailingName}?`}
            onConfirm={() => takeBack(row)}
          >
            The letter leaves the queue for good. If it was printed, do not mail it.
          </ConfirmButton>
        ),
    },
  ];
  return (
    <DataTable
      label="Letters sent"
      rows={rows}
      keyOf={({ subject, key }) => `${subject}/${key}`}
      columns={columns}
    />
  );
}

/** The recipients of a mailing or of a letter. Reading them opens each one's records, so it waits to be asked. */
export function SentPanel({ id, isOwn }: { id: string; isOwn: boolean }): ReactElement {
  const [session, work] = [useSession(), useLongWork()];
  const [rows, setRows] = useState<SentRow[]>();
  const list = (): void =>
    work.start(async (watch, signal) => {
      const found = await findSent(session, id, isOwn, watch('Finding the recipients', 'recipients'));
      if (!signal.aborted) setRows(found.sort(byNewest));
      return undefined;
    });
  return (
    <Panel
      title="Who was sent it"
      actions={
        <Button size="xs" variant="default" onClick={list}>
          {rows ? 'List again' : 'List the recipients'}
        </Button>
      }
    >
      {work.view}
      {rows?.length === 0 && <Text size="sm">It has not been sent to anyone.</Text>}
      {rows && rows.length > 0 && (
        <SentTable
          rows={rows}
          namesRecipients
          onTakenBack={(row) =>
            setRows(rows.map((each) => (each === row ? { ...row, stage: 'withdrawn' } : each)))
          }
        />
      )}
    </Panel>
  );
}

function MailingsOfSubject({ subject, records }: { subject: string; records: Records }): ReactElement | null {
  const { officeId } = useSession().store;
  const rows = sentOf(records).map((sent) => ({ ...sent, subject, officeId }));
  if (rows.length === 0) return null;
  return (
    <Panel title="Mailings">
      <SentTable rows={rows.sort(byNewest)} />
    </Panel>
  );
}

export const MemberMailings = ({ memberId, records }: MemberProps): ReactElement => (
  <MailingsOfSubject subject={memberId} records={records} />
);

export function ProviderMailings({ providerId }: { providerId: string }): ReactElement | null {
  const subject = providerMailId(useSession().store.officeId, providerId);
  const records = useRecords(subject);
  if (!records || sentOf(records).length === 0) return null;
  const heading = { name: providerName(records, providerId), path: `/providers/${providerId}` };
  return (
    <>
      <MailingsOfSubject subject={subject} records={records} />
      <LettersOfSubject
        subject={subject}
        heading={heading}
        records={records}
        whenEmpty="No letter has been issued."
      />
    </>
  );
}

/** On a letter's page in the directory. */
export function LetterMailings({ letterId }: { letterId: string }): ReactElement {
  const cards = useGathered(allMailings).filter((card) => card.letterId === letterId);
  const isRetired = findFormLetter(useReference(), letterId)?.isRetired;
  const action = useMay('mailings.write') && !isRetired && (
    <LinkButton to={`${MAILINGS_PATH}/new?letter=${letterId}`} size="xs" variant="default">
      Send this letter
    </LinkButton>
  );
  return (
    <>
      <Panel title="Mailings" actions={action}>
        {cards.length > 0 ? (
          <MailingTable cards={cards} isBrief />
        ) : (
          <Text size="sm">No mailing here uses this letter.</Text>
        )}
      </Panel>
      <SentPanel key={letterId} id={letterId} isOwn={false} />
    </>
  );
}

/** AM-22 */
export function LatestMailing({ letterId }: { letterId: string }): ReactElement | null {
  const card = useGathered(allMailings).find(
    (each) => each.letterId === letterId && each.stage !== 'cancelled',
  );
  return card ? <TextLink to={mailingPath(card.id)}>{card.name}</TextLink> : null;
}
