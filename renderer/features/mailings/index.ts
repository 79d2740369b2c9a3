import type { Screens } from '../../components/screens';

export const mailingsScreens: Partial<Screens> = {};
