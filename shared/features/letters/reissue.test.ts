import { addDays } from '@shared/kernel/calendar';
import { getProgram } from '@shared/kernel/packs';
import { Standards } from '@shared/kernel/standards';
import { expect, it } from 'vitest';
import { LETTER_TYPES, recreateLetter, redateLetter } from '..';
import { adverseDates, putAction, putCoverage } from '../cases';
import { TrialCase } from '../cases/cases.fixture';
import { TrialCase as CareCase, hire, refusalsOf, refused } from '../office.fixture';
import {
  beginOutput,
  type Letter,
  lettersOf,
  markMailed,
  queueOf,
  recordOutput,
  spoilOutput,
  statusOf,
} from '.';

const WORDS = { catalogue: 'case-notice', headline: { key: 'title' }, sentences: [{ key: 'continue' }] };

function close(trial: TrialCase, group: string): void {
  const coverage = trial.cover(group, '2025-01-01');
  trial.arrange((draft, context) => {
    const dates = adverseDates(getProgram(coverage.program), context.today, context.standards);
    putCoverage({ ...coverage, end: addDays(dates.effective, -1) }, draft, context);
    const adverse = { ...dates, ends: [coverage.id] };
    const closure = {
      program: coverage.program,
      what: 'closure',
      about: 'Closed.',
      basis: 'A rule',
      adverse,
    };
    putAction({ ...WORDS, ...closure }, draft, context);
  });
}

const approve = (trial: TrialCase): void =>
  trial.arrange((draft, context) => {
    putAction({ ...WORDS, program: 'wv-medicaid', what: 'approval', about: 'Approved.' }, draft, context);
  });

function issueDue(trial: TrialCase): { letterId: string } {
  const [{ type, key }] = queueOf(trial.records, LETTER_TYPES, Standards.shipped);
  const [letter] = trial.must(LETTER_TYPES.find(({ name }) => name === type).issue, { key });
  return { letterId: letter.id };
}

function closedOn(day: string, group = 'wv-afdc') {
  const trial = new TrialCase(day);
  close(trial, group);
  return { trial, one: issueDue(trial) };
}

const standing = ({ records }: TrialCase | CareCase): string[] =>
  lettersOf(records).map((letter: Letter) => `${letter.date} ${statusOf(records, letter)}`);
const jobOf = ({ office }: TrialCase) => ({ id: office.newId(), place: 0, how: 'printed' });

it('AN-29: a notice that was never printed takes the date of its printing, and its deadlines follow', () => {
  const { trial, one } = closedOn('2026-03-10');
  expect(refused(trial.run(redateLetter, one))).toEqual(['AN-29']);
  expect(refused(trial.on('2026-03-12').run(beginOutput, { ...one, job: jobOf(trial) }))).toEqual(['AN-29']);
  trial.must(redateLetter, one);
  expect(standing(trial)).toEqual(['2026-03-10 withdrawn', '2026-03-12 issued']);
  expect(
    lettersOf(trial.records).map((letter) => /appeal by (June \d+)/.exec(JSON.stringify(letter))[1]),
  ).toEqual(['June 8', 'June 10']);
  expect(trial.must(redateLetter, one)).toEqual([]);
});

it('AN-29, example 9: a closure for April 1 that is left from Friday the 20th to Monday cannot be printed', () => {
  const { trial, one } = closedOn('2026-03-20', 'la-family');
  trial.on('2026-03-23');
  expect(refusalsOf(trial.run(redateLetter, one))[0].message).toContain('April 1, 2026');
  expect(refused(trial.run(beginOutput, { ...one, job: jobOf(trial) }))).toEqual(['AN-29']);
  expect(standing(trial)).toEqual(['2026-03-20 issued']);
});

it('AN-29, AN-37: a notice that is or may be on paper keeps its date until a worker says otherwise', () => {
  const { trial, one } = closedOn('2026-03-10');
  const job = jobOf(trial);
  trial.must(beginOutput, { ...one, job });
  expect(refused(trial.run(beginOutput, { ...one, job: jobOf(trial), isAgain: true }))).toEqual(['AN-37']);
  trial.on('2026-03-11');
  expect([redateLetter, recreateLetter].map((command) => refused(trial.run(command, one)))).toEqual([
    ['AN-37'],
    ['AN-37'],
  ]);
  trial.must(recordOutput, { ...one, what: 'printed', job });
  expect(refused(trial.run(redateLetter, one))).toEqual(['AN-29']);
  trial.must(spoilOutput, one);
  expect(trial.must(redateLetter, one)).toHaveLength(1);
});

it("AN-38: a supervisor re-creates a case's unmailed notices together, with today's date", () => {
  const { trial, one } = closedOn('2026-03-10');
  trial.must(recordOutput, { ...one, what: 'printed' });
  approve(trial);
  const other = issueDue(trial);
  trial.on('2026-03-12').must(recreateLetter, one);
  expect(standing(trial)).toEqual(['2026-03-10 withdrawn', '2026-03-10 withdrawn', '2026-03-12 issued']);
  expect([trial.must(recreateLetter, other), lettersOf(trial.records)[2].covers.length]).toEqual([[], 2]);
  trial.office.workerId = hire(trial.office, 'worker');
  expect(refused(trial.run(recreateLetter, one))).toEqual(['PERMISSION']);
});

it('AN-38: it skips a notice that was mailed, and one with a later decision, told or not', () => {
  const { trial, one } = closedOn('2026-03-10');
  approve(trial);
  expect(refused(trial.on('2026-03-12').run(recreateLetter, one))).toEqual(['AN-38']);
  const later = issueDue(trial.on('2026-03-10'));
  trial.must(markMailed, { ...later, day: '2026-03-10' });
  trial.on('2026-03-12');
  expect([one, later].map((each) => refused(trial.run(recreateLetter, each)))).toEqual([
    ['AN-38'],
    ['LETTER'],
  ]);
  expect(standing(trial)).toEqual(['2026-03-10 issued', '2026-03-10 mailed']);
});

it('AN-38: a letter without deadlines is re-created too, unless what it tells of has changed', () => {
  const trial = new CareCase();
  const care = trial.admit();
  const first = trial.issue(care);
  trial.office.today = '2016-03-15';
  const [second] = trial.must(recreateLetter, { letterId: first.id });
  expect(standing(trial)).toEqual(['2016-03-14 withdrawn', '2016-03-15 issued']);
  trial.office.today = '2016-03-16';
  trial.correct(care, { begin: '2016-03-09' });
  expect(refused(trial.run(recreateLetter, { letterId: second.id }))).toEqual(['AN-38']);
});
