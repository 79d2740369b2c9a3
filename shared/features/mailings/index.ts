export const mailingsFeature = { kinds: [], commands: [] };
