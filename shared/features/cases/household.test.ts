import { monthOf } from '@shared/kernel/calendar';
import { getProgram } from '@shared/kernel/packs';
import { daysFrom, holds } from '@shared/kernel/property.fixture';
import { attempt } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import { openTrialOffice } from '@shared/sample';
import { writeCsv } from '@shared/tables';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wholeCaseload } from '..';
import { exported, load } from '../imports/imports.fixture';
import {
  addComment,
  addEligibility,
  addMember,
  commentsOf,
  correctEligibility,
  eligibilityOf,
  getMember,
  Particulars,
  putRequiredComment,
  updateMember,
} from '../members';
import { absorbDuplicate, planMerge, recommendedOf, retireDuplicate } from '../merge';
import { summariesOf } from '../merge/merge.fixture';
import { ADDRESS, particulars, refusalsOf, refused, warned } from '../office.fixture';
import { recordDeath } from '../patient-pay';
import { findOpenTransfer, requestTransfer } from '../transfer';
import {
  addPerson,
  adverseDates,
  carryCoverage,
  casesFeature,
  choosePayee,
  correctPerson,
  coveragesOf,
  flagDomesticViolence,
  getCase,
  homesOf,
  mismatchesOf,
  openCase,
  personsOf,
  postponeAction,
  putAction,
  releaseCoverage,
  voidPerson,
} from '.';
import { TrialCase } from './cases.fixture';

function family() {
  const trial = new TrialCase('2026-03-10');
  return { trial, office: trial.office, bo: trial.add('Bo', 'child', '2020-02-02') };
}

function mismatchesIn(office) {
  const summaries = summariesOf(office);
  return [...summaries.values()].flatMap((summary) => mismatchesOf(summary, summaries));
}

/** Gives what no command can put right. */
function settle(office) {
  for (let round = 0; round < 3; round++)
    for (const each of mismatchesIn(office)) if (each.command) office.must(each.command, each.input);
  return mismatchesIn(office).map(({ what, name }) => `${what} ${name}`);
}

const periodsOf = (office, memberId) =>
  eligibilityOf(office.recordsOf(memberId)).map(({ aidCategory, begin, end }) => [aidCategory, begin, end]);

const tasksOf = ({ records, office }) =>
  casesFeature.tasks(records, { month: monthOf(office.today), standards: Standards.shipped });

function edit(office, memberId, changes) {
  const was = Particulars.strip().parse(getMember(office.recordsOf(memberId)));
  office.must(updateMember, { ...was, ...changes, memberId, fields: Object.keys(changes) });
}

function another(office, changes) {
  const given = { ...particulars(office), number: '250163455010', ssn: null, eligibility: null, ...changes };
  office.must(addMember, given);
  return given.memberId;
}

function merge(office, keptId, otherId) {
  const { absorb, retire } = planMerge(keptId, office.recordsOf(otherId), []);
  const { warnings } = office.run(absorbDuplicate, absorb);
  office.must(retireDuplicate, retire);
  return warnings.map(({ message }) => message).join('\n');
}

const notice =
  (about, adverse = null) =>
  (draft, context) =>
    putAction(
      {
        basis: 'A rule',
        catalogue: 'case-notice',
        headline: { key: 'title' },
        sentences: [{ key: 'continue' }],
        program: 'wv-medicaid',
        what: 'closure',
        about,
        adverse: adverse && {
          ...adverseDates(getProgram('wv-medicaid'), context.today, context.standards),
          ends: [],
        },
      },
      draft,
      context,
    );

