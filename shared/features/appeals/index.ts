export const appealsFeature = { kinds: [], commands: [] };
