import { Standards } from '@shared/kernel/standards';
import { textsOfBlock } from '@shared/letters/printed-text';
import { describe, expect, test } from 'vitest';
import { approveApplication, denyApplication, reopenApplication } from '../applications';
import { actionsOf, postponeAction } from '../cases';
import { close, correctStart, markOpenedInError, takeBack } from '../changes';
import { markMailed, shortReference, withdrawLetter } from '../letters';
import { file, part, receiveFacts } from '../letters/clash.fixture';
import { careKind } from '../level-of-care';
import { MANOR, refused } from '../office.fixture';
import { addProvider } from '../providers';
import { caseNotice } from '.';
import { TrialNotices } from './contents.fixture';

const TODAY = '2026-04-23';
const comment = 'Typed wrongly';
const asked = { program: 'la-medicaid', reason: 'request' };

const dueOf = (trial: TrialNotices) => caseNotice.due(trial.records, Standards.shipped);
const issue = (trial: TrialNotices, type = '') =>
  trial.must(caseNotice.issue, { key: dueOf(trial).find(({ form }) => form.startsWith(type)).key })[0];
const textOf = (trial: TrialNotices) =>
  trial
    .notices()
    .map(({ text }) => text)
    .join('\n');

function closing() {
  const trial = new TrialNotices(TODAY);
  trial.cover('la-family', '2025-01-01');
  return { trial, closureId: trial.must(close, asked).id };
}

describe('what was promised', () => {
  test('AN-7: coverage from before the records began stays promised while a correction of it is untold', () => {
    const trial = new TrialNotices(TODAY);
    const about = { coverageId: trial.cover('la-family', '2025-01-01').id, comment };
    trial.must(correctStart, { ...about, begin: '2024-12-01' });
    expect([
      refused(trial.run(correctStart, { ...about, begin: '2026-07-01' })),
      refused(trial.run(markOpenedInError, about)),
    ]).toEqual([['CW-37 begin'], ['AN-7 coverageId']]);
  });

  test("AN-7: one person's notice promises nothing to another on the same approval", () => {
    const trial = new TrialNotices(TODAY);
    const [, own] = trial.decide({ [trial.child('Al')]: 'la-child', [trial.headId]: 'la-qmb' });
    trial.must(markMailed, { letterId: issue(trial, '18-CH').id, day: TODAY });
    const { ok, warnings } = trial.run(markOpenedInError, { coverageId: own.id, comment });
    expect([ok, warnings?.some(({ rule }) => rule === 'AN-36'), dueOf(trial)]).toEqual([true, false, []]);
  });

  test('AN-9: coverage that was told in place of a closure cannot be cancelled, which would leave that untold', () => {
    const { trial } = closing();
    const [{ id: coverageId }] = trial.decide({ [trial.headId]: 'la-cancer' });
    trial.must(correctStart, { coverageId, begin: '2026-06-01', comment });
    expect(textOf(trial)).toContain('There is no gap');
    expect(refused(trial.run(markOpenedInError, { coverageId, comment }))).toEqual(['AN-9 coverageId']);
  });
});

describe('a correction', () => {
  function toldOfAugust() {
    const trial = new TrialNotices(TODAY);
    const about = { coverageId: trial.decide({ [trial.headId]: 'la-cancer' })[0].id, comment };
    trial.must(correctStart, { ...about, begin: '2026-08-01' });
    trial.mail();
    return { trial, about };
  }

  test('AN-6: coverage that is closed before its corrected start was no mistake', () => {
    const { trial, about } = toldOfAugust();
    trial.must(correctStart, { ...about, begin: '2026-07-01' });
    trial.must(close, asked);
    expect(trial.notices().map(({ codes }) => codes)).toEqual(['C01 S53']);
  });

  test('AN-27: a cancellation that was put off keeps its day and its reason through a later correction', () => {
    const { trial, about } = toldOfAugust();
    trial.must(markOpenedInError, { ...about, comment: 'Another person applied.' });
    trial.on('2026-07-27').must(postponeAction, { actionId: actionsOf(trial.records).at(-1).id });
    trial.must(correctStart, { ...about, begin: '2026-07-01' });
    expect(textOf(trial)).toMatch(/From September 1, 2026 on.*Another person applied/s);
  });
});

describe('a closure that is taken back', () => {
  test('AN-8: needs no word once its own letter is withdrawn', () => {
    const { trial, closureId } = closing();
    const { id: letterId } = issue(trial);
    trial.must(takeBack, { closureId, comment });
    expect(dueOf(trial)).toHaveLength(1);
    trial.must(withdrawLetter, { letterId });
    expect(dueOf(trial)).toEqual([]);
  });

  test('AN-8: is not said to go on by the letter that closes it again', () => {
    const { trial, closureId } = closing();
    trial.mail();
    trial.must(takeBack, { closureId, comment });
    trial.must(close, asked);
    expect(trial.notices().map(({ codes }) => codes)).toEqual(['C01 S53']);
  });

  test('AN-8: is told if an approval gave its last day', () => {
    const trial = new TrialNotices(TODAY);
    trial.decide({ [trial.child('Al')]: 'la-child' });
    const { id: closureId } = trial.must(close, asked);
    trial.setRule('groupMappings', ['CHM/LCHP', 'C01'], { noticeType: '18-G' });
    const { id: letterId, covers } = issue(trial, '18-CH');
    expect(covers).toMatchObject([{ what: 'approval', end: '2026-05-31' }]);
    trial.must(markMailed, { letterId, day: TODAY });
    trial.must(takeBack, { closureId, comment });
    expect(textOf(trial)).toContain('Al Example goes on as before');
  });

  test('AN-35: sets aside, by its reference, the letter that another workstation mailed meanwhile', () => {
    const [here, other] = [closing(), closing()];
    part(other.trial.office);
    const [letter] = other.trial.mail();
    here.trial.must(takeBack, { closureId: here.closureId, comment });
    receiveFacts(here.trial.office, other.trial.office);
    expect(textOf(here.trial)).toContain(`April 23, 2026 (${shortReference(letter.id)}) does not apply`);
    expect(dueOf(here.trial)).toEqual([]);
  });
});