describe('the household', () => {
  test('takes a member once for any day, and not before their birth', () => {
    const { trial, bo } = family();
    const { id, end, deathDate, isVoid, ...person } = bo;
    expect(refused(trial.run(addPerson, { person }))).toEqual(['INPUT person.memberId']);
    const days = { id, relationship: 'child', begin: '2021-01-01' };
    expect(refused(trial.run(correctPerson, { ...days, begin: '2019-01-01' }))).toEqual(['INPUT begin']);
    expect(refused(trial.run(correctPerson, { ...days, end: '2020-12-31' }))).toEqual(['INPUT end']);
    expect(refused(trial.run(correctPerson, { ...days, relationship: 'self' }))).toEqual([
      'INPUT relationship',
    ]);
    trial.must(correctPerson, { ...days, end: '2024-12-31' });
    trial.must(addPerson, { person: { ...person, begin: '2026-01-01' } });
    expect(personsOf(trial.records).map(({ relationship }) => relationship)).toEqual([
      'self',
      'child',
      'child',
    ]);
  });

  test('loses a person who was a mistake, but never its head, its payee or someone who had coverage', () => {
    const { trial, bo } = family();
    const [cy, di] = [trial.add('Cy', 'spouse', '1950-01-01'), trial.add('Di', 'relative', '1951-01-01')];
    trial.must(choosePayee, { payeeId: cy.id });
    trial.cover('wv-child', '2026-03-01', { personId: bo.id });
    for (const id of [trial.headId, cy.id, bo.id]) expect(trial.run(voidPerson, { id }).ok).toBe(false);
    trial.must(voidPerson, { id: di.id });
    expect(personsOf(trial.records).map(({ id }) => id)).toEqual([trial.headId, bo.id, cy.id]);
  });

  test('CW-27, CW-31: once it has coverage, an arrival, a departure and a new payee are changes', () => {
    const { trial, bo } = family();
    trial.cover('wv-afdc', '2026-03-01');
    expect(refused(trial.run(choosePayee, { payeeId: bo.id }))).toEqual(['CW-31']);
    const left = { id: bo.id, relationship: 'child', begin: bo.begin, end: '2026-03-01' };
    expect(warned(trial.run(correctPerson, left))).toEqual(['CW-27']);
    const { id, end, deathDate, isVoid, ...person } = bo;
    expect(warned(trial.run(addPerson, { person: { ...person, begin: '2026-03-05' } }))).toEqual(['CW-27']);
  });

  test('takes a head with the longest name that a member can have', () => {
    const trial = new TrialCase('2026-03-10', {
      firstName: 'A'.repeat(24),
      lastName: 'B'.repeat(28),
      suffix: 'VIII',
    });
    expect(personsOf(trial.records)[0].name).toHaveLength(61);
  });
});

describe("a case and its members' own records", () => {
  test('CW-13: coverage, a new name and a corrected birth date each reach the other side', () => {
    const { trial, office, bo } = family();
    trial.cover('wv-child', '2026-03-01', { personId: bo.id });
    edit(office, bo.memberId, { firstName: 'Beau', birthDate: '2020-03-03' });
    edit(office, trial.memberId, { lastName: 'Wedded' });
    expect(settle(office)).toEqual([]);
    expect(personsOf(trial.records)).toMatchObject([
      { name: expect.stringMatching(/Wedded$/) },
      { name: expect.stringMatching(/^Beau/), begin: '2020-03-03' },
    ]);
    expect(periodsOf(office, bo.memberId)).toEqual([['804', '2026-03-01', null]]);
    expect(homesOf(bo.memberId, summariesOf(office)).map(({ caseId }) => caseId)).toEqual([trial.memberId]);
  });

  test('a member who is not in the office is told of', () => {
    const { trial, office } = family();
    const person = {
      memberId: office.newId(),
      name: 'Far Away',
      birthDate: '2020-01-01',
      relationship: 'child',
      begin: '2020-01-01',
    };
    trial.must(addPerson, { person });
    expect(settle(office)).toEqual(['member-away Far Away']);
  });

  test('CW-13: taking the place of typed eligibility warns', () => {
    const { trial, office, bo } = family();
    office.must(addEligibility, { memberId: bo.memberId, aidCategory: '020', begin: '2026-01-01' });
    trial.cover('va-qmb', '2026-03-01', { personId: bo.id });
    const [{ command, input }] = mismatchesIn(office).filter(({ what }) => what === 'coverage');
    expect(warned(office.run(command, input))).toEqual(['CW-13']);
  });

  test("two cases' coverage gives the same eligibility in any order, and one's going restores the other's", () => {
    const span = (aidCategory) =>
      fc.tuple(daysFrom('2026-01-01', 90), daysFrom('2026-01-01', 90)).map((days) => {
        const [begin, end] = days.sort();
        return { aidCategory, begin, end };
      });
    holds(
      fc.property(span('804'), span('023'), (full, limited) => {
        const { office, bo } = family();
        const [one, other, { memberId }] = [office.newId(), office.newId(), bo];
        const carry = (caseId, ...spans) => {
          office.must(carryCoverage, { memberId, caseId, spans });
          return periodsOf(office, memberId);
        };
        carry(one, full);
        const both = carry(other, limited);
        expect(both).toContainEqual(Object.values(full));
        expect(carry(one)).toEqual([Object.values(limited)]);
        expect(carry(one, full)).toEqual(both);
      }),
      20,
    );
  });

  test('CW-27: a death reaches the case, which asks for the closure and a new payee', () => {
    const { trial, office, bo } = family();
    trial.cover('wv-afdc', '2026-01-01');
    trial.cover('wv-child', '2026-01-01', { personId: bo.id });
    trial.must(recordDeath, { date: '2026-03-08' });
    settle(office);
    expect(tasksOf(trial)).toMatchObject([
      { text: expect.stringMatching(/died on March 8, 2026. Close their coverage. Record a new payee/) },
    ]);
  });
});

