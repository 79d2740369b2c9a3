import { lastMonthsFacility, packetCard } from './card';
import { discardPacket, preparePacket, trackPacket } from './commands';
import { residentPacket } from './letter';
import { residentListKind, trackingKind } from './packet';
import { nursingHomeExtract, packetTracking } from './reports';

export * from './card';
export * from './commands';
export * from './letter';
export * from './packet';
export * from './plan';
export * from './reports';
export * from './resident';
export * from './standing';

export const packetsFeature = {
  module: 'long-term-care' as const,
  kinds: [residentListKind, trackingKind],
  commands: [preparePacket, discardPacket, trackPacket],
  digests: [packetCard, lastMonthsFacility],
  letters: [residentPacket],
  reports: [nursingHomeExtract, packetTracking],
};
