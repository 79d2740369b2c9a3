import { Standards } from '@shared/kernel/standards';
import { mailDueLetters } from '@shared/sample';
import { expect, it } from 'vitest';
import { LETTER_TYPES } from '..';
import { writeLetter } from '../form-letters/form-letter.fixture';
import { queueOf } from '../letters';
import { getMember, Particulars, updateMember } from '../members';
import { enteredAgain, flagsOf, merge } from '../merge/merge.fixture';
import { ADDRESS, TrialCase } from '../office.fixture';
import { recordDeath } from '../patient-pay';
import { memberMailing, sentOf, takeBackLetters } from '.';
import { mailLetter, reachOf, sentIn } from './mailings.fixture';

const lettersAt = ({ records }: TrialCase) =>
  queueOf(records, LETTER_TYPES, Standards.shipped).filter(({ batch }) => batch);
const issuing = (trial: TrialCase) => ({ subject: trial.memberId, key: lettersAt(trial)[0].key });
const issue = (trial: TrialCase) => trial.office.must(memberMailing.issue, issuing(trial))[0];
const send = ({ office }: TrialCase, request = {}) =>
  mailLetter(office, writeLetter(office).letterId, request);
const at = (line1: string) => ({ ...ADDRESS, line1 });

function change(trial: TrialCase, changes: object): void {
  const particulars = Particulars.strip().parse(getMember(trial.records));
  trial.must(updateMember, { ...particulars, ...changes, fields: Object.keys(changes) });
}

it('AM-16: a letter follows a member who has moved since the run, and not a former representative', async () => {
  const representative = { name: 'Rae Proxy', effective: '2016-01-01', address: at('3 Proxy Way') };
  const trial = new TrialCase('020', { representative, mailTo: 'A' });
  await send(trial);
  change(trial, { representative: null, mailTo: 'E', address: at('Unknown') });
  expect(trial.office.run(memberMailing.issue, issuing(trial))).toMatchObject({
    refusals: [{ message: 'The address has no real street or box.' }],
  });
  change(trial, { address: at('1 New Road') });
  expect(issue(trial).copies[0].addressee).toMatchObject({
    name: 'Ada B. Example',
    address: { line1: '1 New Road' },
  });
});

it("AM-16: a case's letter goes to the case address", async () => {
  const trial = new TrialCase('020', { caseAddress: at('9 Case Street'), mailTo: 'E' });
  await send(trial, { pieceFor: 'case' });
  expect(issue(trial).copies[0].addressee.address.line1).toBe('9 Case Street');
});

it('AM-16: a letter that was issued before its member died is not to be mailed', async () => {
  const trial = new TrialCase();
  await send(trial);
  issue(trial);
  trial.must(recordDeath, { date: trial.office.today });
  expect(lettersAt(trial)).toMatchObject([
    { flag: { kind: 'superseded', why: expect.stringMatching(/died/) } },
  ]);
});

const STEPS = {
  'not chosen': () => {},
  due: () => {},
  mailed: ({ office, memberId }: TrialCase) => mailDueLetters(office, memberId),
  'taken back': ({ office, memberId }: TrialCase, id: string) =>
    takeBackLetters(
      sentIn(office, id).filter(({ subject }) => subject === memberId),
      reachOf(office),
    ),
};

it.each([
  ['not chosen', 'due', 'due'],
  ['due', 'due', 'due'],
  ['due', 'mailed', 'mailed'],
  ['mailed', 'due', 'mailed'],
  ['due', 'taken back', 'due'],
  ['taken back', 'due', 'withdrawn'],
])('a merge leaves one letter: %s and %s give %s', async (ofKept, ofOther, stage) => {
  const kept = new TrialCase('060');
  const other = enteredAgain(kept);
  const { id } = await send(kept, ofKept === 'not chosen' ? { aidCategories: ['020'] } : {});
  await STEPS[ofKept](kept, id);
  await STEPS[ofOther](other, id);
  merge(kept, other);
  expect(sentOf(kept.records)).toMatchObject([{ stage }]);
  expect(lettersAt(kept)).toHaveLength(stage === 'due' ? 1 : 0);
  expect(flagsOf(kept)).toEqual([]);
});

it('a merge of two records that each have the letter issued flags it as issued twice', async () => {
  const kept = new TrialCase();
  const other = enteredAgain(kept);
  await send(kept);
  for (const each of [kept, other]) issue(each);
  merge(kept, other);
  expect(lettersAt(kept).map(({ flag }) => flag?.kind)).toEqual(['twin', 'twin']);
});
