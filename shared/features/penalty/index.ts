export const penaltyFeature = { kinds: [], commands: [] };
