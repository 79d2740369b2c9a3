import type { Watch } from './watch';

type Steps<Order, Answer> = {
  officeOf(order: Order): string;
  /** The most orders that `apply` takes. */
  step: number;
  /** One answer for each order. They are all of one office. */
  apply(orders: readonly Order[], officeId: string): Promise<Answer[]>;
};

/** Carries out orders in steps that each keep to one office. Once stopped, it gives those that were answered. */
export async function officeByOffice<Order extends object, Answer extends object>(
  orders: readonly Order[],
  { officeOf, step, apply }: Steps<Order, Answer>,
  { signal, onProgress }: Watch,
): Promise<(Order & Answer)[]> {
  const answered: (Order & Answer)[] = [];
  while (answered.length < orders.length && !signal?.aborted) {
    onProgress?.(answered.length, orders.length);
    const next = orders.slice(answered.length, answered.length + step);
    const offices = next.map(officeOf);
    const [officeId = ''] = offices;
    const elsewhere = offices.findIndex((each) => each !== officeId);
    const taken = elsewhere < 0 ? next : next.slice(0, elsewhere);
    const answers = await apply(taken, officeId);
    for (const [place, order] of taken.entries()) {
      const answer = answers[place];
      if (!answer) throw new Error('An order was not answered');
      answered.push({ ...order, ...answer });
    }
  }
  return answered;
}
