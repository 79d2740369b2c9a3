import { LETTER_TYPES, recreateLetter, redateLetter } from '@shared/features';
import { beginOutput, queueOf, recordOutput, spoilOutput } from '@shared/features/letters';
import { Standards } from '@shared/kernel/standards';
import type { Desk } from '../world';
import type { Run } from './run';

/** Takes each waiting letter some way towards paper, as a batch that is interrupted does. Refusals cost nothing. */
export async function printPartly({ dice }: Run, { store, world }: Desk, subject: string): Promise<void> {
  const records = await store.load(subject);
  for (const { type, key, stage } of queueOf(records, LETTER_TYPES, Standards.current(records))) {
    const { issue } = LETTER_TYPES.find(({ name }) => name === type);
    const issued = stage === 'due' && (await store.run(issue, { subject, key }));
    const one = { subject, letterId: issued?.ok ? issued.result[0]?.id : key };
    const job = { id: world.newId(), place: 0, how: 'printed' };
    await store.run(dice.pick([redateLetter, recreateLetter]), one);
    await store.run(beginOutput, { ...one, job });
    if (dice.oneIn(2)) await store.run(recordOutput, { ...one, what: 'printed', job });
    if (dice.oneIn(2)) await store.run(spoilOutput, one);
  }
}
