import { providerName } from '@shared/features/level-of-care';
import {
  findResident,
  isIssued,
  type Placed,
  type Preparation,
  preparationsFor,
  preparePacket,
} from '@shared/features/packets';
import type { Month } from '@shared/kernel/calendar';
import { inOneText } from '@shared/kernel/refusal';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { useIsPartial, useSession } from '../../components/session';
import { useLongWork } from '../../components/use-long-work';
import type { Told } from '../../components/use-work';
import type { Store } from '../../store';
import { allPackets } from './gathered';

type Preparing = {
  /** Without a provider, it prepares every packet of the month that has not been issued. */
  start(month: Month, providerId?: string): void;
  view: ReactElement;
};

const PARTIAL = 'This workstation does not have all of the members yet. Let the sync finish first.';

async function save(store: Store, inputs: Preparation[], unreadable: number): Promise<Told> {
  const outcomes = await store.runEach(preparePacket, inputs);
  const problems = outcomes.flatMap((outcome, place) => {
    const name = providerName(store.snapshot().reference, inputs[place]?.providerId ?? null);
    return outcome.ok ? [] : `${name}: ${inOneText(outcome.refusals)}`;
  });
  if (unreadable > 0)
    problems.push(
      `${plural(unreadable, 'record')} on this workstation could not be read, so a list may lack someone.`,
    );
  const changed = outcomes.filter((outcome) => outcome.ok && outcome.changes.length > 0).length;
  const done =
    changed > 0 ? `${plural(changed, 'list was', 'lists were')} prepared.` : 'No list has changed.';
  return problems.length > 0
    ? { tone: 'problem', text: [done, ...problems].join(' ') }
    : { tone: changed > 0 ? 'good' : 'plain', text: done };
}

/** Reads every member, with progress, and then saves each facility's list. */
export function usePreparing(): Preparing {
  const [{ store }, isPartial, work] = [useSession(), useIsPartial(), useLongWork()];
  const start: Preparing['start'] = (month, only) =>
    work.start(async (watch, signal) => {
      if (isPartial) return { tone: 'caution', text: PARTIAL };
      const placed: Placed[] = [];
      const unreadable = await store.readAll(
        (_, records) => {
          const found = findResident(records, month);
          if (found) placed.push(found);
        },
        watch('Listing the residents', 'records'),
      );
      if (signal.aborted) return { tone: 'plain', text: 'Cancelled. No list was changed.' };
      const packets = allPackets(store.snapshot(), store).filter((each) => each.month === month);
      const issued = new Set(packets.filter(isIssued).map(({ providerId }) => providerId));
      const known = packets.map(({ providerId }) => providerId);
      const inputs = preparationsFor(store.officeId, month, placed, known);
      if (inputs.length === 0)
        return { tone: 'plain', text: 'No member lived in a facility at the end of that month.' };
      return save(
        store,
        inputs.filter(({ providerId }) => (only ? providerId === only : !issued.has(providerId))),
        unreadable.length,
      );
    });
  return { start, view: work.view };
}
