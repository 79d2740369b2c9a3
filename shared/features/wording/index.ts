import { wordingKind } from './wording';

export * from './catalogues';
export * from './wording';

export const wordingFeature = { kinds: [wordingKind], commands: [] };
