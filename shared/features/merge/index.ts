import { absorbDuplicate, markDistinct, retireDuplicate, undoMerge } from './commands';
import { mergeCard } from './pairs';
import { distinctionKind, mergeKind } from './records';

export * from './casework';
export * from './commands';
export * from './pairs';
export * from './records';

export const mergeFeature = {
  kinds: [mergeKind, distinctionKind],
  commands: [absorbDuplicate, retireDuplicate, undoMerge, markDistinct],
  digests: [mergeCard],
};
