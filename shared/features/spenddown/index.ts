export const spenddownFeature = { kinds: [], commands: [] };
