import { providerName } from '@shared/features/level-of-care';
import {
  facilitiesOwed,
  lastMonthOf,
  PACKETS_PATH,
  packetPath,
  packetsToChase,
} from '@shared/features/packets';
import { formatMonth } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { allPackets, residences } from './gathered';

const group = 'Month-end packets';

/** LOC-33 */
export function packetsAgenda(snapshot: Snapshot, store: Store): AgendaRow[] {
  const [{ reference, today }, all] = [snapshot, allPackets(snapshot, store)];
  const [owed, month] = [facilitiesOwed(residences(snapshot, store), all, today), lastMonthOf(today)];
  const toIssue = {
    id: 'packets',
    group,
    name: formatMonth(month),
    to: PACKETS_PATH,
    text: `${plural(owed.length, 'facility has', 'facilities have')} not been issued the month's list of residents.`,
    due: null,
  };
  const toChase = packetsToChase(all, today).map(({ packetId, providerId, month, returnBy }) => ({
    id: packetId,
    group,
    name: providerName(reference, providerId),
    to: packetPath(packetId),
    text: `The packet for ${formatMonth(month)} has not come back. Ask the facility for it.`,
    due: returnBy,
  }));
  return owed.length > 0 ? [toIssue, ...toChase] : toChase;
}
