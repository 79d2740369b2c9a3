import { beforeEach, describe, expect, it } from 'vitest';
import { billingAuthorization, voidCare } from '../level-of-care';
import { updateMember } from '../members';
import { ADDRESS, particulars, refusalsOf, refused, TrialCase } from '../office.fixture';
import {
  defineLetterType,
  keepLetterFiles,
  type Letter,
  lettersOf,
  markMailed,
  recordOutput,
  statusOf,
  wholeIssues,
  withdrawLetter,
} from '.';

let trial: TrialCase;
beforeEach(() => {
  trial = new TrialCase();
});

const stages = (): string[] => trial.queue.map(({ stage }) => stage);
const withdraw = ({ id }: Letter): string[] => refused(trial.run(withdrawLetter, { letterId: id }));
const mailOn = (day: string, { id }: Letter): string[] =>
  refused(trial.run(markMailed, { letterId: id, day }));

it('takes a letter from due to mailed, and issues it once', () => {
  const care = trial.admit();
  expect(stages()).toEqual(['due']);
  const letter = trial.issue(care);
  expect(letter).toMatchObject({ number: 1, date: '2016-03-14', workerId: trial.office.workerId });
  expect(stages()).toEqual(['issued']);
  expect(refused(trial.run(billingAuthorization.issue, { key: care.id }))).toEqual(['LETTER']);
  trial.must(recordOutput, { letterId: letter.id, what: 'printed' });
  expect(stages()).toEqual(['printed']);
  trial.mail(letter);
  expect(stages()).toEqual([]);
});

it('LOC-25 gives one letter for five edits, of the latest state, and none for a void', () => {
  const care = trial.admit();
  for (const date of [1, 2, 3, 4, 5]) trial.correct(care, { begin: `2016-03-0${date}` });
  expect(trial.queue).toMatchObject([{ about: 'Approved, admitted March 5, 2016.' }]);
  trial.must(voidCare, { id: care.id });
  expect(trial.queue).toEqual([]);
});

it('LOC-27 freezes the content, and keeps the first PDF for every reprint', () => {
  const letter = structuredClone(trial.issue(trial.admit()));
  const keep = (...hashes: string[]) => trial.run(keepLetterFiles, { letterId: letter.id, hashes });
  const [first, second] = ['a'.repeat(64), 'b'.repeat(64)];
  expect(refused(keep(first, second))).toEqual(['LETTER']);
  keep(first);
  trial.mail(letter);
  trial.must(updateMember, { ...particulars(trial.office), lastName: 'Newname', fields: ['lastName'] });
  trial.must(recordOutput, { letterId: letter.id, what: 'printed' });
  expect(keep(second)).toMatchObject({ changes: [], result: { hashes: [first] } });
  expect(lettersOf(trial.records)).toEqual([letter]);
  expect(statusOf(trial.records, letter)).toBe('mailed');
});

it('keeps a withdrawn letter on record, and makes a new one due', () => {
  const care = trial.admit();
  const letter = trial.issue(care);
  expect(withdraw(letter)).toEqual([]);
  expect(stages()).toEqual(['due']);
  expect([withdraw(letter), mailOn('2016-03-14', letter)]).toEqual([['LETTER'], ['LETTER']]);
  expect(trial.issue(care).number).toBe(2);
});

it('is mailed once, between its date and today, and then cannot be withdrawn', () => {
  const letter = trial.issue(trial.admit());
  trial.office.today = '2016-03-16';
  const outcomes = ['2016-03-13', '2016-03-17', '2016-03-15', '2016-03-16'].map((day) => mailOn(day, letter));
  expect(outcomes).toEqual([['LETTER day'], ['LETTER day'], [], ['LETTER']]);
  expect(withdraw(letter)).toEqual(['LETTER']);
});

it('names the characters that the font lacks, and issues nothing', () => {
  trial = new TrialCase('020', { firstName: 'Thị', lastName: '王' });
  const outcome = trial.run(billingAuthorization.issue, { key: trial.admit().id });
  expect(refusalsOf(outcome)).toEqual([
    { rule: 'LETTER', message: expect.stringContaining('cannot print 王.') },
  ]);
  expect(lettersOf(trial.records)).toEqual([]);
});

describe('letters with deadlines', () => {
  /** It is always due, and each issue has two letters. */
  const news = defineLetterType({
    name: 'news',
    hasDeadlines: true,
    holds: () => true,
    due: () => [{ key: '', form: 'News', title: 'News', about: '', providerId: trial.manor, mailBy: null }],
    compose: () =>
      ['Ada', 'Rex'].map((name) => ({
        form: 'News',
        title: 'News',
        about: name,
        providerId: trial.manor,
        covers: [],
        copies: [
          {
            language: 'en',
            title: 'News',
            addressee: { name, address: { ...ADDRESS, line2: '' } },
            particulars: [],
            blocks: [],
          },
        ],
      })),
  });
  const issue = (): [Letter, Letter] => trial.must(news.issue, { key: '' }) as [Letter, Letter];
  const told = (): number[] => wholeIssues(trial.records, 'news').map(({ number }) => number);

  it('POL-42 must go out on their date, or be issued again', () => {
    const [letter] = issue();
    trial.office.today = '2016-03-15';
    expect(refusalsOf(trial.run(markMailed, { letterId: letter.id, day: '2016-03-15' }))).toMatchObject([
      { rule: 'POL-42', offer: { command: withdrawLetter.name, input: { letterId: letter.id } } },
    ]);
    expect(mailOn('2016-03-14', letter)).toEqual([]);
  });

  it("wait until it is known whether yesterday's went out", () => {
    const letters = issue();
    trial.office.today = '2016-03-15';
    expect(refused(trial.run(news.issue, { key: '' }))).toEqual(['LETTER']);
    for (const letter of letters) mailOn('2016-03-14', letter);
    expect(issue()).toHaveLength(2);
  });

  it('are withdrawn an issue at a time, newest first', () => {
    const [[first], [third]] = [issue(), issue()];
    expect([withdraw(first), withdraw(third), told()]).toEqual([['LETTER'], [], [1, 2]]);
    expect([withdraw(first), told()]).toEqual([[], []]);
  });

  it('count as untold when only part of an issue went out', () => {
    const [first, second] = issue();
    trial.mail(first);
    withdraw(second);
    expect([statusOf(trial.records, first), told()]).toEqual(['mailed', []]);
  });

  it('count as untold when the letter that they build on never went out', () => {
    const [first] = issue();
    for (const letter of issue()) trial.mail(letter);
    withdraw(first);
    expect(told()).toEqual([]);
    issue();
    expect(told()).toEqual([5, 6]);
  });
});
