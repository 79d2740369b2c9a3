import { transmittalsOf } from '@shared/features/manual';
import { addDays } from '@shared/kernel/calendar';
import type { Moves } from '../features';

/** An application gives a transmittal something to come late for. */
export const moves: Moves = {
  'applications.take': () => ({ program: 'wv-medicaid', applied: '2026-08-03', identityProof: null }),
  'manual.review': () => ({ text: 'Looked at again.' }),
};

export const statewide: Moves = {
  'manual.publish': ({ dice, records, today }) => ({
    pack: 'WV',
    number: (transmittalsOf('WV', records).at(-1)?.number ?? 0) + 1,
    issued: today,
    summary: 'Made up.',
    figures: [{ name: 'app_decide', value: dice.between(28, 33), begin: '2026-08-01' }],
    forms: [{ purpose: 'application', effective: '2026-08-01', name: dice.pick(['DFA-2', 'BFA-2']) }],
  }),
  'standards.publishHoliday': ({ dice, today }) => ({
    pack: dice.pick(['VA', 'WV']),
    day: addDays(today, dice.between(0, 30)),
    isHoliday: !dice.oneIn(3),
    source: 'Made up',
  }),
  'standards.publishCutoff': ({ dice }) => ({
    pack: 'WV',
    day: `2026-09-2${dice.between(1, 5)}`,
    source: 'Made up',
  }),
};
