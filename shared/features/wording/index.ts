import { addParagraph, discardWordingDraft, draftWording, publishWording, restoreWording } from './commands';
import { wordingDraftKind, wordingKind } from './wording';

export * from './catalogues';
export * from './commands';
export * from './examples';
export * from './paragraphs';
export * from './rules';
export * from './wording';

export const wordingFeature = {
  kinds: [wordingKind, wordingDraftKind],
  commands: [publishWording, restoreWording, draftWording, discardWordingDraft, addParagraph],
};