describe('a merge', () => {
  test("of a household's member moves their place and their coverage to the kept record", () => {
    const { trial, office, bo } = family();
    trial.cover('wv-child', '2026-03-01', { personId: bo.id });
    settle(office);
    const keptId = another(office, { firstName: 'Bo', birthDate: '2020-02-02' });
    merge(office, keptId, bo.memberId);
    expect(settle(office)).toEqual([]);
    expect([personsOf(trial.records)[1].memberId, periodsOf(office, keptId)]).toEqual([
      keptId,
      [['804', '2026-03-01', null]],
    ]);
  });

  test('of two in one household asks for one to go', () => {
    const { trial, office, bo } = family();
    const again = trial.add('Bo', 'child', '2020-02-02');
    merge(office, bo.memberId, again.memberId);
    settle(office);
    expect(tasksOf(trial).map(({ rule }) => rule)).toEqual(['ID-5']);
    trial.must(voidPerson, { id: again.id });
    expect(tasksOf(trial)).toEqual([]);
  });

  test('recommends the record with the case, and lists the case if the other is kept', () => {
    const { trial, office, bo } = family();
    trial.cover('wv-child', '2026-03-01', { personId: bo.id });
    trial.must(flagDomesticViolence, { hasDomesticViolence: true });
    settle(office);
    const keptId = another(office, { eligibility: { aidCategory: '020', begin: '2026-01-01' } });
    expect(getMember(recommendedOf(office.recordsOf(keptId), trial.records)).id).toBe(trial.memberId);
    expect(merge(office, keptId, trial.memberId)).toMatch(
      /The case opened 03\/10\/2026.*violence flag.*Bo.*child.*Bo.*03\/01\/2026/s,
    );

    expect(settle(office)).toEqual([expect.stringMatching(/^case-away Bo/)]);
    const { memberId } = bo;
    const { id, aidCategory, begin } = eligibilityOf(office.recordsOf(memberId))[0];
    const end = () =>
      office.run(correctEligibility, { memberId, id, aidCategory, begin, end: '2026-04-30' }).ok;
    expect(end()).toBe(false);
    office.must(releaseCoverage, { memberId, caseId: trial.memberId });
    expect([end(), settle(office)]).toEqual([true, []]);
  });

  test('stops if the case has changed since the two were compared', () => {
    const { trial, office } = family();
    const { retire } = planMerge(another(office, {}), trial.records, []);
    trial.arrange(notice('Closed.'));
    expect(refusalsOf(office.run(retireDuplicate, retire))[0].message).toMatch(/has changed since/);
  });
});

