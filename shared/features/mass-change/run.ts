import type { Order } from './orders';
import type { Upshot } from './result';
import type { Listed } from './roll';

/** What became of one order, or would. */
export type Answer = { upshot: Upshot | null; isChange: boolean; refusal: string | null };
export type Answered = Order & Answer;

export type Watch = { signal?: AbortSignal; onProgress?(done: number, total: number): void };

/** The members within reach: an office's own, or every office's. */
export type Caseload = {
  list(of: 'everyone' | 'reported', watch?: Watch): Promise<Listed[]>;
  /** The most orders that `apply` takes. */
  step: number;
  /** The orders are of one office. Each is saved whole or not at all, and none in a trial. */
  apply(orders: readonly Order[], isTrial: boolean): Promise<Answer[]>;
};

/** It can stop between any two steps. Running the same orders again does only what is left. */
export async function carryOut(
  orders: readonly Order[],
  caseload: Caseload,
  { isTrial, signal, onProgress }: Watch & { isTrial: boolean },
): Promise<Answered[]> {
  const answered: Answered[] = [];
  while (answered.length < orders.length && !signal?.aborted) {
    onProgress?.(answered.length, orders.length);
    const next = orders.slice(answered.length, answered.length + caseload.step);
    const elsewhere = next.findIndex(({ member }) => member.officeId !== next[0]?.member.officeId);
    const step = elsewhere < 0 ? next : next.slice(0, elsewhere);
    const answers = await caseload.apply(step, isTrial);
    for (const [place, order] of step.entries()) {
      const answer = answers[place];
      if (!answer) throw new Error('An order was not answered');
      answered.push({ ...order, ...answer });
    }
  }
  return answered;
}
