import { holds } from '@shared/kernel/property.fixture';
import { madeUpMemberNumber, openTrialOffice } from '@shared/sample';
import { madeUpProvider } from '@shared/sample/county';
import { Dice } from '@shared/sample/dice';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TrialCase as Household } from '../cases/cases.fixture';
import { admit } from '../level-of-care';
import { enrollInPlan } from '../managed-care';
import { addEligibility, addMember } from '../members';
import { ADDRESS, hire, MANOR, particulars } from '../office.fixture';
import { recordDeath } from '../patient-pay';
import { addProvider } from '../providers';
import { counted, findWhyUnprintable, isException, piecesFor, Selection, sortedPieces } from '.';
import { poolOf } from './mailings.fixture';

function county(office = openTrialOffice('2026-03-10')) {
  let place = 0;
  const pieces = (given = {}) => {
    const selection = Selection.parse({ audience: 'members', ...given });
    return sortedPieces(piecesFor(selection, poolOf(office)), selection);
  };
  return {
    office,
    pieces,
    names: (given = {}) => counted(pieces(given)).map(({ name }) => name.split(',')[0]),
    member(lastName: string, changes = {}) {
      const eligibility = { aidCategory: '020', begin: '2026-01-01' };
      const given = {
        ...particulars(office),
        number: madeUpMemberNumber(++place),
        lastName,
        eligibility,
        ...changes,
      };
      office.must(addMember, given);
      return given.memberId;
    },
    provider: (name: string, changes = {}) =>
      office.must(addProvider, { ...madeUpProvider(++place, name, 'hospice', new Dice(1)), ...changes }),
  };
}

const at = (line1: string, zip = '24000') => ({ ...ADDRESS, line1, zip });

