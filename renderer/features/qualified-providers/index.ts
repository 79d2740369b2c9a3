import type { Screens } from '../../components/screens';

export const qualifiedProvidersScreens: Partial<Screens> = {};
