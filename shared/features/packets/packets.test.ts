import { digestOf } from '@shared/kernel/digest';
import { holds } from '@shared/kernel/property.fixture';
import { Standards } from '@shared/kernel/standards';
import { preparePackets } from '@shared/sample/packet-work';
import { mailDueLetters } from '@shared/sample/trial-office';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { letterQueue, otherSubject } from '..';
import { lettersOf, withdrawLetter } from '../letters';
import { admit, voidCare } from '../level-of-care';
import { hire, refused, TrialCase } from '../office.fixture';
import { recordDeath, setPatientPay } from '../patient-pay';
import { cellsUnder, runReport } from '../reports.fixture';
import {
  discardPacket,
  facilitiesOwed,
  findLatestList,
  findPacketCard,
  findResident,
  findUnsentList,
  nursingHomeExtract,
  PACKET_LETTER,
  packetIdFor,
  packetsOf,
  packetsToChase,
  packetTracking,
  preparePacket,
  residencesOf,
  residentPacket,
  returnDayAfter,
  trackPacket,
} from '.';
import { another, resident, summariesIn } from './packets.fixture';

const MONTH = '2016-03';
let trial: TrialCase;
let packetId: string;

const keyFor = (providerId = trial.manor, month = MONTH) => ({
  officeId: trial.office.officeId,
  providerId,
  month,
});
const prepare = (...names: string[]) =>
  trial.office.run(preparePacket, { ...keyFor(), residents: names.map((name) => resident(name)) });
const issue = () => trial.office.must(residentPacket.issue, { subject: packetId, key: PACKET_LETTER });
const track = (changes: { returned?: string | null; comment?: string }, id = packetId) =>
  trial.office.run(trackPacket, { packetId: id, ...changes, fields: Object.keys(changes) as 'comment'[] });
const records = () => trial.office.recordsOf(packetId);
const stage = () => findPacketCard(records())?.stage;

beforeEach(() => {
  trial = new TrialCase('020', { medicareNumber: '1EG4TE5MK73' }, '2016-04-01');
  packetId = packetIdFor(keyFor());
});

describe('LOC-33 the residents', () => {
  it('are those at levels 1, 2 and L on the last day of the month, by name', () => {
    const left = (end: string) => ({ end, endReason: 'discharged' as const });
    another(trial, 'Zeta', { code: '2' });
    another(trial, 'Lastday', left('2016-03-31'));
    another(trial, 'Arrived', { code: 'L', begin: '2016-03-31' });
    another(trial, 'Pending', {}, { eligibility: { aidCategory: '012', begin: '2016-01-01' } });
    const dying = another(trial, 'Hospice');
    trial.office.must(admit, { memberId: dying, code: 'D', providerId: trial.haven, begin: '2016-03-20' });
    another(trial, 'Gone', left('2016-03-30'));
    another(trial, 'April', { begin: '2016-04-01' });
    another(trial, 'Waiver', { code: '9' });
    another(trial, 'Elsewhere', { providerId: trial.haven });
    trial.office.must(recordDeath, { memberId: another(trial, 'Dead'), date: '2016-03-30' });
    trial.must(voidCare, { id: trial.admit().id });

    expect(preparePackets(trial.office, MONTH)).toHaveLength(2);
    const listed = findLatestList(records())?.residents ?? [];
    expect(listed.map(({ name }) => name.split(',')[0])).toEqual([
      'Arrived',
      'Hospice',
      'Lastday',
      'Pending',
      'Zeta',
    ]);
    expect(listed.map(({ isPending }) => isPending)).toEqual([false, false, false, true, false]);
  });

  it("have the month's patient pay to that facility, and none is not zero", () => {
    trial.admit({ begin: '2016-02-01' });
    expect(findResident(trial.records, MONTH)?.resident).toMatchObject({
      pay: null,
      hasMedicare: true,
      aidCategory: '020',
    });
    trial.must(setPatientPay, { reason: 'IA', begin: '2016-02-01', budget: { setting: 'NF', ssa: 120_000 } });
    expect(findResident(trial.records, MONTH)?.resident.pay).toEqual({
      begin: '2016-02-01',
      end: null,
      amount: 116_000,
    });
  });
});

