import { destinationOf, readImport, runImport, templateOf, writtenAs } from '@shared/imports';
import { formatMemberNumber, isProvisional } from '@shared/kernel/identifiers';
import { ranOf } from '@shared/kernel/runner';
import { writeCsv } from '@shared/tables';
import { describe, expect, it } from 'vitest';
import { REPORTS } from '..';
import { assessmentKind, assessmentsOf, deleteAssessment, firstAnswers, publishAnswer } from '../assessments';
import { assess } from '../assessments/assessments.fixture';
import { publishTo } from '../headquarters.fixture';
import { careFile, Export, membersFile, payFile } from '../imports';
import { careOf } from '../level-of-care';
import { eligibilityOf, findMember, getMember, updateMember } from '../members';
import { particulars, TrialCase } from '../office.fixture';
import { setPatientPay } from '../patient-pay';
import { cellsUnder, runReport } from '../reports.fixture';
import { assessmentsFile } from '.';
import { intakeReport, responsesReport } from './reports';

const HAVEN = '1447312525';
const STRANGER = {
  number: undefined,
  lastName: 'Standin',
  firstName: 'Otto',
  birthDate: '1939-02-03',
  ssn: '128010009',
  address: { line1: '7 Placeholder Lane', city: 'Sampleton', state: 'VA', zip: '24000' },
};

/** A sound screening of the trial's member, but for `changes`. */
const sent = (
  sequence: string,
  { answers, ...changes }: Record<string, unknown> & { answers?: object } = {},
) => ({
  vendor: 'Acme',
  sentOn: '2016-03-10',
  sequence,
  number: '250163451111',
  lastName: 'Example',
  firstName: 'Ada',
  birthDate: '1936-05-04',
  date: '2016-03-01',
  source: 'PSAC',
  form: 'short',
  parties: { screenerId: HAVEN },
  answers: { ...firstAnswers('short'), authorization: '1', ...answers },
  ...changes,
});

const membersOf = ({ office }: TrialCase) =>
  [...new Set(office.log.map(({ subject }) => subject))].flatMap((subject) => {
    const member = findMember(office.recordsOf(subject));
    return member && !member.mergedInto ? { ...member, subject } : [];
  });

async function loadFile(trial: TrialCase, kind, bytes: Uint8Array) {
  const { office } = trial;
  const { rows, problems } = await readImport(bytes, kind, office.today);
  expect(problems).toEqual([]);
  const runner = {
    step: 50,
    run: async (command, inputs) => inputs.map((input) => ranOf(office.run(command, input))),
  };
  const to = destinationOf(office.officeId, membersOf(trial));
  const fates = await runImport(kind, rows, { to, runner, command: kind.command }, { isTrial: false });
  return rows.map(({ row }) => fates.get(row));
}

const load = (trial: TrialCase, ...rows: object[]) =>
  loadFile(trial, assessmentsFile, writeCsv(writtenAs(assessmentsFile.columns(trial.office.today), rows)));

const statusesOf = (fates) => fates.map(({ status }) => status);
const changesIn = ({ office }: TrialCase) => office.log.flatMap(({ changes }) => changes).length;

it('gives no two columns a name in common, and has a template that reads', async () => {
  const names = Object.values(assessmentsFile.columns('2026-03-10')).flatMap(({ heading, aliases = [] }) =>
    [heading, ...aliases].map((name) => name.toLowerCase().replace(/\W/g, '')),
  );
  expect(names.filter((name, place) => names.indexOf(name) < place)).toEqual([]);
  const { rows } = await readImport(
    writeCsv(templateOf(assessmentsFile, '2026-03-10')),
    assessmentsFile,
    '2026-03-10',
  );
  expect(rows.map(({ value }) => value)).toEqual(
    assessmentsFile.examples.map((each) => assessmentsFile.row.parse(each)),
  );
});

it('shows a row that has no member ID, address or screener', () => {
  const row = assessmentsFile.row.parse(sent('1', { number: undefined, parties: {} }));
  const [cells] = writtenAs(assessmentsFile.columns('2016-03-14'), [row]).rows;
  expect(cells.slice(0, 3)).toEqual([null, 'Example', 'Ada']);
});

