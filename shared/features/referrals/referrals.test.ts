import { templateOf } from '@shared/imports';
import { monthOf } from '@shared/kernel/calendar';
import { isProvisional } from '@shared/kernel/identifiers';
import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { mailDueLetters } from '@shared/sample';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { applicationsOf, headOf, putApproval, putChecklist, verificationsOf } from '../applications';
import { TrialCase } from '../cases/cases.fixture';
import { casesOf, load } from '../imports/imports.fixture';
import { commentKind, eligibilityOf, getMember } from '../members';
import { refused } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import {
  findReturnDue,
  isOldCase,
  isRenewalNear,
  recordPacketReturn,
  referForDisability,
  referralState,
  referralsFile,
  referralsOf,
  referralsReport,
  registerReferral,
  sdxInWords,
  sendPacket,
  sendRenewalForm,
  setReferralAside,
} from '.';
import { referralTasks } from './tasks';

const { shipped } = Standards;
/** Numbers that Social Security has retired, since they were printed as specimens. */
const [SSN, OTHER_SSN] = ['219-09-9999', '078-05-1120'];

const ROW = {
  'MEDS-ID': SSN,
  'Last name': 'Specimen',
  'First name': 'Rosa',
  BIRTHDATE: '04-02-1961',
  Address: '3 Sample Way',
  City: 'Sampleton',
  State: 'CA',
  ZIP: '92000',
  'Alert date': '09-22-2009',
  'SSI-APPLICATION-DATE': '08-12-2008',
  'DENIAL-DATE': '09-15-2009',
  'DENIAL-REASON': 'n01',
  'CALIF-RESIDENCY-DATE': '10-20-2008',
  'RECIPIENT-TYPE': 'DI',
  RESOURCES: 'ZBZZZ',
  'Unearned income': '1240.00',
  'DEEMED-INCOME': '55.00',
  '1619(b)': '',
};
const fileOf = (...rows) =>
  [Object.keys(ROW), ...rows.map((row) => Object.values({ ...ROW, ...row }))].join('\n');

async function referred(row = {}, today = '2009-09-22') {
  const trial = new TrialCase(today, { ssn: null });
  expect(await load(trial.office, referralsFile, fileOf(row))).toMatchObject({ loaded: 1, faults: [] });
  trial.memberId = getMember(casesOf(trial.office).at(-1)).id;
  const referral = () => referralsOf(trial.records)[0];
  const { id, residentFrom } = referral();
  return {
    trial,
    id,
    referral,
    state: () => referralState(referral(), trial.records),
    register: (restsOnDisability = true) =>
      trial.must(registerReferral, { id, residentFrom, restsOnDisability }),
    tasks: () =>
      referralTasks(trial.records, { month: monthOf(trial.office.today), standards: shipped })
        .filter(({ from = '' }) => from <= trial.office.today)
        .map(({ rule, due }) => [rule, due]),
    approve: (begin) =>
      trial.arrange((draft, context) => {
        const [[application], personId] = [applicationsOf(draft), headOf(draft)];
        const { id: ownerId, program } = application;
        const items = ['identity', 'disability', 'income'].map((item) => ({
          item,
          personId,
          status: 'received',
        }));
        putChecklist({ ownerId, program, items }, draft, context);
        putApproval(application, { grants: [{ personId, group: 'ca-disabled', begin }] }, draft, context);
      }),
    async onPaper() {
      const [{ copies }] = mailDueLetters(trial.office, trial.memberId);
      const { bytes } = await renderPdf(copies[0]);
      return (await readPdf(bytes)).map(({ text }) => text).join(' ');
    },
  };
}

