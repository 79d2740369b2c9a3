import type { Screens } from '../../components/screens';
import { NoticeTables } from './notice-tables';
import { TAB } from './paths';

export const noticeRulesScreens: Partial<Screens> = {
  settings: [{ module: 'cases', path: TAB, label: 'Notice tables', View: NoticeTables }],
};
