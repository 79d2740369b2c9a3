import { PACKETS_PATH } from '@shared/features/packets';
import { inModule, type Screens } from '../../components/screens';
import { packetsAgenda } from './agenda';
import { PacketPage, TrackingPage } from './packet-page';
import { PacketsPage } from './packets-page';
import { ProviderPackets } from './provider-packets';

export const packetsScreens: Partial<Screens> = inModule('long-term-care', {
  pages: [
    { path: PACKETS_PATH, Screen: PacketsPage },
    { path: `${PACKETS_PATH}/:packetId`, Screen: PacketPage },
    { path: `${PACKETS_PATH}/:packetId/track`, Screen: TrackingPage },
  ],
  letterTools: [{ path: PACKETS_PATH, label: 'Month-end packets' }],
  providerPanels: [ProviderPackets],
  agenda: [packetsAgenda],
});
