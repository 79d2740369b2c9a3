import type { Screens } from '../../components/screens';

export const spenddownScreens: Partial<Screens> = {};
