import { publishPartner, savePartner } from './commands';
import { partnerKind } from './partner';

export * from './partner';
export { findRegionOf, Region, regionLabel } from './regions';
export { publishPartner, savePartner };

export const qualifiedProvidersFeature = {
  module: 'presumptive' as const,
  kinds: [partnerKind],
  commands: [savePartner, publishPartner],
};
