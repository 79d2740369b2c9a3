import { enrollmentKind, priorAuthorizationKind } from '@shared/features/managed-care';
import { providerKind } from '@shared/features/providers';
import type { Moves, Scene } from '../features';

const beginOf = ({ dice }: Scene) => dice.pick(['2026-06-01', '2026-07-01', '2026-08-01']);
const planOf = (scene: Scene) => ({ type: 'MCO', name: 'Sample Health', begin: beginOf(scene) });
const waiverOf = (scene: Scene) => ({
  code: '9',
  servicingProviderId: scene.any(providerKind),
  begin: beginOf(scene),
});

export const moves: Moves = {
  'managedCare.enroll': planOf,
  'managedCare.correctEnrollment': (scene) => ({ ...planOf(scene), id: scene.any(enrollmentKind) }),
  'managedCare.voidEnrollment': ({ any }) => ({ id: any(enrollmentKind) }),
  'managedCare.addAuthorization': waiverOf,
  'managedCare.correctAuthorization': (scene) => ({
    ...waiverOf(scene),
    id: scene.any(priorAuthorizationKind),
  }),
  'managedCare.voidAuthorization': ({ any }) => ({ id: any(priorAuthorizationKind) }),
};
