import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Asked } from '@shared/reports';
import { describe, expect, it } from 'vitest';
import { REPORTS } from '..';
import { holdNotice, markWrittenByHand } from '../case-notices';
import { TrialNotices } from '../case-notices/contents.fixture';
import { untoldActions } from '../cases';
import { writeLetter } from '../form-letters/form-letter.fixture';
import { markMailed, recordOutput, withdrawLetter } from '../letters';
import { billingAuthorization } from '../level-of-care';
import { mailLetter } from '../mailings/mailings.fixture';
import { hire } from '../office.fixture';
import { hasSsn } from '../reports';
import { type Case, Caseload, headingsOf, linesOf, namesOn, OAK } from '../reports/caseload.fixture';
import { cellsUnder, runReport } from '../reports.fixture';

const [WAITING, ISSUED, DECISIONS, AUDIT] = ['CL-201', 'CL-202', 'CL-203', 'CL-204'].map((code) => {
  const report = REPORTS.find((each) => each.code === code);
  return Object.assign((office: MemoryOffice, asked?: Partial<Asked>) => runReport(report, office, asked), {
    report,
  });
});
const countsOf = ({ counts = [] }) => Object.fromEntries(counts.map(({ label, count }) => [label, count]));
const oneDay = (day: string) => ({ from: day, through: day });

/** A billing authorization at each stage. The first is dated March 9, and the others March 10. */
function everyStage() {
  const all = new Caseload('2026-03-09');
  const issue = (each: Case) => {
    const [letter] = each.must(billingAuthorization.issue, { key: each.enter().id });
    return { letterId: letter.id };
  };
  const early = all.add('Early');
  early.must(markMailed, { ...issue(early), day: '2026-03-09' });
  all.on('2026-03-10');
  all.add('None');
  all.add('Due').admit();
  issue(all.add('Issued', '020', { ssn: '728-01-0007', workerId: hire(all.office, 'worker') }));
  const [printed, mailed, withdrawn] = ['Printed', 'Mailed', 'Withdrawn'].map((name) => all.add(name));
  const [toPrint, toMail, toWithdraw] = [printed, mailed, withdrawn].map(issue);
  all.on('2026-03-11');
  printed.must(recordOutput, { ...toPrint, what: 'printed' });
  withdrawn.must(withdrawLetter, toWithdraw);
  all.on('2026-03-12');
  mailed.must(markMailed, { ...toMail, day: '2026-03-12' });
  return all.office;
}

describe('AN-39, for letters of long-term care', () => {
  const office = everyStage();

  it('lists what is not yet mailed by its stage, and nothing that has gone out', () => {
    const report = WAITING(office);
    expect(report.rows.map(({ group }, place) => [group, namesOn(report)[place]])).toEqual([
      ['Due, not issued', 'Due'],
      ['Due, not issued', 'Withdrawn'],
      ['Issued, not printed', 'Issued'],
      ['Printed, not mailed', 'Printed'],
    ]);
    expect(countsOf(report)).toMatchObject({ 'On hold': 0, 'Due, not issued': 2, Letters: 4 });
  });

  it('lists the letters of a period by caseload, newest first, with what became of each', () => {
    const report = ISSUED(office);
    expect(linesOf(report, 'Dated', 'Status', 'Since')).toEqual([
      ['Mailed', '2026-03-10', 'Mailed', '2026-03-12'],
      ['Printed', '2026-03-10', 'Printed', '2026-03-11'],
      ['Withdrawn', '2026-03-10', 'Withdrawn', '2026-03-11'],
      ['Early', '2026-03-09', 'Mailed', '2026-03-09'],
      ['Issued', '2026-03-10', 'Not printed', '2026-03-10'],
    ]);
    expect(headingsOf(report)).toEqual(['Sam Sample · 4 members', 'Trial worker · 1 member']);
    expect(countsOf(report)).toEqual({ 'Not printed': 1, Printed: 1, Mailed: 2, Withdrawn: 1, Letters: 5 });
    expect(namesOn(ISSUED(office, oneDay('2026-03-09')))).toEqual(['Early']);
    expect(namesOn(ISSUED(office, oneDay('2026-03-11')))).toEqual([]);
  });

  it('shows the last four digits of an SSN, whoever asks', () => {
    const asked = { ...oneDay('2026-03-10'), showsSsn: true };
    for (const run of [WAITING, ISSUED]) {
      const report = run(office, asked);
      expect(linesOf(report, 'SSN ends')).toContainEqual(['Issued', '0007']);
      expect(JSON.stringify(report)).not.toMatch(/728-?01/);
      expect(hasSsn(run.report, asked)).toBe(false);
    }
  });

  it('audits each step of a letter on its day, and no other work', () => {
    expect(linesOf(AUDIT(office, oneDay('2026-03-11')), 'Worker', 'Step', 'About')).toEqual([
      ['Printed', 'Sam Sample', recordOutput.title, 'Letter 1: Printed on 03/11/2026'],
      ['Withdrawn', 'Sam Sample', withdrawLetter.title, 'Letter 1: Withdrawn on 03/11/2026'],
    ]);
    expect(namesOn(AUDIT(office, oneDay('2026-03-10')))).toEqual([
      'Issued',
      'Mailed',
      'Printed',
      'Withdrawn',
    ]);
  });
});