it('example 12, CW-49 to CW-52: from the alert to the renewal form', async () => {
  const { trial, id, state, register, tasks, approve, onPaper } = await referred();
  expect([state(), tasks()]).toEqual(['new', [['CW-49', '2009-10-22']]]);

  const application = register();
  expect(application).toMatchObject({
    source: 'ssi-denial',
    applied: '2008-10-20',
    limits: [{ rule: 'ref_decide', due: '2009-10-22' }],
  });
  expect([state(), tasks()]).toEqual([
    'registered',
    [
      ['CW-50', null],
      ['CW-52', null],
    ],
  ]);

  trial.on('2009-09-24').must(sendPacket, { id, proofs: ['identity', 'income'] });
  const text = await onPaper();
  expect(text).toMatch(
    /Send back these forms by October 4, 2009.*counts from October 20, 2008.*MC 13, .* for Rosa Specimen/,
  );
  for (const form of [
    'MC 219',
    'DHCS 0001',
    'MC 007',
    '20-46 HHS',
    'CHDP',
    'Pub 68',
    'MC 003',
    'DHS 7077,',
    'DHS 7077A',
    'WIC',
    'CSF 77',
    'needs no stamp',
    'proof of income',
  ])
    expect(text).toContain(form);
  expect(text).not.toMatch(/MC 210|MC 355/);
  expect(verificationsOf(application.id, trial.records).map(({ due }) => due)).toEqual([
    '2009-10-04',
    '2009-10-04',
  ]);

  const day = '2009-09-24';
  expect(refused(trial.run(referForDisability, { id, day }))).toEqual(['CW-52 comment']);
  trial.must(referForDisability, { id, day, comment: 'Social Security held the application for 13 months.' });
  expect(trial.records.all(commentKind).at(-1).text).toContain('13 months');
  expect([state(), trial.on('2009-10-04') && tasks(), trial.on('2009-10-05') && tasks()]).toEqual([
    'packet-sent',
    [],
    [['CW-50', '2009-10-04']],
  ]);
  trial.must(recordPacketReturn, { id, day: '2009-10-02' });
  expect([state(), tasks()]).toEqual(['returned', []]);

  trial.on('2009-10-21');
  approve('2008-10-01');
  expect([state(), tasks(), eligibilityOf(trial.records)[0].begin]).toEqual([
    'decided',
    [['CW-51', null]],
    '2008-10-01',
  ]);
  trial.must(sendRenewalForm, { id });
  expect([tasks(), await onPaper()]).toEqual([
    [],
    expect.stringMatching(/enclosed form MC 210RV.*ask for form MC-180/),
  ]);
  const report = runReport(referralsReport, trial.office, { from: '2009-09-01' });
  expect(cellsUnder(report, 'State', 'Decide by', 'Disability referral')).toEqual([
    ['Approved', '2009-10-22', 'Inherited'],
  ]);
  expect(report.counts.map(({ count }) => count)).toEqual([1, 0, 0, 1]);
});

describe('CW-48: the daily list', () => {
  it('adds a person under a provisional key, nothing for a repeat, and a referral for another denial', async () => {
    const { trial } = await referred();
    const { office } = trial.on('2010-03-05');
    expect(isProvisional(getMember(trial.records).number)).toBe(true);
    const later = { 'DENIAL-DATE': '03-01-2010', 'Alert date': '03-04-2010', Address: '9 Other Road' };
    expect(
      await load(office, referralsFile, fileOf(later, { 'Alert date': '09-23-2009' }, later)),
    ).toMatchObject({
      loaded: 1,
      bypassed: 2,
      faults: [expect.stringMatching(/^~.*Address.*was kept/)],
    });
    expect([casesOf(office).length, referralsOf(trial.records).map(({ receivedOn }) => receivedOn)]).toEqual([
      2,
      ['2009-09-22', '2010-03-04'],
    ]);
  });

  it('finds a member by SSN, unless the birth date differs or there is full Medi-Cal', async () => {
    const trial = new TrialCase('2009-09-22', { ssn: '078051120', birthDate: '1961-04-02' });
    const loadAda = (row) => load(trial.office, referralsFile, fileOf({ 'MEDS-ID': OTHER_SSN, ...row }));
    expect((await loadAda({ BIRTHDATE: '04-03-1961' })).faults).toEqual([
      expect.stringContaining('may be someone else'),
    ]);
    trial.cover('ca-qmb', '2009-01-01');
    await loadAda({});
    expect([casesOf(trial.office).length, referralsOf(trial.records).length]).toEqual([1, 1]);
    trial.cover('ca-aged', '2009-09-01');
    expect((await loadAda({ 'DENIAL-DATE': '09-16-2009' })).faults).toEqual([
      expect.stringContaining('full Medi-Cal already'),
    ]);
  });

  it.each([
    [{ 'DENIAL-REASON': 'N04' }, /DENIAL-REASON.*excess income, N01/],
    [{ 'DENIAL-DATE': '06-30-2009' }, /DENIAL-DATE.*from July 1, 2009 on/],
    [{ '1619(b)': 'Y' }, /1619\(b\).*was not denied/],
    [{ 'SSI-APPLICATION-DATE': '09-16-2009' }, /before the application/],
    [{ 'Alert date': '09-14-2009' }, /before the denial/],
    [{ 'Alert date': '09-23-2009' }, /future/],
    [{ 'MEDS-ID': '' }, /MEDS-ID/],
  ])('rejects %o with the reason, and adds nobody', async (row, reason) => {
    const { office } = new TrialCase('2009-09-22');
    expect(await load(office, referralsFile, fileOf(row))).toMatchObject({
      rejected: 1,
      faults: [expect.stringMatching(reason)],
    });
    expect(casesOf(office)).toHaveLength(1);
  });

  it('has a template with the SSN in its usual form', () => {
    expect(templateOf(referralsFile, '2026-03-01').rows[0][0]).toBe(SSN);
  });

  it('one can be set aside, and registered after all', async () => {
    const { trial, id, state, tasks, register } = await referred();
    trial.must(setReferralAside, { id, reason: 'Applied last week.' });
    expect([state(), tasks(), register(false) && state(), tasks()]).toEqual([
      'decided',
      [],
      'registered',
      [['CW-50', null]],
    ]);
  });
});

