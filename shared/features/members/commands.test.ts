import { Standards } from '@shared/kernel/standards';
import { openTrialOffice } from '@shared/sample/trial-office';
import { describe, expect, it } from 'vitest';
import { ADDRESS, type MemberGiven, particulars, refused, TrialCase, warned } from '../office.fixture';
import { recordDeath } from '../patient-pay';
import {
  addComment,
  addMember,
  commentKind,
  getMember,
  memberCard,
  Particulars,
  recipientsOf,
  undoDeath,
  updateMember,
  viewMember,
} from '.';

const representative = { name: 'Rex Example', effective: '2016-02-01', address: ADDRESS };

function add(changes: Partial<MemberGiven>) {
  const office = openTrialOffice('2016-03-14');
  return office.run(addMember, { ...particulars(office), ...changes });
}

function update(trial: TrialCase, changes: Partial<MemberGiven>) {
  const { id: _, deathDate: __, mergedInto: _merged, ...current } = getMember(trial.records);
  const fields = Particulars.keyof().options.filter((field) => field in changes);
  return trial.run(updateMember, { ...current, ...changes, fields });
}

describe('adding a member', () => {
  it.each<[string, Partial<MemberGiven>]>([
    ['ID-2 number', { number: '25016345111' }],
    ['ID-5 formerNumbers.0', { formerNumbers: ['250163451111'] }],
    ['ID-8 ssn', { ssn: '666-01-0001' }],
    ['ID-14 address.zip', { address: { ...ADDRESS, zip: '00000' } }],
    ['ID-15 locality', { locality: '515' }],
    ['ID-16 locality', { locality: '250' }],
    ['PP-13 mailTo', { mailTo: 'A' }],
    ['INPUT lastName', { lastName: ' ' }],
    ['INPUT birthDate', { birthDate: '2016-03-15' }],
    ['INPUT workerId', { workerId: '00000099-0000-7000-8000-000000000000' }],
    ['INPUT eligibility.begin', { eligibility: { aidCategory: '020', begin: '1936-05-03' } }],
  ])('refuses under %s', (citation, changes) => {
    expect(refused(add(changes))).toEqual([citation]);
  });

  it('ID-3 doubts every number whose last digit does not fit', () => {
    const numbers = { number: '250055055103', caseNumber: '250055055103', formerNumbers: ['250163451112'] };
    expect(warned(add(numbers))).toEqual(['ID-3 number', 'ID-3 caseNumber', 'ID-3 formerNumbers.0']);
  });

  it('happens once, however often the form is sent', () => {
    const trial = new TrialCase();
    expect(refused(trial.run(addMember, particulars(trial.office)))).toEqual(['INPUT']);
  });
});

describe('changing particulars', () => {
  it('keeps what another worker changed meanwhile, and does not doubt a confirmed ID again', () => {
    const trial = new TrialCase('020', { number: '250055055103' });
    expect(warned(update(trial, { lastName: 'Newname' }))).toEqual([]);
    trial.must(updateMember, { ...particulars(trial.office), phone: '5405550199', fields: ['phone'] });
    expect(getMember(trial.records)).toMatchObject({ lastName: 'Newname', phone: '5405550199' });
  });

  it('PP-13 keeps a representative who gets the mail', () => {
    const trial = new TrialCase('020', { representative, mailTo: 'A' });
    expect(refused(update(trial, { representative: null }))).toEqual(['PP-13 mailTo']);
  });

  it('ID-15 lets an older record keep a locality that has ended', () => {
    const trial = new TrialCase(null, { locality: '515' }, '2013-06-30');
    trial.office.today = '2016-03-14';
    expect(refused(update(trial, { lastName: 'Newname' }))).toEqual([]);
  });

  it('keeps the birth before eligibility and death', () => {
    const [eligible, dead] = [new TrialCase(), new TrialCase(null)];
    dead.must(recordDeath, { date: '2016-01-01' });
    for (const trial of [eligible, dead]) {
      expect(refused(update(trial, { birthDate: '2016-01-02' }))).toEqual(['INPUT birthDate']);
    }
  });
});

it('LOC-2 and ID-5 give search every ID that the member has held, and the SSN', () => {
  const trial = new TrialCase('020', { formerNumbers: ['975-000000-011'], representative });
  expect(memberCard.compute(trial.records, { month: '2016-03', standards: Standards.shipped })).toMatchObject(
    {
      name: 'Example, Ada B.',
      otherNames: 'Rex Example',
      number: '250163451111',
      formerNumbers: ['975000000011'],
      ssn: '728010001',
    },
  );
});

it('logs a look at a member, and changes nothing', () => {
  const trial = new TrialCase();
  trial.must(viewMember, {});
  expect(trial.office.log.at(-1)).toMatchObject({
    name: 'members.view',
    subject: trial.memberId,
    changes: [],
  });
  expect(refused(trial.office.run(viewMember, { memberId: trial.manor }))).toEqual(['INPUT']);
});

it('signs and dates a comment, and takes no empty one', () => {
  const trial = new TrialCase();
  expect(refused(trial.run(addComment, { text: ' \n' }))).toEqual(['INPUT text']);
  trial.must(addComment, { text: 'Called.\nNo answer.' });
  expect(trial.records.all(commentKind)).toMatchObject([
    { day: '2016-03-14', workerId: trial.office.workerId, text: 'Called.\nNo answer.' },
  ]);
});

it('undoes a recorded death, given a reason', () => {
  const trial = new TrialCase();
  expect(refused(trial.run(undoDeath, { comment: 'Wrong person.' }))).toEqual(['INPUT']);
  trial.must(recordDeath, { date: '2016-03-12' });
  expect(refused(trial.run(undoDeath, {}))).toEqual(['INPUT comment']);
  trial.must(undoDeath, { comment: 'Wrong person.' });
  expect(getMember(trial.records).deathDate).toBeNull();
});

describe('who gets mail', () => {
  const at = (line1: string) => ({ ...ADDRESS, line1 });
  const household = {
    address: at('Own'),
    caseAddress: at('Case'),
    representative: { ...representative, address: at('Representative') },
  };

  it.each<[string, Partial<MemberGiven>, string[]]>([
    ['PP-13 the case, by default', {}, ['Case']],
    ['PP-13 the member, when the case has no address', { caseAddress: null }, ['Own']],
    ['PP-13 the member', { mailTo: 'E' }, ['Own']],
    ['PP-13 the representative', { mailTo: 'A' }, ['Representative']],
    [
      'PP-13 no representative before their date',
      { mailTo: 'A', representative: { ...representative, effective: '2016-03-15' } },
      ['Case'],
    ],
    [
      'POL-63 all three, with a community spouse',
      { spouse: { name: 'Sol Example', address: at('Spouse') } },
      ['Case', 'Representative', 'Spouse'],
    ],
  ])('%s', (_, changes, streets) => {
    const member = getMember(new TrialCase('020', { ...household, ...changes }).records);
    expect(recipientsOf(member, '2016-03-14').map(({ addressee }) => addressee.address.line1)).toEqual(
      streets,
    );
  });
});
