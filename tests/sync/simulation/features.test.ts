import { openHeadquarters } from '@shared/features/headquarters.fixture';
import { admit } from '@shared/features/level-of-care';
import { updateOffice } from '@shared/features/office';
import { Casework, MAPLE } from '@shared/features/patient-pay/casework.fixture';
import { addDays } from '@shared/kernel/calendar';
import { officeKind } from '@shared/kernel/office';
import { PROGRAMS } from '@shared/kernel/packs';
import { Dice } from '@shared/sample/dice';
import { tryMailing } from '@shared/sample/trial-office';
import { expect, it } from 'vitest';
import { FEATURES, isChange, movesInTurn } from './features';

const MOST_MEMBERS = 60;
const MOVES_FOR_EACH = 12;

// A move that is always refused would test nothing, unseen.
it.each(Object.entries(FEATURES))('each move of %s can be made', (_, feature) => {
  const [dice, left] = [new Dice(1), new Set(Object.keys(feature.moves))];
  for (let member = 0; member < MOST_MEMBERS && left.size > 0; member++) {
    const work = new Casework({
      today: '2026-08-10',
      since: '2026-01-01',
      care: null,
      member: { locality: '161' },
    });
    const { office, memberId } = work.as('supervisor');
    const settings = work.records.get(officeKind, office.officeId);
    office.must(updateOffice, { ...settings, programs: PROGRAMS.map(({ id }) => id), fields: ['programs'] });
    work.must(admit, { code: '2', providerId: MAPLE, begin: '2026-08-01' });
    work.set('2026-08-01', { ssa: 1500 });
    for (let turn = 0; turn < MOVES_FOR_EACH && left.size > 0; turn++) {
      tryMailing(office, memberId);
      const scene = { dice, today: office.today, records: work.records };
      for (const { command, input } of movesInTurn(feature, memberId, scene)) {
        if (!isChange(office.run(command, input))) continue;
        left.delete(command.name);
        break;
      }
      // Some of an office's work only follows from what headquarters publishes.
      for (const { command, input } of movesInTurn({ moves: feature.statewide ?? {} }, undefined, scene))
        if (left.size > 0 && isChange(office.run({ ...command, permission: 'members.view' }, input))) break;
      work.on(addDays(office.today, dice.between(0, 4)));
    }
  }
  expect([...left]).toEqual([]);
});

it.each(Object.entries(FEATURES).filter(([, { statewide }]) => statewide))(
  'each statewide move of %s can be made',
  (_, { statewide: moves }) => {
    const [dice, left] = [new Dice(1), new Set(Object.keys(moves))];
    let headquarters = openHeadquarters('2026-08-10');
    for (let turn = 0; turn < MOST_MEMBERS * MOVES_FOR_EACH && left.size > 0; turn++) {
      // Some moves are open only while little is on file.
      if (turn % (2 * MOVES_FOR_EACH) === 0) headquarters = openHeadquarters(headquarters.today);
      const scene = { dice, today: headquarters.today, records: headquarters.recordsOf('') };
      for (const { command, input } of movesInTurn({ moves }, undefined, scene)) {
        if (!isChange(headquarters.run(command, input))) continue;
        left.delete(command.name);
        break;
      }
    }
    expect([...left]).toEqual([]);
  },
);
