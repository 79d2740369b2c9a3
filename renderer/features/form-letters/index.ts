import type { Screens } from '../../components/screens';

export const formLettersScreens: Partial<Screens> = {};
