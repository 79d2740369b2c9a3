import { getMember } from '@shared/features/members';
import { MANOR } from '../../casework';
import type { Moves, Scene } from '../features';

/** One of a few earlier months, so that two workstations often load the same row. */
function rowOf({ dice, records }: Scene) {
  const month = `2026-0${dice.between(3, 7)}`;
  const who = { memberNumber: getMember(records).number, providerNumber: MANOR.number };
  return { ...who, begin: `${month}-01`, end: `${month}-28` };
}

export const moves: Moves = {
  'import.levelsOfCare': (scene) => ({ rows: [{ ...rowOf(scene), code: '1', endReason: 'discharged' }] }),
  'import.patientPay': (scene) => ({
    rows: [{ ...rowOf(scene), amount: scene.dice.pick([90_000, 95_000]) }],
  }),
};
