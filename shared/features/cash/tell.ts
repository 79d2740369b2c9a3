import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type CaseAction, type NewAction, putAction, type Sentence } from '../cases';

const CATALOGUE = 'cash-notice';
export type CashSentence = Sentence<typeof CATALOGUE>;

export const basisOf = (topic: string): string => `West Virginia Income Maintenance Manual, ${topic}`;

export const tell = (
  action: Omit<NewAction<typeof CATALOGUE>, 'catalogue'>,
  draft: Draft,
  context: Context,
): CaseAction => putAction({ ...action, catalogue: CATALOGUE }, draft, context);
