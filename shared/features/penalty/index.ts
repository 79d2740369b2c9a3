import { penaltyEventKind, penaltyKind, referralKind } from './penalty';

export * from './length';
export * from './penalty';
export * from './standing';
export * from './transfer';
export * from './valuation';

export const penaltyFeature = { kinds: [penaltyKind, penaltyEventKind, referralKind], commands: [] };
