export const letterReportsFeature = { kinds: [], commands: [] };