describe('LOC-33 a packet', () => {
  it('goes from the queue to the mail and back, under its own heading', () => {
    prepare('Bee', 'Ay');
    const summary = summariesIn(trial.office).find(({ subject }) => subject === packetId);
    expect(summary && digestOf(summary, letterQueue)).toMatchObject([
      { form: 'AS-O-317', stage: 'due', about: '2 residents on March 31, 2016.' },
    ]);
    expect(summary && digestOf(summary, otherSubject)?.name).toBe('Sample Manor Nursing Center, March 2016');
    expect(refused(track({ returned: '2016-04-01' }))).toEqual(['LOC-33']);
    mailDueLetters(trial.office, packetId);
    expect(findPacketCard(records())).toMatchObject({
      stage: 'mailed',
      mailed: '2016-04-01',
      returnBy: '2016-04-15',
    });

    trial.office.today = '2016-04-12';
    for (const returned of ['2016-03-31', '2016-04-13'])
      expect(refused(track({ returned }))).toEqual(['LOC-33 returned']);
    track({ comment: 'Faxed.' });
    track({ returned: '2016-04-11' });
    expect(findPacketCard(records())).toMatchObject({
      stage: 'returned',
      returned: '2016-04-11',
      comment: 'Faxed.',
    });
    expect(refused(prepare('Ay'))).toEqual(['LOC-33']);
    track({ returned: null });
    expect(stage()).toBe('mailed');
  });

  it("waits for the month's last day, and is the office's own", () => {
    trial.office.today = '2016-03-30';
    expect(refused(prepare('Ay'))).toEqual(['LOC-33 month']);
    trial.office.today = '2016-03-31';
    expect(
      refused(trial.office.run(preparePacket, { ...keyFor(), officeId: trial.manor, residents: [] })),
    ).toEqual(['INPUT']);
    expect(prepare('Ay').ok).toBe(true);
    trial.office.workerId = hire(trial.office, 'read-only');
    expect(refused(prepare('Bee'))).toEqual(['PERMISSION']);
  });

  it('falls due again only for other residents or a withdrawal, and leaves the issued one as it was', () => {
    prepare('Ay', 'Bee');
    const [first] = issue();
    expect(prepare('Bee', 'Ay')).toMatchObject({ changes: [] });
    expect(stage()).toBe('issued');
    prepare('Ay');
    const [second] = issue();
    expect(JSON.stringify(second?.copies)).toContain('It replaces the list that we dated April 1, 2016.');
    expect(lettersOf(records())).toEqual([first, second]);
    trial.office.must(withdrawLetter, { subject: packetId, letterId: second?.id ?? '' });
    expect(stage()).toBe('due');
  });

  it('can be discarded before it is issued, and prepared again', () => {
    prepare('Ay');
    trial.office.must(discardPacket, { packetId });
    expect([stage(), refused(trial.office.run(discardPacket, { packetId }))]).toEqual([
      'unprepared',
      ['LOC-33'],
    ]);
    prepare('Ay');
    expect(stage()).toBe('due');
  });

  it('is due exactly while the last residents gathered are not those last issued', () => {
    const step = fc.oneof(fc.subarray(['Ay', 'Bee']), fc.constant('issue' as const));
    holds(
      fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
        trial = new TrialCase('020', {}, '2016-04-01');
        let [gathered, told] = ['', ''];
        for (const each of steps) {
          if (each !== 'issue') gathered = prepare(...each).ok ? each.join() : 'refused';
          else if (trial.office.run(residentPacket.issue, { subject: packetId, key: PACKET_LETTER }).ok)
            told = gathered;
          expect(findUnsentList(records()) !== undefined).toBe(gathered !== '' && gathered !== told);
        }
      }),
      40,
    );
  });

  it.each([
    ['2016-03-31', '2016-04-15'],
    ['2016-04-14', '2016-04-15'],
    ['2016-04-15', '2016-05-15'],
    ['2016-12-24', '2017-01-15'],
  ])('dated %s is due back on %s', (sent, due) => {
    expect(returnDayAfter(sent, Standards.shipped)).toBe(due);
  });
});

