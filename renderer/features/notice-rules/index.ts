import type { Screens } from '../../components/screens';

export const noticeRulesScreens: Partial<Screens> = {};
