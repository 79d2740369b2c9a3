import { personKind } from '@shared/features/cases';
import { ADDRESS } from '../../world';
import type { Answers, Moves, Scene } from '../features';

const FAR_AWAY = 'ffffffff-0000-4000-8000-000000000001';
const OTHER_CASE = 'ffffffff-0000-4000-8000-000000000002';

const beginOf = ({ dice }: Scene) => dice.pick(['2026-06-01', '2026-07-01', '2026-08-01']);
const copyOf = ({ dice, memberIds }: Scene) => ({
  memberId: dice.pick([...memberIds, FAR_AWAY]),
  name: dice.pick(['Bo Examplewood', 'Cy Examplewood']),
  birthDate: '1940-02-03',
});

export const moves: Moves = {
  'cases.open': () => ({}),
  'cases.addPerson': (scene) => ({
    person: { ...copyOf(scene), relationship: 'spouse', begin: beginOf(scene) },
  }),
  'cases.correctPerson': (scene) => ({
    id: scene.any(personKind),
    relationship: 'relative',
    begin: beginOf(scene),
  }),
  'cases.voidPerson': ({ any }) => ({ id: any(personKind) }),
  'cases.refreshPerson': (scene) => ({ id: scene.any(personKind), copy: copyOf(scene) }),
  'cases.choosePayee': ({ any }) => ({ payeeId: any(personKind) }),
  'cases.flagDomesticViolence': ({ dice }) => ({ hasDomesticViolence: dice.oneIn(2) }),
  'cases.carryCoverage': (scene) => ({
    caseId: OTHER_CASE,
    spans: [{ aidCategory: '020', begin: beginOf(scene), end: null }],
  }),
  'cases.releaseCoverage': () => ({ caseId: OTHER_CASE }),
  'transfer.request': ({ dice, offices, today }) => {
    const { id, name } = dice.pick(offices.length > 0 ? offices : [{ id: FAR_AWAY, name: 'Far County' }]);
    return {
      toOfficeId: id,
      toOfficeName: name,
      moveReported: today,
      effectiveMonth: '2027-01',
      address: ADDRESS,
    };
  },
  'transfer.send': () => ({}),
  'transfer.withdraw': ({ dice }) => ({ comment: dice.oneIn(4) ? 'They stay.' : '' }),
};

export const proposing = ['cases.open', 'cases.addPerson', 'transfer.request', 'transfer.send'];

export const answers: Answers = {
  'transfer.accept': ({ officeId, workerId }) => ({
    toOfficeId: officeId,
    workerId,
    locality: '161',
    programs: ['va-medicaid', 'wv-medicaid', 'wv-works', 'wv-snap', 'wv-ga', 'ca-medi-cal', 'la-medicaid'],
  }),
  'transfer.return': () => ({ reason: 'Not our county.' }),
};
