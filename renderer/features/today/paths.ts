import { OVERVIEW_PATH } from '../reassign';

export const PATHS = {
  today: '/today',
  list: '/today/list',
  overview: OVERVIEW_PATH,
  members: `${OVERVIEW_PATH}/members`,
};
