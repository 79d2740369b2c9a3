import type { Command } from '@shared/kernel/command';
import { INPUT_RULE } from '@shared/kernel/refusal';
import { type Ran, type Runner, ranOf } from '@shared/kernel/runner';
import { actOnMany, ORDERS_PER_REQUEST } from '@shared/sync/administration';
import { v7 as newId } from 'uuid';
import type { Store } from '../store';
import type { SyncClient } from '../sync';

/** Lets the window be drawn. A timer would be slowed down while the window is hidden. */
export const pause = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** On the workstation's own records, with no need of a line. `step` is few enough to take a tenth of a second. */
export const ownRunner = (store: Store, step: number): Runner => ({
  step,
  async run(command, inputs, isTrial) {
    await pause();
    return (await (isTrial ? store.tryEach(command, inputs) : store.runEach(command, inputs))).map(ranOf);
  },
});

/** From headquarters, on what it has of one office. */
export const officeRunner = (client: SyncClient, officeId: string): Runner => ({
  step: ORDERS_PER_REQUEST,
  async run<Result>(
    { name }: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
    isTrial: boolean,
  ) {
    const orders = inputs.map((input) => ({ id: newId(), input }));
    const { outcomes } = await client.ask(actOnMany, { officeId, name, isTrial, orders });
    return outcomes.map(
      ({ refusal, result, isChange }): Ran<Result> =>
        refusal === null
          ? // Both sides run the same command, since they speak the same protocol.
            { ok: true, result: result as Result, isChange }
          : { ok: false, refusals: [{ rule: INPUT_RULE, message: refusal }] },
    );
  },
});
