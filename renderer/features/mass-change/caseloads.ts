import {
  type Answer,
  applyMassChange,
  type Caseload,
  massChangeInquiry,
  type Order,
  rollOf,
} from '@shared/features/mass-change';
import { officeKind } from '@shared/kernel/office';
import { inOneText } from '@shared/kernel/refusal';
import type { Runner } from '@shared/kernel/runner';
import { ORDERS_PER_REQUEST } from '@shared/sync/administration';
import { officeRunner, ownRunner } from '../../components/runners';
import type { Store } from '../../store';
import { askInParts, type SyncClient } from '../../sync';

const MEMBERS_PER_STEP = 20;

async function apply(runner: Runner, orders: readonly Order[], isTrial: boolean): Promise<Answer[]> {
  const inputs = orders.map(({ input }) => input);
  return (await runner.run(applyMassChange, inputs, isTrial)).map((ran) =>
    ran.ok
      ? { upshot: ran.result, isChange: ran.isChange, refusal: null }
      : { upshot: null, isChange: false, refusal: inOneText(ran.refusals) },
  );
}

/** The office's own members, with no need of a line. */
export const officeCaseload = (store: Store): Caseload => ({
  step: MEMBERS_PER_STEP,
  async list(of) {
    const { summaries, reference } = store.snapshot();
    const roll = rollOf(summaries.values(), reference, reference.get(officeKind, store.officeId));
    return roll.filter(({ upshots }) => of === 'everyone' || upshots.length > 0);
  },
  apply: (orders, isTrial) => apply(ownRunner(store, MEMBERS_PER_STEP), orders, isTrial),
});

/** Every office's members, as headquarters has them. */
export const statewideCaseload = (client: SyncClient): Caseload => ({
  step: ORDERS_PER_REQUEST,
  list: (of, watch) => askInParts(client, massChangeInquiry, { of }, watch),
  apply: (orders, isTrial) => apply(officeRunner(client, orders[0]?.member.officeId ?? ''), orders, isTrial),
});
