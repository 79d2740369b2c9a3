import type { Screens } from '../../components/screens';

export const appealsScreens: Partial<Screens> = {};
