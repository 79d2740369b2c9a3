import type { Feature, Moves } from '../features';

export const orders: Feature['orders'] = {
  // Few choices, so that two runs are often the same one.
  'massChange.apply': ({ dice }) => ({
    ...dice.pick([
      { month: '2027-01', ssa: 154_500 },
      { month: '2027-01', ssa: 148_000 },
      { month: '2026-10' },
    ]),
    provisional: true,
  }),
};

export const moves: Moves = orders;