describe('members', () => {
  it('example 2, AM-14: age is in whole years on the run date, with both ends included', () => {
    const { member, names } = county();
    member('Birthday', { birthDate: '1961-03-10' });
    member('Younger', { birthDate: '1961-03-11' });
    member('Older', { birthDate: '1960-03-10' });
    expect(names({ ageFrom: 65, ageTo: 65 })).toEqual(['Birthday']);
    expect(names({ ageFrom: 65 })).toEqual(['Birthday', 'Older']);
  });

  it('AM-14: any value of a field will do, every field must, and five digits match any ZIP+4', () => {
    const { member, names, office } = county();
    const workerId = hire(office, 'worker');
    member('Ash', { sex: 'F', address: at('1 Road', '24001-1234'), workerId });
    member('Beech', { sex: 'M', address: at('2 Road', '24002'), residenceLocality: '770' });
    member('Cedar', {
      sex: 'F',
      eligibility: { aidCategory: '060', benefitPlan: 'Full', begin: '2026-01-01' },
    });
    expect(names({ zips: ['24001', '24002'] })).toEqual(['Ash', 'Beech']);
    expect(names({ zips: ['24001', '24002'], sex: 'F' })).toEqual(['Ash']);
    expect(names({ zips: ['24001-9999'] })).toEqual([]);
    expect(names({ aidCategories: ['060', '011'], benefitPlans: ['FULL'] })).toEqual(['Cedar']);
    expect(names({ workerId })).toEqual(['Ash']);
    expect(names({ localities: ['770'] })).toEqual([]);
    expect(names({ localities: ['770'], localityBasis: 'residence' })).toEqual(['Beech']);
    expect(names({ localities: ['161'], localityBasis: 'residence' })).toEqual(['Ash', 'Cedar']);
  });

  it('AM-15: active, enrolled in a period, or ended in it', () => {
    const { member, names, office } = county();
    const eligible = (begin: string, end: string | null) => ({
      eligibility: { aidCategory: '020', begin, end },
    });
    member('Current', eligible('2026-03-01', null));
    member('Ended', eligible('2025-06-01', '2026-01-31'));
    member('Early', eligible('2025-06-01', '2025-12-31'));
    const memberId = member('Returned', eligible('2025-06-01', '2026-01-31'));
    office.must(addEligibility, { memberId, aidCategory: '060', begin: '2026-03-01' });
    const january = { from: '2026-01-01', through: '2026-01-31' };
    expect(names()).toEqual(['Current', 'Returned']);
    expect(names({ aidCategories: ['020'] })).toEqual(['Current']);
    expect(names({ status: 'enrolled', ...january })).toEqual(['Ended', 'Returned']);
    expect(names({ status: 'ended', ...january })).toEqual(['Ended']);
  });

  it('AM-12, AM-14: by managed care, and by the provider who cares for them', () => {
    const { member, names, office } = county();
    const begin = '2026-02-01';
    office.must(enrollInPlan, { memberId: member('Alpha'), type: 'MCO', name: 'Alpha Health', begin });
    office.must(enrollInPlan, { memberId: member('Beta'), type: 'MCO', name: 'Beta Health', begin });
    office.must(enrollInPlan, { memberId: member('Doctor'), type: 'PCP', name: 'Dr. Sample', begin });
    const providerId = office.must(addProvider, MANOR);
    office.must(admit, { memberId: member('Resident'), code: '1', providerId, begin });
    const mcos = ['Beta Health'];
    expect(names({ managedCare: 'pcp' })).toEqual(['Doctor']);
    expect(names({ managedCare: 'all-mcos' })).toEqual(['Alpha', 'Beta']);
    expect(names({ managedCare: 'listed-mcos', mcos })).toEqual(['Beta']);
    expect(names({ managedCare: 'pcp-or-listed-mcos', mcos })).toEqual(['Beta', 'Doctor']);
    expect(names({ managedCare: 'pcp-or-all-mcos' })).toEqual(['Alpha', 'Beta', 'Doctor']);
    expect(names({ providerIds: [providerId] })).toEqual(['Resident']);
  });

  it('example 3, AM-16: three members of one case and one of another are four pieces, or two by case', () => {
    const { member, pieces } = county();
    const inCase = { caseNumber: '250-163451-001', caseAddress: at('9 Case Street'), mailTo: 'E' };
    for (const name of ['Ash', 'Beech', 'Cedar']) member(name, inCase);
    member('Dogwood');
    const streets = (given) => pieces(given).map(({ addressee }) => addressee.address.line1);
    expect(streets({})).toEqual(Array(4).fill(ADDRESS.line1));
    expect(streets({ pieceFor: 'case' })).toEqual(['9 Case Street', ADDRESS.line1]);
  });

  it('AM-16: by case, the piece for two chosen children goes to the head of their household', () => {
    const household = new Household('2026-03-10');
    for (const name of ['Kit', 'Lou']) {
      const { memberId } = household.add(name, 'child', '2020-01-01');
      household.office.must(addEligibility, { memberId, aidCategory: '091', begin: '2026-01-01' });
    }
    const readers = (given) =>
      county(household.office)
        .pieces({ ageTo: 18, ...given })
        .map(({ addressee }) => addressee.name);
    expect(readers({})).toEqual(['Kit Example', 'Lou Example']);
    expect(readers({ pieceFor: 'case' })).toEqual(['Ada B. Example']);
  });

  it('AM-16: by case, a child whom two households list belongs to the case that covers them', () => {
    const { member, office } = county();
    const [mother, father, kit] = ['Mother', 'Father', 'Kit'].map((name) =>
      member(name, name === 'Kit' ? { birthDate: '2020-01-01' } : {}),
    );
    const pool = poolOf(office);
    const household = [{ memberId: kit, begin: '2020-01-01', end: null }];
    const selection = Selection.parse({ audience: 'members', ageTo: 18, pieceFor: 'case' });
    for (const caseId of [mother, father]) {
      const members = pool.members.map((each) => ({
        ...each,
        ...(each.subject === kit ? { caseId } : { household }),
      }));
      expect(piecesFor(selection, { ...pool, members })).toMatchObject([{ recipientId: caseId }]);
    }
  });

  it("AM-16: mail goes where the member's mail goes, and the dead get none", () => {
    const { member, pieces, office } = county();
    const representative = { name: 'Rae Proxy', effective: '2026-01-01', address: at('3 Proxy Way') };
    member('Ash', { representative, mailTo: 'A', spouse: { name: 'Sid Ash', address: at('4 Home Way') } });
    member('Beech', { representative: { ...representative, effective: '2026-04-01' }, mailTo: 'A' });
    member('Cedar', { representative, caseAddress: at('9 Case Street') });
    office.must(recordDeath, { memberId: member('Dogwood'), date: '2026-03-10' });
    expect(pieces().map(({ addressee }) => `${addressee.name}, ${addressee.address.line1}`)).toEqual([
      'Rae Proxy, 3 Proxy Way',
      'Ada B. Beech, 12 Example Lane',
      'Ada B. Cedar, 9 Case Street',
    ]);
  });

  it('AM-16: an address that only stands in for one is an exception, and so is one that the font lacks', () => {
    const { member, pieces, names } = county();
    member('Ash', { address: at('Unknown') });
    member('Beech', { address: { ...ADDRESS, city: '--' } });
    member('王');
    expect(
      pieces()
        .filter(isException)
        .map(({ cause }) => cause),
    ).toEqual(['The address has no real street or box.', 'The address has no real city.']);
    expect(names()).toEqual(['王']);
    expect(pieces().map(findWhyUnprintable)).toEqual([undefined, undefined, expect.stringContaining('王')]);
  });

  it('AM-17: by last name and then first, whatever the capitals and accents, or by ID', () => {
    const { member, pieces } = county();
    for (const [lastName, firstName] of [
      ['Van Dyke', 'Al'],
      ['van', 'Zed'],
      ['Ébert', 'Bo'],
      ['Van', 'Bea'],
      ['Van', 'Bea'],
    ])
      member(lastName, { firstName, middleName: '' });
    expect(pieces().map(({ name }) => name)).toEqual([
      'Ébert, Bo',
      'Van, Bea',
      'Van, Bea',
      'van, Zed',
      'Van Dyke, Al',
    ]);
    const numbers = (given) => pieces(given).map(({ number }) => number);
    expect(numbers({}).slice(1, 3)).toEqual(numbers({}).slice(1, 3).sort());
    expect(numbers({ order: 'id' })).toEqual(numbers({}).sort());
  });

  it('a further criterion never adds a member, and nobody gets two pieces', () => {
    const { member, office } = county();
    for (let place = 0; place < 12; place++)
      member(`Name ${place}`, {
        sex: 'FM'[place % 2],
        birthDate: `${1930 + place * 7}-03-10`,
        address: at('1 Road', `2400${place % 3}`),
        caseNumber: place % 4 ? `250-16345${place % 4}-001` : null,
      });
    const pool = poolOf(office);
    const ids = (given) =>
      piecesFor(Selection.parse({ audience: 'members', ...given }), pool).map(
        ({ recipientId }) => recipientId,
      );
    const criteria = fc.record(
      { ageFrom: fc.nat(100), ageTo: fc.nat(100), zips: fc.subarray(['24000', '24001', '24002']) },
      { requiredKeys: [] },
    );
    holds(
      fc.property(criteria, fc.constantFrom('F', 'M'), (given, sex) => {
        const byCase = ids({ ...given, pieceFor: 'case' });
        expect(ids(given)).toEqual(expect.arrayContaining([...ids({ ...given, sex }), ...byCase]));
        expect(new Set(byCase).size).toBe(byCase.length);
      }),
      60,
    );
  });
});

