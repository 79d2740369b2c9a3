import { addMember } from '@shared/features/members';
import {
  findResident,
  packetIdFor,
  preparationsFor,
  preparePacket,
  trackPacket,
} from '@shared/features/packets';
import { addDays, addMonths, firstDayOf, type Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Story } from './case-plan';
import { mailDueLetters } from './trial-office';

/** Lists the residents of every facility, and gives the packets' ids. */
export function preparePackets(office: MemoryOffice, month: Month): string[] {
  const placed = office.log
    .filter(({ name }) => name === addMember.name)
    .flatMap(({ subject }) => findResident(office.recordsOf(subject), month) ?? []);
  return preparationsFor(office.officeId, month, placed).map((input) => {
    office.must(preparePacket, input);
    return packetIdFor(input);
  });
}

/** The packets of the month before last went out, and all but one came back. Last month's are still to do. */
export const monthEndPackets: Story = (plan) => {
  const month = addMonths(monthOf(plan.today), -2);
  const sent = firstDayOf(monthAfter(month));
  let packetIds: string[] = [];
  plan.at(sent, (office) => {
    packetIds = preparePackets(office, month);
    for (const packetId of packetIds) mailDueLetters(office, packetId);
  });
  plan.at(addDays(sent, 10), (office) => {
    for (const packetId of packetIds.slice(1))
      office.must(trackPacket, { packetId, returned: office.today, fields: ['returned'] });
  });
  plan.at(addDays(sent, 20), (office) => {
    const comment = 'Called the business office. They will look for it.';
    for (const packetId of packetIds.slice(0, 1))
      office.must(trackPacket, { packetId, comment, fields: ['comment'] });
  });
};
