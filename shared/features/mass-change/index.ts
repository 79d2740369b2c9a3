import { applyMassChange } from './apply';
import { resultKind } from './result';

export * from './apply';
export * from './result';

export const massChangeFeature = { kinds: [resultKind], commands: [applyMassChange] };
