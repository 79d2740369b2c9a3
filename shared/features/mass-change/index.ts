export const massChangeFeature = { kinds: [], commands: [] };
