import { Button, NativeSelect } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import { alphabetically } from '@shared/features/members';
import { facilitiesOwed, type ListedPacket, lastMonthOf } from '@shared/features/packets';
import { addDays, addMonths, dayInWords, formatMonth, lastDayOf, monthsFrom } from '@shared/kernel/calendar';
import { listInWords, plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { useGathered } from '../../components/gathering';
import { LinkButton } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useMay, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { allPackets, residences } from './gathered';
import { PacketTable } from './packet-table';
import { usePreparing } from './use-preparing';

const MONTHS_OFFERED = 12;

export function PacketsPage(): ReactElement {
  const [{ today, reference }, lived] = [useSnapshot(), useGathered(residences)];
  const [search, setSearch] = useSearchParams();
  const [all, preparing, mayPrepare] = [useGathered(allPackets), usePreparing(), useMay('letters.issue')];
  // A month is offered from its last day on.
  const newest = lastMonthOf(addDays(today, 1));
  const recent = monthsFrom(addMonths(newest, 1 - MONTHS_OFFERED), newest);
  const months = [...new Set([...recent, ...all.map((packet) => packet.month)])].sort().reverse();
  const month = months.find((each) => each === search.get('month')) ?? lastMonthOf(today);
  const nameOf = ({ providerId }: Pick<ListedPacket, 'providerId'>): string =>
    providerName(reference, providerId);
  const packets = all
    .filter((packet) => packet.month === month)
    .sort((a, b) => alphabetically(nameOf(a), nameOf(b)));
  const waiting = packets.filter(({ stage }) => stage === 'due' || stage === 'issued');
  const owed = month === lastMonthOf(today) && packets.length > 0 ? facilitiesOwed(lived, all, today) : [];
  const missing = owed.filter((id) => !waiting.some(({ providerId }) => providerId === id));
  const prepare = mayPrepare && (
    <Button
      size={packets.length > 0 ? 'xs' : undefined}
      variant={packets.length > 0 ? 'default' : undefined}
      onClick={() => preparing.start(month)}
    >
      {packets.length > 0 ? 'Update those not issued' : 'Prepare the packets'}
    </Button>
  );
  return (
    <Page
      title="Month-end packets"
      lead="Each facility gets a list of its residents, to check, sign and return."
      actions={
        <NativeSelect
          aria-label="Month"
          value={month}
          data={months.map((value) => ({ value, label: formatMonth(value) }))}
          onChange={({ currentTarget }) => setSearch({ month: currentTarget.value }, { replace: true })}
        />
      }
    >
      {preparing.view}
      <Panel title={`Residents on ${dayInWords(lastDayOf(month))}`} actions={packets.length > 0 && prepare}>
        {waiting.length > 0 && (
          <Callout
            tone="plain"
            action={
              <LinkButton to="/letters" size="xs">
                Open the letters
              </LinkButton>
            }
          >
            {plural(waiting.length, 'packet is', 'packets are')} in the queue, to be printed and mailed.
          </Callout>
        )}
        {missing.length > 0 && (
          <Callout tone="caution">
            No list is prepared for {listInWords(missing.map((providerId) => nameOf({ providerId })))}.
          </Callout>
        )}
        {packets.length > 0 ? (
          <PacketTable packets={packets} heading="Facility" nameOf={nameOf} />
        ) : (
          <Empty action={prepare}>
            No packet has been prepared for {formatMonth(month)}. Preparing lists the residents of every
            nursing facility and long-stay hospital, and puts the packets in the queue of letters.
          </Empty>
        )}
      </Panel>
    </Page>
  );
}
