import { type Move, reassignMember } from '@shared/features/reassign';
import { inOneText } from '@shared/kernel/refusal';
import { plural } from '@shared/kernel/text';
import type { Watch } from '@shared/kernel/watch';
import type { Told } from '../../components/use-work';
import type { Store } from '../../store';
import type { Case } from './cases';

/** Few enough that the window is drawn several times a second. */
const MEMBERS_PER_STEP = 100;
const REFUSALS_SHOWN = 3;

export async function runMoves(
  moves: readonly Move<Case>[],
  store: Store,
  { signal, onProgress }: Watch,
): Promise<Told> {
  const refusals: string[] = [];
  let tried = 0;
  while (tried < moves.length && !signal?.aborted) {
    const step = moves.slice(tried, tried + MEMBERS_PER_STEP);
    const inputs = step.map((move) => ({ memberId: move.case.id, workerId: move.to }));
    for (const [place, outcome] of (await store.runEach(reassignMember, inputs)).entries())
      if (!outcome.ok) refusals.push(`${step[place]?.case.card.name}: ${inOneText(outcome.refusals)}`);
    tried += step.length;
    onProgress?.(tried, moves.length);
  }
  const [done, left] = [tried - refusals.length, moves.length - tried];
  const text = [
    `${plural(done, 'case was', 'cases were')} reassigned.`,
    left > 0 && `You stopped before the other ${left.toLocaleString('en-US')}.`,
    refusals.length > 0 && `${plural(refusals.length, 'case')} could not be.`,
    ...refusals.slice(0, REFUSALS_SHOWN),
  ];
  return { tone: done === moves.length ? 'good' : 'caution', text: text.filter(Boolean).join(' ') };
}