describe('LOC-21', () => {
  it('approves a sound assessment, with answers as codes, padded codes or words, and adds no care', async () => {
    const trial = new TrialCase();
    const published = { list: 'help', code: 'X', label: 'Refuses help', effective: '2016-01-01' } as const;
    publishTo(trial.office, publishAnswer, published);
    const answers = {
      authorization: '01',
      bathing: 'hands-on help',
      eating: 'Refuses help',
      laundry: 'yes',
      mmse: '07.0',
      oxygen: 'Y',
    };
    expect(await load(trial, sent('1', { answers }))).toMatchObject([
      { status: 'loaded', remarks: [{ field: 'form' }] },
    ]);
    expect(assessmentsOf(trial.records)).toMatchObject([
      {
        status: 'approved',
        screenerId: trial.haven,
        answers: { authorization: '1', bathing: '3', eating: 'X', laundry: 'Y', mmse: '7' },
      },
    ]);
    expect([careOf(trial.records), trial.queue, trial.tasks]).toEqual([[], [], []]);
  });

  it('denies with every error and its column, files nothing, and takes the corrected row', async () => {
    const trial = new TrialCase();
    const faulty = { sentOn: '2016-03-15', source: 'ZZ', parties: { screenerId: '1999999992' } };
    const [fate] = await load(trial, sent('1', { ...faulty, answers: { bathing: '9', eating: undefined } }));
    expect([fate.status, ...fate.remarks.map(({ field }) => field)]).toEqual([
      'rejected',
      'sentOn',
      'source',
      'parties.screenerId',
      'answers.bathing',
      'answers.eating',
    ]);
    expect([assessmentsOf(trial.records), trial.queue]).toEqual([[], []]);
    expect(statusesOf(await load(trial, sent('2', { answers: { mmse: '31' } }), sent('2')))).toEqual([
      'rejected',
      'loaded',
    ]);
  });

  it('adds nothing when a file comes again, even without its zeros or after a deletion', async () => {
    const trial = new TrialCase();
    const rows = (zeros: string) => [
      sent(`${zeros}1`, { answers: { bathing: '9' } }),
      sent(`${zeros}2`),
      sent(`${zeros}3`),
      sent(`${zeros}4`, STRANGER),
    ];
    const first = await load(trial, ...rows('00'));
    expect(statusesOf(first)).toEqual(['rejected', 'loaded', 'bypassed', 'loaded']);
    trial.must(deleteAssessment, { id: assessmentsOf(trial.records)[0].id, comment: 'Wrong person.' });
    const before = changesIn(trial);
    const again = await load(trial, ...rows(''));
    expect([again[0], ...statusesOf(again.slice(1))]).toEqual([first[0], 'bypassed', 'bypassed', 'bypassed']);
    const [{ controlNumber }] = trial.records.all(assessmentKind);
    expect(await load(trial, sent('2.0', { date: '2016-03-02' }))).toMatchObject([
      { status: 'bypassed', remarks: [{ message: expect.stringContaining(controlNumber) }] },
    ]);
    expect(changesIn(trial)).toBe(before);
  });

  it('ID-5 writes nothing on a member with another birth date', async () => {
    const trial = new TrialCase();
    const before = changesIn(trial);
    expect(await load(trial, sent('1', { birthDate: '1936-05-05' }))).toMatchObject([
      { status: 'rejected', remarks: [{ field: 'birthDate' }] },
    ]);
    expect(changesIn(trial)).toBe(before);
  });

  it('LOC-2 adds a person once, with a provisional key and no eligibility, and finds them after they get an ID', async () => {
    const trial = new TrialCase();
    const { office } = trial;
    const denied = await load(trial, sent('1', { ...STRANGER, address: undefined }));
    expect([denied[0].remarks[0].field, membersOf(trial).length]).toEqual(['address', 1]);

    const [added] = await load(trial, sent('1', STRANGER), sent('2', { ...STRANGER, source: 'PSLH' }));
    const [, { subject, number }] = membersOf(trial);
    expect([isProvisional(number), added.remarks[0].stored]).toEqual([true, formatMemberNumber(number)]);
    expect(eligibilityOf(office.recordsOf(subject))).toEqual([]);
    office.must(updateMember, {
      ...particulars(office),
      memberId: subject,
      number: '975000001016',
      fields: ['number'],
    });
    await load(
      trial,
      sent('3', { ...STRANGER, source: 'ACRR' }),
      sent('4', { ...STRANGER, number: '975000001016', source: 'OTHR' }),
    );
    expect([membersOf(trial).length, assessmentsOf(office.recordsOf(subject)).length]).toEqual([2, 4]);
  });
});

