import { type Found, ownershipInquiry, type Reach } from '@shared/features/ownership';
import type { Command } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { inOneText } from '@shared/kernel/refusal';
import { officeRunner, ownRunner } from '../../components/runners';
import { type Store, StoreError } from '../../store';
import { askInParts, type SyncClient } from '../../sync';

const MEMBERS_PER_STEP = 20;

async function saveIn(store: Store, command: Command, input: unknown): Promise<void> {
  const outcome = await store.run(command, input);
  if (!outcome.ok) throw new StoreError(inOneText(outcome.refusals));
}

/** The office's own members, with no need of a line. */
export function officeReach(store: Store): Reach {
  return {
    async find(order, watch) {
      const { officeId } = store;
      const officeName = store.snapshot().reference.get(officeKind, officeId).name;
      const members: Found[] = [];
      const unread = await store.readAll((subject, records) => {
        for (const row of ownershipInquiry.answer(order, records))
          members.push({ ...row, subject, officeId, officeName });
      }, watch);
      return { members, unread: unread.length };
    },
    runnerFor: () => ownRunner(store, MEMBERS_PER_STEP),
    save: (command, input) => saveIn(store, command, input),
  };
}

/** Every office's members, as headquarters has them. */
export function statewideReach(store: Store, client: SyncClient, sync: () => Promise<unknown>): Reach {
  return {
    async find(order, watch) {
      // A provider that was published a moment ago counts only once headquarters has it.
      await sync();
      return { members: await askInParts(client, ownershipInquiry, order, watch), unread: 0 };
    },
    runnerFor: (officeId) => officeRunner(client, officeId),
    async save(command, input) {
      await saveIn(store, command, input);
      // Colleagues see that it has begun, should this workstation be lost.
      await sync();
    },
  };
}