describe('a letter that is withdrawn after its application was decided anew', () => {
  test('AN-36: does not ask again for proof', () => {
    const trial = new TrialNotices(TODAY).apply('la-medicaid');
    trial.proofs({ income: 'requested' }, { due: '2026-05-08' });
    const { id: letterId } = issue(trial);
    trial.do(denyApplication, { people: [trial.ruledOut('residence')] });
    trial.must(withdrawLetter, { letterId });
    expect(trial.notices().map(({ codes }) => codes)).toEqual(['R01 S53']);
  });

  test('AN-36: does not give the first decision beside the second', () => {
    const trial = new TrialNotices(TODAY).apply('la-medicaid');
    trial.do(denyApplication, { people: [trial.ruledOut('residence')] });
    const { id: letterId } = issue(trial);
    trial.do(reopenApplication, { comment });
    trial.do(denyApplication, { people: [trial.ruledOut('citizenship')] });
    trial.must(withdrawLetter, { letterId });
    const text = textOf(trial);
    expect([text.includes('live in this state'), text.includes('citizenship')]).toEqual([false, true]);
  });
});

describe('a letter about several people', () => {
  test('AN-19: each keeps the findings that are theirs', () => {
    const trial = new TrialNotices(TODAY);
    for (const name of ['Al', 'Bo']) {
      const { id } = trial.cover('la-child', '2025-01-01', { personId: trial.child(name) });
      trial.must(close, { ...asked, coverageIds: [id], details: 'You wrote to us.' });
    }
    expect(textOf(trial)).toMatch(/Al Example ends.*You wrote to us.*Bo Example ends.*You wrote to us/s);
  });

  test("AN-19: what is said of one application does not stand under another's people", () => {
    const trial = new TrialNotices(TODAY);
    trial.decide({ [trial.child('Al')]: 'la-child' }, { applied: '2026-03-02' }, { firstMonth: '2026-04' });
    trial.decide({ [trial.child('Bo')]: 'la-child' }, { applied: '2026-03-03' }, { firstMonth: '2026-03' });
    expect(textOf(trial)).toMatch(/Al Example is covered.*cannot begin sooner.*Bo Example is covered/s);
  });

  test("AN-25: a provider's copy leaves out the worker's findings, which can be about anyone", () => {
    const trial = new TrialNotices(TODAY);
    const care = { code: '9', begin: '2025-01-01', end: null, status: 'approved', pendCategory: null };
    file(trial.office, trial.memberId, careKind, [
      { ...care, id: trial.office.newId(), providerId: trial.office.must(addProvider, MANOR) },
    ]);
    trial.cover('la-family', '2025-01-01');
    trial.must(close, { ...asked, details: 'Your son Al is in jail.' });
    const texts = trial.mail()[0].copies.map(({ blocks }) => blocks.flatMap(textsOfBlock).join('\n'));
    expect(texts.map((text) => [text.includes('ends on May 31'), text.includes('son Al')])).toEqual([
      [true, true],
      [true, false],
    ]);
  });
});

test('AN-35: an approval that is taken back while another workstation mails it is set aside', () => {
  const [here, other] = [new TrialNotices(TODAY), new TrialNotices(TODAY)];
  for (const trial of [here, other]) trial.decide({ [trial.headId]: 'la-family' });
  part(other.office);
  other.mail();
  here.do(reopenApplication, { comment });
  receiveFacts(here.office, other.office);
  expect(textOf(here)).toContain('Please set aside our earlier letter.');
});

describe('an approval that denies someone else', () => {
  function inPart(trial: TrialNotices, others = {}) {
    const child = trial.child('Al');
    trial.apply('la-medicaid', { personIds: [trial.headId, child] });
    const { groups } = trial.ruledOut('category', child);
    const approved = {
      personId: child,
      group: 'la-child',
      groups: groups.filter(({ group }) => group !== 'la-child'),
    };
    const [{ id }] = trial.do(approveApplication, {
      people: [trial.ruledOut('residence', trial.headId, others), approved],
    });
    return { trial, coverageId: id };
  }

  test('CW-38: cannot be cancelled in silence', () => {
    const { trial, coverageId } = inPart(new TrialNotices(TODAY), { 'la-family': 'income' });
    expect(refused(trial.run(markOpenedInError, { coverageId, comment }))).toEqual(['CW-38 coverageId']);
  });

  test('AN-3, CW-38: is told even if its coverage makes no notices', () => {
    const trial = new TrialNotices(TODAY);
    trial.setRule('coverageSettings', ['la-child'], { makesNotices: false });
    expect(textOf(inPart(trial).trial)).toContain('Ada B. Example is not eligible');
  });
});