describe('providers', () => {
  const providers = { audience: 'providers' };

  it('AM-14: types and specialties are crossed, unless they are given as pairs', () => {
    const { provider, names } = county();
    provider('Ash', { specialty: 'Children', programs: ['Medicaid', 'FAMIS'], locality: '770' });
    provider('Beech', { specialty: 'Adults', serviceCenter: 'A123' });
    provider('Cedar', { specialty: 'children', type: 'waiver' });
    const both = { types: ['hospice', 'waiver'], specialties: ['Adults', 'Children'] };
    expect(names({ ...providers, ...both })).toEqual(['Ash', 'Beech', 'Cedar']);
    const pairs = both.types.map((type, place) => ({ type, specialty: both.specialties[place] }));
    expect(names({ ...providers, pairs })).toEqual(['Beech', 'Cedar']);
    expect(names({ ...providers, programs: ['FAMIS'], localities: ['770'] })).toEqual(['Ash']);
    expect(names({ ...providers, serviceCenters: ['A123'] })).toEqual(['Beech']);
  });

  it('AM-14: an organization selects those that belong to it, under any of its IDs', () => {
    const { provider, names } = county();
    const group = provider('Group', { organization: 'group', otherNumbers: [MANOR.number.slice(0, 9)] });
    provider('Ash', { memberOf: [MANOR.number.slice(0, 9)] });
    provider('Beech');
    expect(names({ ...providers, organizationIds: [group] })).toEqual(['Ash']);
    expect(names({ ...providers, organizationIds: [group], includesOrganizations: true })).toEqual([
      'Ash',
      'Group',
    ]);
  });

  it('AM-15: the status follows the contract', () => {
    const { provider, names } = county();
    provider('Open');
    provider('Closed', { active: false });
    provider('Ended', { contractEnd: '2026-01-31' });
    provider('Future', { contractBegin: '2026-04-01' });
    const january = { ...providers, from: '2026-01-01', through: '2026-01-31' };
    expect(names(providers)).toEqual(['Open']);
    expect(names({ ...january, status: 'enrolled' })).toEqual(['Ended', 'Open']);
    expect(names({ ...january, status: 'ended' })).toEqual(['Ended']);
  });

  it('AM-16: one piece for each distinct address of the type, and an exception where there is none', () => {
    const { provider, pieces } = county();
    const ash = provider('Ash', { sites: [at('1 Site Road'), at('2 Site Road'), at('1 SITE ROAD')] });
    provider('Beech', { payToAddress: at('PO Box 1') });
    const told = (given) =>
      pieces({ ...providers, ...given }).map(({ cause, addressee }) => cause ?? addressee.address.line1);
    expect(told({ addressType: 'site' })).toEqual(['1 Site Road', '2 Site Road', 'No site is on file.']);
    expect(told({ addressType: 'site', site: 2, providerIds: [ash] })).toEqual(['2 Site Road']);
    expect(told({ addressType: 'pay-to' })).toEqual(['No pay-to address is on file.', 'PO Box 1']);
  });
});
