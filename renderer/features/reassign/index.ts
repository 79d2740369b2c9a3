import type { Screens } from '../../components/screens';
import { REASSIGN_PATH } from './paths';
import { ReassignPage } from './reassign-page';

export * from './cases';
export * from './paths';

export const reassignScreens: Partial<Screens> = {
  pages: [{ path: REASSIGN_PATH, Screen: ReassignPage }],
};