it("AN-39: a mailing's letters are listed, and one to a provider opens that provider", async () => {
  const { office } = new Caseload();
  const texts = { en: { title: 'New rates', template: 'The rates have changed.' } };
  const { letterId } = writeLetter(office, { texts });
  await mailLetter(office, letterId, { audience: 'providers', name: 'Spring rates' });
  const report = WAITING(office);
  expect(linesOf(report, 'Letter')).toContainEqual(['Oak', expect.stringContaining('Spring rates')]);
  expect(report.rows).toContainEqual(
    expect.objectContaining({ path: `/providers/${OAK}`, memberId: undefined }),
  );
});

describe('AN-39, for a case', () => {
  const TODAY = '2026-04-23';
  const LATER = oneDay('2026-05-04');
  function approved() {
    const trial = new TrialNotices(TODAY);
    trial.decide({ [trial.child('Abe')]: 'la-child' });
    return trial;
  }
  const idsOf = (trial: TrialNotices) => untoldActions(trial.records).map(({ id }) => id);
  const statesOn = (report) => report.rows.map(({ group }) => group);

  it('lists a change of coverage until it is told, and then only in its period, with its letter', () => {
    const trial = approved();
    expect(statesOn(DECISIONS(trial.office, LATER))).toEqual(['Not yet told']);
    trial.mail();
    expect(DECISIONS(trial.office, LATER).rows).toEqual([]);
    const report = DECISIONS(trial.office);
    expect([statesOn(report), cellsUnder(report, 'Person', 'Coverage', 'From', 'Notice')]).toEqual([
      ['Told'],
      [['Abe Example', 'Child', '2026-04-01', 'Letter 1, 04/23/2026']],
    ]);
    expect(cellsUnder(ISSUED(trial.office), 'Number', 'Letter')).toEqual([
      [expect.stringMatching(/^1 · \w{4}-\w{4}$/), expect.stringContaining('18-CH')],
    ]);
  });

  it('tells a held notice from a failed one, and gives the reason', () => {
    const [held, failed] = [approved(), approved()];
    held.must(holdNotice, { actionIds: idsOf(held), reason: 'Checking the address' });
    failed.setRule('groupMappings', ['CHM/LCHP', 'A01'], { isActive: false });
    const seen = [held, failed].map(({ office }) => [
      ...statesOn(WAITING(office)),
      ...cellsUnder(WAITING(office), 'About').flat(),
    ]);
    expect(seen).toEqual([
      ['On hold', expect.stringContaining('Checking the address')],
      ['Cannot be written', expect.stringContaining('turned off')],
    ]);
    expect(statesOn(DECISIONS(held.office))).toEqual(['On hold']);
    expect(cellsUnder(AUDIT(held.office), 'Step').at(-1)).toEqual([holdNotice.title]);

    failed.must(markWrittenByHand, { actionIds: idsOf(failed), mailed: TODAY, comment: 'In the file' });
    expect(WAITING(failed.office).rows).toEqual([]);
    expect(cellsUnder(DECISIONS(failed.office), 'Notice')).toEqual([['By hand, 04/23/2026']]);
  });
});
