import { Button, Paper } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import {
  discardPacket,
  findLatestList,
  findPacketCard,
  isIssued,
  PACKETS_PATH,
  type PacketCard,
  packetPath,
  trackPacket,
} from '@shared/features/packets';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ComponentType, ReactElement } from 'react';
import { useParams } from 'react-router';
import { Facts } from '../../components/facts';
import { CommandForm, DateField, editedFields, Row, TextField } from '../../components/form';
import { HistoryList } from '../../components/history-list';
import { LinkButton, TextLink } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useMay } from '../../components/session';
import { useRecords } from '../../components/use-loaded';
import { useRun } from '../../components/use-run';
import { LettersOfSubject } from '../letters';
import { PacketStatus } from './packet-status';
import { trackingPath } from './packet-table';
import { usePreparing } from './use-preparing';

type Props = { packetId: string; records: Records; card: PacketCard; name: string };

const monthPath = (month: string): string => `${PACKETS_PATH}?month=${month}`;

/** A screen about the packet that the address names. */
function ofPacket(View: ComponentType<Props>): ComponentType {
  return function PacketScreen() {
    const { packetId = '' } = useParams();
    const records = useRecords(packetId);
    if (!records) return null;
    const card = findPacketCard(records);
    if (!card) return <Redirect to={PACKETS_PATH} />;
    const name = `${providerName(records, card.providerId)}, ${formatMonth(card.month)}`;
    return <View key={packetId} packetId={packetId} records={records} card={card} name={name} />;
  };
}

function PacketView({ packetId, records, card, name }: Props): ReactElement {
  const { providerId, month, stage, comment } = card;
  const [preparing, run, mayChange] = [usePreparing(), useRun(), useMay('letters.issue')];
  const listed = findLatestList(records)?.day;
  const actions = (
    <>
      {mayChange && isIssued(card) && (
        <LinkButton to={trackingPath(packetId)} variant={stage === 'mailed' ? undefined : 'default'}>
          {stage === 'returned' ? 'Correct the return' : 'Record the return'}
        </LinkButton>
      )}
      {mayChange && stage !== 'returned' && (
        <Button variant="default" onClick={() => preparing.start(month, providerId)}>
          Update the list
        </Button>
      )}
      {mayChange && stage === 'due' && (
        <Button variant="default" onClick={() => run(discardPacket, { packetId })}>
          Discard the list
        </Button>
      )}
      <LinkButton to={monthPath(month)} variant="default">
        All packets
      </LinkButton>
    </>
  );
  return (
    <Page title={name} lead="Month-end packet" actions={actions}>
      {preparing.view}
      <Paper p="md">
        <Facts
          layout="strip"
          facts={[
            [
              'Provider',
              <TextLink key="provider" to={`/providers/${providerId}`}>
                {providerName(records, providerId)}
              </TextLink>,
            ],
            ['Status', <PacketStatus key="status" card={card} />],
            ['List last changed', listed && formatDay(listed)],
            ['Comment', comment],
          ]}
        />
      </Paper>
      <LettersOfSubject
        subject={packetId}
        heading={{ name, path: packetPath(packetId) }}
        records={records}
        whenEmpty='There is no list to send. "Update the list" looks for residents again.'
      />
      <Panel title="History">
        <HistoryList subject={packetId} records={records} />
      </Panel>
    </Page>
  );
}

function TrackingForm({ packetId, records, card, name }: Props): ReactElement {
  return (
    <CommandForm
      title="Record the return"
      lead={`The packet of ${name}. Enter any death or discharge that it reports on the member's own screen.`}
      headingOrder={1}
      command={trackPacket}
      records={records}
      initial={{ packetId, returned: card.returned, comment: card.comment }}
      toInput={(values, initial) => ({ ...values, fields: editedFields(values, initial) })}
      back={monthPath(card.month)}
    >
      <Row>
        <DateField
          name="returned"
          label="Returned on"
          kind="past"
          hint="Leave this empty to add only a comment."
        />
      </Row>
      <TextField name="comment" label="Tracking comment (optional)" />
    </CommandForm>
  );
}

export const PacketPage = ofPacket(PacketView);
export const TrackingPage = ofPacket(TrackingForm);