test('the whole caseload takes a case to another office exactly, but for its transfer', async () => {
  const { trial, office, bo } = family();
  trial.cover('wv-child', '2026-03-01', { personId: bo.id });
  const move = {
    toOfficeId: office.newId(),
    toOfficeName: 'Birch',
    moveReported: '2026-03-10',
    effectiveMonth: '2026-04',
  };
  trial.must(requestTransfer, { ...move, address: ADDRESS });
  settle(office);
  const other = openTrialOffice(office.today, {
    serial: 9,
    name: 'Another County',
    locality: '161',
    street: '1 Other Road',
    staff: ['Oda Other'],
  });
  await load(other, wholeCaseload, writeCsv(exported(office, wholeCaseload)[0]));
  const records = other.recordsOf(trial.memberId);
  expect([personsOf(records), coveragesOf(records)]).toEqual([
    personsOf(trial.records),
    coveragesOf(trial.records),
  ]);
  expect([periodsOf(other, bo.memberId), mismatchesIn(other), findOpenTransfer(records)]).toEqual([
    [['804', '2026-03-01', null]],
    [],
    undefined,
  ]);
});

test('two workstations that open one case give it the same head', () => {
  const [one, other] = [new TrialCase('2026-03-10'), new TrialCase('2026-03-11')];
  const memberId = 'ffffffff-0000-4000-8000-000000000001';
  other.office.newId();
  const [first, second] = [one, other].map(({ office }) =>
    office.must(openCase, { memberId: another(office, { memberId }) }),
  );
  expect([second.id, second.payeeId]).toEqual([first.id, first.payeeId]);
});

test('CW-37: a notice that misses its last day raises a task, which moving the action puts off', () => {
  const trial = new TrialCase('2026-03-18');
  const { id: actionId } = trial.arrange(notice('Closed.', true));
  expect(tasksOf(trial)).toMatchObject([{ rule: 'CW-37', from: '2026-03-19' }]);
  trial.on('2026-03-19').must(postponeAction, { actionId });
  expect(tasksOf(trial)).toMatchObject([{ from: '2026-04-18' }]);
  trial.mail();
  expect(tasksOf(trial)).toEqual([]);
});

describe('comments', () => {
  test('CW-23: they stand in the order of what happened, and a correction leaves the first as it was', () => {
    const trial = new TrialCase('2026-03-10');
    const { id: linkedId } = trial.arrange(notice('Closed.'));
    trial.must(addComment, { text: 'She rang.', linkedId });
    const [first] = commentsOf(trial.records);
    trial.on('2026-03-12').must(addComment, { text: 'He rang.', corrects: first.id, occurred: '2026-03-10' });
    trial.must(addComment, { text: 'A visit.', occurred: '2026-03-02' });
    expect(commentsOf(trial.records)).toMatchObject([
      { text: 'A visit.', day: '2026-03-12' },
      { ...first, linkedId, workerId: trial.office.workerId },
      { corrects: first.id },
    ]);
    const wrong = [{ occurred: '2026-03-13' }, { linkedId: trial.office.officeId }, { corrects: linkedId }];
    expect(wrong.flatMap((more) => refused(trial.run(addComment, { text: 'No.', ...more })))).toEqual([
      'INPUT occurred',
      'INPUT linkedId',
      'INPUT',
    ]);
  });

  test('CW-25: a step that needs a comment is refused without one', () => {
    const trial = new TrialCase('2026-03-10');
    const act = (text) =>
      trial.arrange((draft, context) =>
        attempt(() => ({ done: putRequiredComment(text, 'what you did', draft, context) })),
      );
    expect(act('').refusals).toEqual([
      { rule: 'CW-25', field: 'comment', message: 'Write a comment: what you did.' },
    ]);
    act('Rang the employer.');
    expect(commentsOf(trial.records).map(({ text }) => text)).toEqual(['Rang the employer.']);
  });

  test('CW-26: the domestic violence flag changes nothing in a letter', () => {
    const [plain, flagged] = [false, true].map((hasDomesticViolence) => {
      const trial = new TrialCase('2026-03-10');
      trial.must(flagDomesticViolence, { hasDomesticViolence });
      expect(getCase(trial.records).hasDomesticViolence).toBe(hasDomesticViolence);
      trial.arrange(notice('Closed.', true));
      return trial.mail();
    });
    expect([flagged, plain.length]).toEqual([plain, 1]);
  });
});
