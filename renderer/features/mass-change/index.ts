import type { Screens } from '../../components/screens';

export const massChangeScreens: Partial<Screens> = {};
