import type { Screens } from '../../components/screens';

export const ledgersScreens: Partial<Screens> = {};