describe('with two facilities', () => {
  const packets = () => summariesIn(trial.office).flatMap(packetsOf);
  const owed = () =>
    facilitiesOwed(summariesIn(trial.office).flatMap(residencesOf), packets(), trial.office.today);
  const chased = (today: string) => packetsToChase(packets(), today).map(({ month }) => month);
  beforeEach(() => {
    trial.admit({ site: '02' });
    trial.must(setPatientPay, { reason: 'IA', begin: '2016-03-10', budget: { setting: 'NF', ssa: 120_000 } });
    another(trial, 'Aardvark', { providerId: trial.haven });
    another(trial, 'Waiver', { code: '9' });
    another(trial, 'Before');
  });

  it("LOC-33 last month's packets are owed until they are issued, and chased after the 15th", () => {
    preparePackets(trial.office, MONTH);
    expect(owed()).toEqual([trial.manor, trial.haven]);
    mailDueLetters(trial.office, packetId);
    expect(owed()).toEqual([trial.haven]);
    expect([chased('2016-04-15'), chased('2016-04-16')]).toEqual([[], [MONTH]]);

    trial.office.today = '2016-05-02';
    expect(owed()).toEqual([trial.manor, trial.haven]);
    const [april = ''] = preparePackets(trial.office, '2016-04');
    mailDueLetters(trial.office, april);
    expect(chased('2016-05-16')).toEqual(['2016-04', MONTH]);
    track({ returned: '2016-05-02' }, april);
    expect(chased('2016-05-16')).toEqual([]);
  });

  it('LOC-39 AS-O-316 lists those that went out for the month, by provider number', () => {
    const [, havens = ''] = preparePackets(trial.office, MONTH);
    const report = (through = '2016-03-31') => runReport(packetTracking, trial.office, { through });
    mailDueLetters(trial.office, havens);
    expect(cellsUnder(report(), 'Provider')).toEqual([['Mock Haven']]);
    mailDueLetters(trial.office, packetId);
    trial.office.today = '2016-04-09';
    track({ returned: '2016-04-08', comment: 'Signed.' }, havens);
    expect(cellsUnder(report(), 'Provider ID', 'Site', 'Mailed', 'Returned', 'Comment')).toEqual([
      ['115-437-8347', '01, 02', '2016-04-01', null, ''],
      ['144-731-2525', '01', '2016-04-01', '2016-04-08', 'Signed.'],
    ]);
    expect(report().counts?.map(({ count }) => count)).toEqual([2, 1, 1]);
    expect(report('2016-04-30').rows).toEqual([]);
  });

  it('LOC-39 AS-O-300 counts and lists the same people as the packets', () => {
    another(trial, 'Gone', { end: '2016-03-30', endReason: 'discharged' });
    another(trial, 'April', { begin: '2016-04-01' });
    another(trial, 'Waiting', { code: 'L', begin: '2016-03-31' }, { eligibility: null });
    const report = runReport(nursingHomeExtract, trial.office, { through: '2016-03-31' });
    expect(cellsUnder(report, 'Member', 'Provider ID', 'Medicare', 'Patient pay')).toEqual([
      ['Before, Ada B.', '115-437-8347', 'No', null],
      ['Example, Ada B.', '115-437-8347', 'Yes', 116_000],
      ['Waiting, Ada B.', '115-437-8347', 'No', null],
      ['Aardvark, Ada B.', '144-731-2525', 'No', null],
    ]);
    expect(cellsUnder(report, 'Status').flat()).toEqual(['Approved', 'Approved', 'Pending', 'Approved']);
    expect(report.counts).toEqual([{ label: 'Residents', count: 4 }]);
    expect(runReport(nursingHomeExtract, trial.office, { through: '2016-02-29' }).rows).toEqual([]);
  });
});