describe('LOC-44', async () => {
  const trial = new TrialCase();
  const { office } = trial;
  await load(trial, sent('1', { date: '2016-01-04' }));
  const keyed = assess(trial, { date: '2016-02-01' });
  office.today = '2016-03-15';
  await load(
    trial,
    sent('10', { ssn: '728010001' }),
    sent('9', { date: '2016-02-01' }),
    sent('11', { ...STRANGER, vendor: 'Able', answers: { bathing: '9', mmse: '31' } }),
  );
  const day = { from: office.today };

  it('AS-O-010 answers each submission of the day, in the order of the keys', () => {
    const report = runReport(responsesReport, office, day);
    expect(
      cellsUnder(report, 'Sequence', 'Member ID', 'SSN', 'Authorization', 'Screeners', 'Status', 'ACN'),
    ).toEqual([
      ['11', '', '•••-••-0009', '1', '144-731-2525', 'Denied', null],
      ['9', '250-163451-111', null, '1', '144-731-2525', 'Skipped', keyed.controlNumber],
      [
        '10',
        '250-163451-111',
        '•••-••-0001',
        '1',
        '144-731-2525',
        'Approved',
        assessmentsOf(trial.records)[2].controlNumber,
      ],
    ]);
    expect(report.rows.map(({ group, memberId }) => [group, memberId])).toEqual([
      ['ABLE · 03/10/2016', undefined],
      ['ACME · 03/10/2016', trial.memberId],
      ['ACME · 03/10/2016', trial.memberId],
    ]);
    expect(report.counts).toEqual([{ label: 'Responses', count: 3 }]);
    expect(cellsUnder(runReport(responsesReport, office, { ...day, showsSsn: true }), 'SSN')[0]).toEqual([
      '128-01-0009',
    ]);
  });

  it('AS-O-011 numbers the errors, and reads as many as were successful, denied and skipped', () => {
    const report = runReport(intakeReport, office, day);
    expect(cellsUnder(report, 'Errors').flat()).toEqual([2, 1, 0]);
    expect(
      cellsUnder(report.sections[0], 'Sequence', 'Number', 'Error').map((cells) => cells.join(' ')),
    ).toEqual([
      '11 1 Bathing (Daily activities): "9" is not one of its answers.',
      '11 2 MMSE score (Mind and behavior): "31" is not a whole number from 0 to 30.',
      `9 1 Assessment ${keyed.controlNumber} has the same date and source, and was kept.`,
    ]);
    const totalsOn = (asked: object) =>
      runReport(intakeReport, office, asked).counts.map(({ count }) => count);
    expect([totalsOn(day), totalsOn({ through: '2016-03-14' })]).toEqual([
      [3, 1, 1, 1],
      [1, 1, 0, 0],
    ]);
  });

  it('LOC-45 audits an approved one as added', () => {
    const changes = REPORTS.find(({ code }) => code === 'AS-O-101');
    expect(cellsUnder(runReport(changes, office, day), 'Action', 'Assessed')).toEqual([
      ['Added', '2016-03-01'],
    ]);
  });
});

it('LOC-2 a provisional key, held or former, goes through an export and an import', async () => {
  const from = new TrialCase('020', {
    number: 'Provisional 4K7MQ9X2',
    formerNumbers: ['Provisional 1E234567'],
  });
  from.admit({ begin: '2016-01-01' });
  from.must(setPatientPay, { reason: 'IA', begin: '2016-01-01', budget: { setting: 'NF', ssa: 120_000 } });
  const to = new TrialCase();
  for (const kind of [membersFile, careFile, payFile]) {
    const exported = new Export(kind, from.records, from.office.today);
    exported.add(from.records);
    expect(statusesOf(await loadFile(to, kind, writeCsv(exported.tables[0]))), kind.name).toEqual(['loaded']);
  }
  const { number, formerNumbers } = getMember(from.records);
  expect(membersOf(to)[1]).toMatchObject({ number, formerNumbers });
});
