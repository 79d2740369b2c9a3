import { dayInWords, formatMonth, lastDayOf } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { standingLetters } from '../letters';
import { providerKind } from '../providers';
import { findUnsentList } from './letter';
import {
  findLatestList,
  PACKET_LETTER,
  PACKET_RULE,
  PacketKey,
  packetIdFor,
  type ResidentList,
  Residents,
  residentListKind,
  TrackingTerms,
  trackingKind,
  trackingOf,
} from './packet';
import { byResident } from './resident';

const rule = PACKET_RULE;

function putList(list: PacketKey & Pick<ResidentList, 'residents'>, draft: Draft, context: Context): void {
  const number = (findLatestList(draft)?.number ?? 0) + 1;
  draft.put(residentListKind, { ...list, id: context.newId(), number, day: context.today });
}

/**
 * A command sees one subject, so the residents come as its input. It is a fact, so that a printed packet never
 * loses its list in a conflict. With the same residents as before, it changes nothing.
 */
export const preparePacket = defineCommand({
  name: 'packets.prepare',
  title: 'Residents listed',
  permission: 'letters.issue',
  adds: [residentListKind],
  input: PacketKey.extend({ residents: Residents }),
  subject: (input) => packetIdFor(input),
  decide({ residents: given, ...key }, draft, context) {
    const { officeId, providerId, month } = key;
    refuseIf(officeId !== context.officeId, {
      rule: INPUT_RULE,
      message: 'An office prepares only its own packets.',
    });
    named(draft, providerKind, providerId);
    refuseIf(context.today < lastDayOf(month), {
      rule,
      field: 'month',
      message: `The packets for ${formatMonth(month)} can be prepared from its last day on.`,
    });
    const residents = given.toSorted(byResident);
    if (isEqual(residents, findLatestList(draft)?.residents ?? [])) return;
    refuseIf(trackingOf(draft).returned !== null, {
      rule,
      message: "This packet has come back already. The next month's will show what has changed.",
    });
    putList({ ...key, residents }, draft, context);
  },
});

/** For one that was prepared by mistake. An empty list takes the place of the one that was waiting. */
export const discardPacket = defineCommand({
  name: 'packets.discard',
  title: 'List discarded',
  permission: 'letters.issue',
  adds: [residentListKind],
  input: z.strictObject({ packetId: Id }),
  subject: ({ packetId }) => packetId,
  decide(_, draft, context) {
    const list = findUnsentList(draft) ?? refuse({ rule, message: 'No list is waiting to be issued.' });
    putList({ ...list, residents: [] }, draft, context);
  },
});

export const trackPacket = defineCommand({
  name: 'packets.track',
  title: 'Packet tracked',
  permission: 'letters.issue',
  input: TrackingTerms.extend({ packetId: Id, fields: z.array(TrackingTerms.keyof()) }),
  subject: ({ packetId }) => packetId,
  decide({ packetId, fields, ...entered }, draft, { today }) {
    const [first] = standingLetters(draft, PACKET_LETTER);
    if (!first) return refuse({ rule, message: 'This packet has not been issued.' });
    const tracking = withEdited(trackingOf(draft), entered, fields);
    const { returned } = tracking;
    refuseIf(
      fields.includes('returned') && returned !== null && (returned < first.date || returned > today),
      {
        rule,
        field: 'returned',
        message: `Enter a day from the packet's date, ${dayInWords(first.date)}, to today.`,
      },
    );
    if (fields.length > 0) draft.put(trackingKind, { ...tracking, id: packetId });
  },
});
