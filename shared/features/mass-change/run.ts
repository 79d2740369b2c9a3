import { officeByOffice } from '@shared/kernel/office-by-office';
import type { Watch } from '@shared/kernel/watch';
import type { Order } from './orders';
import type { Upshot } from './result';
import type { Listed } from './roll';

/** What became of one order, or would. */
export type Answer = { upshot: Upshot | null; isChange: boolean; refusal: string | null };
export type Answered = Order & Answer;

/** The members within reach: an office's own, or every office's. */
export type Caseload = {
  list(of: 'everyone' | 'reported', watch?: Watch): Promise<Listed[]>;
  /** The most orders that `apply` takes. */
  step: number;
  /** The orders are of one office. Each is saved whole or not at all, and none in a trial. */
  apply(orders: readonly Order[], isTrial: boolean): Promise<Answer[]>;
};

/** It can stop between any two steps. Running the same orders again does only what is left. */
export function carryOut(
  orders: readonly Order[],
  { step, apply }: Caseload,
  { isTrial, ...watch }: Watch & { isTrial: boolean },
): Promise<Answered[]> {
  return officeByOffice(
    orders,
    { officeOf: ({ member }) => member.officeId, step, apply: (taken) => apply(taken, isTrial) },
    watch,
  );
}
