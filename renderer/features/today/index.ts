import { IconListCheck } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { MemberListPage, TaskListPage } from './list-pages';
import { OverviewPage } from './overview-page';
import { PATHS } from './paths';
import { AgendaCount, TodayPage } from './today-page';

export { firstChoiceOf, rowsChosen } from './choice';
export { KindChooser, WorkerChooser } from './choosers';
export { TaskTable } from './task-table';
export { useRows } from './use-agenda';

export const todayScreens: Partial<Screens> = {
  rail: [{ path: PATHS.today, label: 'Today', icon: IconListCheck, Count: AgendaCount }],
  pages: [
    { path: PATHS.today, Screen: TodayPage },
    { path: PATHS.list, Screen: TaskListPage },
    { path: PATHS.overview, Screen: OverviewPage },
    { path: PATHS.members, Screen: MemberListPage },
  ],
};
