import { coverageKind, personKind } from '@shared/features/cases';
import { changeKind, closureKind, expectedKind } from '@shared/features/changes';
import { entryKind } from '@shared/features/ssi';
import { addMonths, monthOf } from '@shared/kernel/calendar';
import { ADDRESS } from '../../world';
import type { Moves, Scene } from '../features';

const BORN = '2026-08-01';
const BABY = {
  memberId: 'ffffffff-0000-4000-8000-000000000003',
  name: 'Bo Examplewood',
  birthDate: BORN,
  relationship: 'child',
  begin: BORN,
};
const comment = 'By phone.';

const newbornOf = ({ records }: Scene) => ({
  changeId: records.all(changeKind).findLast(({ type }) => type === 'birth')?.id,
  step: 'add-newborn',
});

export const moves: Moves = {
  'ssi.recordListing': ({ dice, records, today }) => ({
    listed: today,
    code: records.all(entryKind).length === 0 ? 'C01' : dice.pick(['N07', 'S09']),
    medicaidFrom: '2026-07',
  }),
  'ssi.workEntry': ({ any, dice }) => ({
    id: any(entryKind),
    outcome: dice.pick(['queried', 'done']),
    comment,
  }),
  'ssi.recordContinuation': ({ any, dice }) => ({
    coverageId: any(coverageKind),
    noticeDate: dice.pick(['2026-05-01', '2026-08-01']),
    appeal: dice.oneIn(3) ? { isTimely: true, proof: 'A letter' } : null,
  }),
  'changes.report': ({ any, dice, today }) => ({
    type: dice.pick(['income', 'address', 'pregnancy', 'birth', 'birth']),
    personId: any(personKind),
    occurred: BORN,
    learned: today,
    address: { ...ADDRESS, line1: `${dice.between(1, 99)} Moved Street` },
    dueMonth: addMonths(monthOf(today), 1),
  }),
  'changes.void': ({ any }) => ({ changeId: any(changeKind), comment }),
  'changes.expect': () => ({ type: 'income', on: '2027-06-01', text: 'The pension begins.' }),
  'changes.dropExpected': ({ any }) => ({ id: any(expectedKind) }),
  'changes.askAboutBirth': ({ any }) => ({ personId: any(personKind) }),
  'changes.addToBenefits': (scene) => ({ changeId: newbornOf(scene).changeId, person: BABY }),
  'changes.finishStep': (scene) => ({
    ...newbornOf(scene),
    outcome: 'not-needed',
    day: scene.today,
    comment,
  }),
  'changes.correctTrigger': (scene) => ({ ...newbornOf(scene), trigger: '2026-08-03' }),
  'changes.retest': ({ any, dice }) => ({
    findings: [{ coverageId: any(coverageKind), finding: dice.pick(['stays', 'ends']) }],
  }),
  'changes.moveGroup': ({ any, dice }) => ({
    coverageId: any(coverageKind),
    group: dice.pick(['wv-pickle', 'wv-extended', 'wv-qmb']),
    details: 'The pension rose.',
  }),
  'changes.close': () => ({ program: 'wv-medicaid', reason: 'request' }),
  'changes.takeBack': ({ any }) => ({ closureId: any(closureKind), comment }),
};
