import { IconListCheck } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { AgendaCount, TodayPage } from './today-page';

export const todayScreens: Partial<Screens> = {
  rail: [{ path: '/today', label: 'Today', icon: IconListCheck, Count: AgendaCount }],
  pages: [{ path: '/today', Screen: TodayPage }],
};
