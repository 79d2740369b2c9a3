import { noticeRulesOf } from '@shared/features/notice-rules';
import type { Moves, Scene } from '../features';

/** Offices only read the tables. */
export const moves: Moves = {};

const statement = ({ dice }: Scene) => ({ table: 'typeMappings', key: dice.pick(['CASE|S52', '18-G|S52']) });

export const statewide: Moves = {
  'noticeRules.save': ({ dice, records }) => ({
    table: 'noticeTypes',
    row: { ...dice.pick(noticeRulesOf(records).noticeTypes), description: `Notice ${dice.between(1, 99)}` },
  }),
  'noticeRules.delete': statement,
  'noticeRules.restore': statement,
  'noticeRules.copy': ({ dice }) => ({ from: 'BCC', to: `G${dice.between(1, 9)}` }),
};
