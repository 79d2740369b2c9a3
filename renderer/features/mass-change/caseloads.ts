import {
  type Answer,
  applyMassChange,
  type Caseload,
  type Listed,
  massChangeInquiry,
  type Order,
  rollOf,
  Upshot,
} from '@shared/features/mass-change';
import type { Outcome } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { inOneText } from '@shared/kernel/refusal';
import { actOnMany, endpointOf, ORDERS_PER_REQUEST } from '@shared/sync/administration';
import { explainFailure, type Store } from '../../store';
import type { SyncClient } from '../../sync';

/** Few enough that the window is drawn several times a second. */
const MEMBERS_PER_STEP = 20;

const refused = (refusal: string): Answer => ({ upshot: null, isChange: false, refusal });

const answerOf = (outcome: Outcome<Upshot | null>): Answer =>
  outcome.ok
    ? { upshot: outcome.result, isChange: outcome.changes.length > 0, refusal: null }
    : refused(inOneText(outcome.refusals));

/** The office's own members, with no need of a line. */
export function officeCaseload(store: Store): Caseload {
  /** One member's damaged record must not hold up the others. */
  async function tryOut({ member, input }: Order): Promise<Answer> {
    try {
      return answerOf(store.preview(applyMassChange, input, await store.load(member.subject)));
    } catch (error) {
      return refused(explainFailure(error));
    }
  }

  return {
    step: MEMBERS_PER_STEP,
    async list(of) {
      const { summaries, reference } = store.snapshot();
      const roll = rollOf(summaries.values(), reference, reference.get(officeKind, store.officeId));
      return roll.filter(({ upshots }) => of === 'everyone' || upshots.length > 0);
    },
    async apply(orders, isTrial) {
      if (isTrial) return Promise.all(orders.map(tryOut));
      const inputs = orders.map(({ input }) => input);
      return (await store.runEach(applyMassChange, inputs)).map(answerOf);
    },
  };
}

/** Every office's members, as headquarters has them. */
export function statewideCaseload(client: SyncClient, newId: () => string): Caseload {
  return {
    step: ORDERS_PER_REQUEST,
    async list(of, { signal, onProgress } = {}) {
      const roll: Listed[] = [];
      for (let isComplete = false; !isComplete && !signal?.aborted; ) {
        const answer = await client.ask(endpointOf(massChangeInquiry), { of, after: roll.at(-1)?.subject });
        const total = roll.length + answer.matched;
        roll.push(...answer.rows);
        onProgress?.(roll.length, total);
        isComplete = answer.isComplete;
      }
      return roll;
    },
    async apply(orders, isTrial) {
      const { outcomes } = await client.ask(actOnMany, {
        officeId: orders[0]?.member.officeId ?? '',
        name: applyMassChange.name,
        isTrial,
        orders: orders.map(({ input }) => ({ id: newId(), input })),
      });
      return outcomes.map(({ result, ...outcome }) => ({
        ...outcome,
        upshot: Upshot.nullable().parse(result),
      }));
    },
  };
}
