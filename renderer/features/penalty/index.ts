import type { Screens } from '../../components/screens';

export const penaltyScreens: Partial<Screens> = {};
