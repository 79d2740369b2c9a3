import { assessmentKind } from '@shared/features/assessments';
import { providerKind } from '@shared/features/providers';
import type { Moves, Scene } from '../features';

/** With gaps, so that it pends and its letter falls due. */
const screeningOf = ({ any, dice }: Scene) => ({
  date: dice.pick(['2026-07-20', '2026-07-21', '2026-07-22']),
  source: 'PSAC',
  form: 'short',
  screenerId: any(providerKind),
  answers: { bathing: dice.pick(['0', '1']) },
});

export const moves: Moves = {
  'assessments.add': screeningOf,
  'assessments.correct': (scene) => ({ ...screeningOf(scene), id: scene.any(assessmentKind) }),
  'assessments.setActive': ({ any, dice, today }) => ({
    id: any(assessmentKind),
    isActive: dice.oneIn(2),
    statusDate: today,
  }),
  'assessments.delete': ({ any }) => ({ id: any(assessmentKind), comment: 'Wrong member.' }),
  'assessments.restore': ({ any }) => ({ id: any(assessmentKind) }),
};
