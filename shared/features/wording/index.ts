import { publishWording, restoreWording } from './commands';
import { wordingKind } from './wording';

export * from './catalogues';
export * from './commands';
export * from './paragraphs';
export * from './wording';

export const wordingFeature = { kinds: [wordingKind], commands: [publishWording, restoreWording] };
