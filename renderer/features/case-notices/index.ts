import type { Screens } from '../../components/screens';

export const caseNoticesScreens: Partial<Screens> = {};