it('CW-49, CW-52: an earlier residency leaves the SSI date, and a limit that is still running is a deadline', async () => {
  const row = { 'SSI-APPLICATION-DATE': '09-14-2009', 'CALIF-RESIDENCY-DATE': '01-01-1990' };
  const { trial, id, register, tasks } = await referred(row);
  expect([register().applied, tasks().at(-1)]).toEqual(['2009-09-14', ['CW-52', '2009-09-24']]);
  expect(refused(trial.on('2009-09-25').run(referForDisability, { id, day: '2009-09-25' }))).toEqual([
    'CW-52 comment',
  ]);
  expect(cellsUnder(runReport(referralsReport, trial.office), 'Disability referral')).toEqual([['Late']]);
  trial.must(referForDisability, { id, day: '2009-09-24' });
  expect(cellsUnder(runReport(referralsReport, trial.office), 'Disability referral')).toEqual([['In time']]);
});

it('CW-50: never sends the MC 210, and counts the return from a late mailing', async () => {
  const { trial, id, referral, state, register, tasks, onPaper } = await referred();
  register(false);
  expect(refused(trial.run(sendPacket, { id, asNeeded: ['medi-cal-application'] }))).toEqual([
    'CW-50 asNeeded',
  ]);
  trial.must(sendPacket, { id });
  trial.on('2009-09-23').must(sendPacket, { id, asNeeded: ['information-request'], addsRenewal: true });
  expect([state(), tasks()]).toEqual(['registered', [['CW-50', '2009-09-23']]]);
  trial.on('2009-09-25');
  const text = await onPaper();
  expect([text.match(/Send back these forms by [^,]+/g), text]).toEqual([
    ['Send back these forms by October 3'],
    expect.stringMatching(/MC 355.*MC 210RV/),
  ]);
  expect(findReturnDue(referral(), trial.records, shipped)).toBe('2009-10-05');
});

it('CW-51: needs eleven months, and coverage from the month of the application', async () => {
  const { register, approve, tasks } = await referred();
  register(false);
  approve('2008-11-01');
  expect(tasks()).toEqual([]);
  expect(
    ['2009-07-31', '2009-08-01'].map((day) => isRenewalNear({ ssiAppliedOn: '2008-09-30' }, day, shipped)),
  ).toEqual([false, true]);
  expect(['2009-10-20', '2009-10-21'].map((day) => isOldCase('2008-10-20', day, shipped))).toEqual([
    false,
    true,
  ]);
});

it("CW-53: keeps Social Security's facts apart, without its deemed income, and reads five positions of resources", async () => {
  const { sdx } = (await referred()).referral();
  const wordsOf = (more) => Object.fromEntries(sdxInWords({ ...sdx, ...more }).filter(([, value]) => value));
  expect(wordsOf({})).toEqual({
    'Applied as': 'Disabled (DI)',
    'Unearned income': '$1,240.00 a month',
    Resources: 'A vehicle (B)',
  });
  expect(['ZZZZZE', 'ZZ', 'C E', 'Q'].map((resources) => wordsOf({ resources }).Resources)).toEqual([
    'None',
    'Not all determined',
    'Life insurance over the limit (C); Other resources over the limit (E)',
    'Code Q, which is not known',
  ]);
});
