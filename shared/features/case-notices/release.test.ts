import { monthOf } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { holds } from '@shared/kernel/property.fixture';
import { Standards } from '@shared/kernel/standards';
import { textsOfBlock } from '@shared/letters/printed-text';
import { renderPdf } from '@shared/letters/render-pdf';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { redateLetter } from '..';
import { actionKind, actionsOf, isTold, postponeAction, putAction, untoldActions } from '../cases';
import { close, correctStart, takeBack } from '../changes';
import { publishTo } from '../headquarters.fixture';
import { flagsOf, lettersOf, markMailed, shortReference, statusOf, withdrawLetter } from '../letters';
import { file, part, receiveFacts } from '../letters/clash.fixture';
import { careKind } from '../level-of-care';
import { saveWorker } from '../office';
import { ADDRESS, hire, MANOR, refusalsOf, refused, warned } from '../office.fixture';
import { addProvider } from '../providers';
import { publishWording } from '../wording';
import {
  caseNotice,
  caseNoticesFeature,
  editNotice,
  heldAdverse,
  holdNotice,
  liftHold,
  markWrittenByHand,
  pendingNotices,
  unmarkWrittenByHand,
} from '.';
import { checkComplete } from './checks';
import { TrialNotices } from './contents.fixture';

class Desk extends TrialNotices {
  get due() {
    return caseNotice.due(this.records, Standards.shipped);
  }

  /** Each due notice's type and state. */
  get states() {
    return this.due.map(({ form, problem }) => `${form.split(' ')[0]} ${problem?.kind ?? 'pending'}`);
  }

  get outlook() {
    return { month: monthOf(this.office.today), standards: Standards.shipped };
  }

  get noticeTasks() {
    return caseNoticesFeature.tasks(this.records, this.outlook);
  }

  get last() {
    return { actionIds: [actionsOf(this.records).at(-1).id] };
  }

  release(place = 0) {
    return this.run(caseNotice.issue, { key: this.due[place].key });
  }

  hold() {
    return this.must(holdNotice, { ...this.last, reason: 'Waiting for a call.' }).hold;
  }

  close(more: object = {}) {
    return this.must(close, { program: 'la-medicaid', reason: 'request', ...more });
  }
}

/** Ada's coverage is to stop from April 1. */
function closing(more: object = {}) {
  const desk = new Desk('2026-03-20');
  desk.cover('la-family', '2025-01-01');
  desk.close(more);
  return desk;
}

/** A child is approved, and then Ada is. Their notices are of two types. */
function twoApprovals(member: object = {}) {
  const desk = new Desk('2026-04-23', member);
  desk.decide({ [desk.child('Al')]: 'la-child' });
  const child = desk.last;
  desk.decide({ [desk.headId]: 'la-qmb' });
  return { desk, child };
}

const textOf = (copy) => copy.blocks.flatMap(textsOfBlock).join('\n');

describe('several notices of one case', () => {
  test('AN-1, AN-2, AN-48: each is a letter that keeps what it was made of, and has a reference but no SSN', async () => {
    const { desk } = twoApprovals();
    const [first, second] = desk.mail();
    expect([first.form, second.form]).toEqual([
      expect.stringMatching(/^18-CH \w/),
      expect.stringMatching(/^18-MSP \w/),
    ]);
    expect(first.makeup.actions[0]).toMatchObject({
      code: 'A01',
      paragraph: { version: 0 },
      persons: ['Al Example'],
      values: { names: 'Al Example' },
    });
    desk.setRule('noticeTypes', ['18-CH'], { description: 'Renamed' });
    expect(lettersOf(desk.records)[0]).toEqual(first);
    expect(shortReference(first.id)).not.toBe(shortReference(second.id));
    const pages = await readPdf((await renderPdf(first.copies[0])).bytes);
    expect(pages[0].text).toMatch(new RegExp(`18-CH .*Letter 1 · ${shortReference(first.id)}`));
    const text = pages.map((page) => page.text).join(' ');
    expect(text).not.toMatch(/728-?01-?0001/);
    expect([text.match(/Tell us right away/g).length, text.match(/How to appeal/g).length]).toEqual([1, 1]);
  });

  test('AN-36: withdrawing one leaves an unrelated one standing, and waits for one that follows on', () => {
    const { desk } = twoApprovals();
    const [[child], [adult]] = [desk.release().result, desk.release().result];
    desk.must(withdrawLetter, { letterId: child.id });
    expect([desk.states, statusOf(desk.records, adult)]).toEqual([['18-CH pending'], 'issued']);
    desk.release();
    desk.close({ coverageIds: [desk.coverages.find(({ group }) => group === 'la-qmb').id] });
    expect(desk.release().result[0].buildsOn).toBe(adult.issueId);
    expect(refusalsOf(desk.run(withdrawLetter, { letterId: adult.id }))[0].message).toMatch(
      /builds on this one/,
    );
  });

  test('AN-35: two workstations are flagged only for notices that overlap', () => {
    const flagsAfter = (there: number) => {
      const [here, other] = [twoApprovals().desk, twoApprovals().desk];
      part(other.office);
      here.release(0);
      other.release(there);
      receiveFacts(here.office, other.office);
      return [...flagsOf(here.records, [caseNotice]).values()].map(({ kind }) => kind);
    };
    expect([flagsAfter(0), flagsAfter(1)]).toEqual([['twin', 'twin'], []]);
  });

  test('a notice whose decision was lost is set aside once, and voids no other', () => {
    const [here, other] = [new Desk('2026-04-23'), new Desk('2026-04-23')];
    part(other.office);
    other.decide({ [other.child('Al')]: 'la-child' });
    other.mail();
    receiveFacts(here.office, other.office);
    here.decide({ [here.headId]: 'la-qmb' });
    const letters = here.mail();
    expect(letters.map(({ corrects }) => corrects.length)).toEqual([0, 1]);
    expect(textOf(letters[1].copies[0])).toMatch(
      /What we wrote on April 23, 2026 \(\w{4}-\w{4}\) does not apply/,
    );
    expect([here.due, [...flagsOf(here.records, [caseNotice]).values()].map(({ isOpen }) => isOpen)]).toEqual(
      [[], [false]],
    );
  });
});

describe('an adverse notice', () => {
  const altered = (changes: object) => {
    const desk = closing();
    file(desk.office, desk.memberId, actionKind, [{ ...actionsOf(desk.records)[0], ...changes }]);
    return desk;
  };

  test('AN-27: gives the action, its date, the reason, the rule and both rights', () => {
    expect(closing().notices()[0].text).toMatch(
      /ends on March 31, 2026.*you asked.*The rules that we applied: \w.*You can appeal by April 20.*Appeal by March 31, 2026 to keep/s,
    );
  });

  test.each([
    ['the reason', { sentences: [{ key: 'details', blanks: { details: ' ' } }], headline: null }],
    ['the rule', { basis: '' }],
  ])('AN-27: is not issued without %s', (what, changes) => {
    const desk = altered(changes);
    expect(refusalsOf(desk.release())).toMatchObject([
      { rule: 'AN-27', message: expect.stringContaining(what) },
    ]);
    expect(desk.due[0].problem.kind).toBe('failed');
  });

  test('AN-27: is not issued without the right to appeal, or with its reason left off the page', () => {
    const desk = closing();
    const check = (written: object) => () =>
      checkComplete(actionsOf(desk.records), written, { language: 'en', day: '2026-03-20' }, desk.records);
    const body = desk.notices()[0].letter.copies[0].blocks;
    expect(check({ body, appeal: 'usual' })).not.toThrow();
    expect(check({ body, appeal: 'none' })).toThrow('AN-27');
    expect(check({ body: body.slice(1), appeal: 'usual' })).toThrow('AN-27');
  });

  test('example 9, AN-28, AN-29: twelve days pass, and left until there are nine it cannot be printed', () => {
    const desk = closing();
    const [{ id: letterId, date }] = desk.release().result;
    expect(date).toBe('2026-03-20');
    expect(refused(desk.on('2026-03-23').run(redateLetter, { letterId }))).toEqual(['CW-37']);
    expect(refused(desk.run(markMailed, { letterId, day: '2026-03-23' }))).toEqual(['POL-42 day']);
    desk.must(withdrawLetter, { letterId });
    desk.office.must(postponeAction, refusalsOf(desk.release())[0].offer.input);
    expect([desk.coverages[0].end, desk.notices()[0].text]).toEqual([
      '2026-04-30',
      expect.stringContaining('ends on April 30'),
    ]);
  });

  test('AN-28: a shorter notice keeps its exception, and is not issued without one', () => {
    expect(closing({ waiver: 'signed-request' }).mail()[0].makeup.exceptions).toEqual([
      'A signed request to stop is on file',
    ]);
    expect(refused(altered({ adverse: null }).release())).toEqual(['AN-28']);
  });
});

describe('a hold', () => {
  test("AN-32 to AN-34: keeps back one decision with a task for its holder, and the case's others go ahead", () => {
    const { desk } = twoApprovals();
    const holder = hire(desk.office, 'worker');
    desk.office.workerId = holder;
    const { id: holdId } = desk.hold();
    expect(desk.states).toEqual(['18-CH pending', '18-MSP held']);
    expect(desk.noticeTasks).toMatchObject([
      { rule: 'AN-33', workerId: holder, text: expect.stringContaining('Waiting for a call.') },
    ]);
    expect(refused(desk.release(1))).toEqual(['AN-34']);
    expect(refused(desk.run(holdNotice, { ...desk.last, reason: 'Again' }))).toEqual(['AN-32 actionIds']);
    expect(desk.notices().map(({ type }) => type)).toEqual(['18-CH']);
    desk.must(liftHold, { holdId });
    expect([desk.noticeTasks, desk.notices().map(({ type }) => type)]).toEqual([[], ['18-MSP']]);
    expect(refused(desk.run(holdNotice, { ...desk.last, reason: 'Too late' }))).toEqual(['AN-21']);
  });

  test('example 8, AN-32: takes in a later decision on the same coverage', () => {
    const desk = new Desk('2026-04-23');
    const [{ id: coverageId }] = desk.decide({ [desk.child('Al')]: 'la-child' });
    desk.hold();
    desk.on('2026-04-24').must(correctStart, { coverageId, begin: '2026-03-01', comment: 'Bills in March' });
    expect([desk.states, desk.mail()]).toEqual([['18-CH held'], []]);
  });

  test('CW-37: of an adverse action warns, and names the action that must move when its day has passed', () => {
    const desk = closing();
    expect(warned(desk.run(holdNotice, { ...desk.last, reason: 'In doubt' }))).toEqual(['CW-37']);
    const [{ actionId, mailBy }] = heldAdverse.compute(desk.records, desk.outlook);
    expect(mailBy).toBe('2026-03-21');
    desk.on('2026-03-22').must(postponeAction, { actionId });
    expect([desk.coverages[0].end, desk.due[0].problem.kind, desk.noticeTasks[0].due]).toEqual([
      '2026-04-30',
      'held',
      '2026-04-20',
    ]);
  });

  test('AN-28: cannot keep back a closure that has no wait, and gives way to one', () => {
    const waived = closing({ waiver: 'signed-request' });
    expect(refused(waived.run(holdNotice, { ...waived.last, reason: 'In doubt' }))).toEqual([
      'AN-32 actionIds',
    ]);
    const desk = new Desk('2026-04-23');
    desk.decide({ [desk.headId]: 'la-family' });
    desk.hold();
    desk.close({ waiver: 'signed-request' });
    expect([desk.due.some(({ problem }) => problem), desk.noticeTasks]).toEqual([false, []]);
  });

  test('ends with the decision that it held', () => {
    const desk = new Desk('2026-03-20');
    desk.cover('la-family', '2025-01-01');
    const { id: closureId } = desk.close();
    desk.hold();
    desk.must(takeBack, { closureId, comment: 'She stays.' });
    expect([desk.due, desk.noticeTasks]).toEqual([[], []]);
  });

  test('AN-30: whatever is held, lifted, issued or withdrawn, each decision is told or due, and never both', () => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom('hold', 'lift', 'release', 'withdraw', 'by-hand'), fc.nat(2)),
      { maxLength: 8 },
    );
    const isSound = fc.property(steps, (moves) => {
      const { desk } = twoApprovals();
      desk.close();
      const holdIds = [];
      for (const [move, place] of moves) {
        const actionIds = [actionsOf(desk.records)[place].id];
        if (move === 'hold')
          holdIds.push(desk.run(holdNotice, { actionIds, reason: 'Wait' }).result?.hold.id);
        if (move === 'lift') desk.run(liftHold, { holdId: holdIds.pop() });
        const notice = desk.due[place];
        if (move === 'release' && notice) expect(desk.release(place).ok).toBe(!notice.problem);
        if (move === 'withdraw') desk.run(withdrawLetter, { letterId: lettersOf(desk.records)[place]?.id });
        if (move === 'by-hand')
          desk.run(markWrittenByHand, { actionIds, mailed: '2026-04-23', comment: 'On file' });
        const due = pendingNotices(desk.records).flatMap(({ decisions }) => decisions.map(({ id }) => id));
        for (const action of actionsOf(desk.records))
          expect(due.includes(action.id)).toBe(!isTold(action, desk.records));
      }
    });
    holds(isSound, 15);
  });
});

describe('review', () => {
  test('AN-31: the sender and the paragraph last through a later decision and a withdrawal, and end with the issue', () => {
    const desk = new Desk('2026-04-23');
    const senderId = hire(desk.office, 'worker');
    const approve = (name: string) => desk.decide({ [desk.child(name)]: 'la-child' });
    approve('Al');
    desk.must(editNotice, { ...desk.last, addition: 'A first try.' });
    desk.must(editNotice, { ...desk.last, senderId, addition: 'Bring {names} <b>along</b>.' });
    approve('Bo');
    desk.must(withdrawLetter, { letterId: desk.release().result[0].id });
    expect(desk.due[0].workerId).toBe(senderId);
    const [{ text }] = desk.notices();
    expect(text).toMatch(/Bo Example.*Bring \{names\} <b>along<\/b>\..*Call Trial worker at/s);
    expect(text).not.toContain('A first try');
    approve('Cy');
    expect(desk.mail()[0].makeup).toMatchObject({ addition: '', sender: { id: desk.office.workerId } });
  });

  test('AN-31: refuses a sender who cannot issue letters, and what cannot be printed', () => {
    const desk = closing();
    const edit = (edits: object) => refused(desk.run(editNotice, { ...desk.last, ...edits }));
    expect([
      edit({ senderId: hire(desk.office, 'read-only') }),
      edit({ addition: '안녕' }),
      edit({ addition: 'a'.repeat(1001) }),
    ]).toEqual([['AN-31 senderId'], ['AN-31 addition'], ['INPUT addition']]);
  });

  test("AN-26: it comes from whoever decided, from the member's worker once they have left, and from the office for a file", () => {
    const desk = new Desk('2026-03-20');
    const { office } = desk;
    const [own, decider] = [office.workerId, hire(office, 'worker')];
    const change = (changes: object) =>
      office.must(saveWorker, {
        ...desk.records.get(workerKind, decider),
        officeId: office.officeId,
        ...changes,
      });
    change({ signatureName: 'Ms. Trial', phone: '2255550109', extension: '12' });
    desk.cover('la-family', '2025-01-01');
    office.workerId = decider;
    desk.close();
    office.workerId = own;
    const [letter] = desk.release().result;
    expect(textOf(letter.copies[0])).toContain('Call Ms. Trial at (225) 555-0109, ext. 12.');
    desk.must(withdrawLetter, { letterId: letter.id });
    change({ active: false });
    expect(desk.mail()[0].makeup.sender.id).toBe(own);
    const fromFile = new Desk('2026-03-05');
    fromFile.decide({ [fromFile.headId]: 'la-ssi' }, { source: 'sdx' });
    const [{ makeup, copies }] = fromFile.mail();
    expect(makeup.sender.name).toBe(copies[0].sender.name);
  });
});

describe('a notice that cannot be written', () => {
  test('AN-13, AN-35: says why, raises a task, holds up no other, and is due again once the tables are put right', () => {
    const { desk } = twoApprovals();
    desk.setRule('noticeTypes', ['18-CH'], { isActive: false });
    expect(desk.states).toEqual(['18-MSP pending', 'Case failed']);
    expect(desk.noticeTasks).toMatchObject([
      { rule: 'AN-35', text: expect.stringContaining(desk.due[1].problem.why) },
    ]);
    expect([refused(desk.release(1)), desk.release(0).ok]).toEqual([['AN-13'], true]);
    desk.setRule('noticeTypes', ['18-CH'], { isActive: true });
    expect([desk.states, desk.noticeTasks]).toEqual([['18-CH pending'], []]);
  });

  test('AN-35, AN-44: a missing value fails it, and a letter by hand settles it until that is taken back', () => {
    const desk = new Desk('2026-04-23');
    const words = { catalogue: 'case-notice', headline: { key: 'title' }, sentences: [{ key: 'setAside' }] };
    const { id: actionId } = desk.arrange((draft, context) =>
      putAction({ ...words, program: 'la-medicaid', what: 'information', about: 'News.' }, draft, context),
    );
    expect(desk.due[0].problem).toEqual({ kind: 'failed', why: expect.stringContaining('{days}') });
    const byHand = (mailed: string) =>
      refused(desk.run(markWrittenByHand, { ...desk.last, mailed, comment: 'In the paper file' }));
    expect([byHand('2026-04-22'), byHand('2026-04-23')]).toEqual([['AN-35 mailed'], []]);
    expect([desk.due, desk.noticeTasks, untoldActions(desk.records)]).toEqual([[], [], []]);
    expect(desk.comments.at(-1)).toContain('News. In the paper file');
    desk.must(unmarkWrittenByHand, { actionId });
    expect(desk.due).toHaveLength(1);
  });

  test('AN-28: a letter by hand needs the same days of notice', () => {
    const desk = closing().on('2026-03-25');
    const byHand = (mailed: string) =>
      refused(desk.run(markWrittenByHand, { ...desk.last, mailed, comment: 'On file' }));
    expect([byHand('2026-03-23'), byHand('2026-03-21')]).toEqual([['CW-37'], []]);
  });
});

describe('addressees', () => {
  const representative = { name: 'Rita Guardian', address: ADDRESS, effective: '2026-01-01' };

  test("AN-25: a qualified provider's copy has its legend on each page, is in English, and tells of nobody else", async () => {
    const desk = new Desk('2026-05-18', { language: 'Spanish' });
    const [partnerId, daughter] = [desk.partner('qualified-provider'), desk.child('Di', '2008-02-03')];
    const terms = { source: 'presumptive', hasPregnancyApplication: false };
    desk.decide({ [daughter]: 'la-presumptive' }, { ...terms, partnerId });
    desk.decide(
      { [desk.headId]: 'la-presumptive' },
      { ...terms, partnerId: desk.partner('qualified-provider') },
    );
    desk.must(editNotice, { ...desk.last, addition: 'A private word.' });
    const [{ copies, makeup }] = desk.mail();
    expect([makeup.roles, copies.map(({ language }) => language)]).toEqual([
      ['member', 'qualified-provider', 'qualified-provider'],
      ['es', 'en', 'en'],
    ]);
    expect(textOf(copies[0])).toContain('También enviamos una copia a Sample Bayou Clinic');
    const pages = await readPdf((await renderPdf(copies[1])).bytes);
    expect(pages.every(({ text }) => text.includes('Qualified Provider Copy'))).toBe(true);
    const text = pages.map((page) => page.text).join(' ');
    expect(text).toMatch(/Di Example \(born February 3, 2008\)/);
    expect(text).not.toMatch(/Ada|250-163451|private word/);
  });

  test('AN-1, AN-25: with one paragraph untranslated it is all in English, and flagged', () => {
    const toldOn = (day: string) => {
      const { desk } = twoApprovals({ language: 'Spanish' });
      const text = '# Rides\nCall us for a ride.';
      publishTo(desk.office, publishWording, {
        catalogue: 'paragraphs',
        language: 'en',
        key: 'S51',
        effective: '2026-04-24',
        text,
      });
      const [{ copies, translateInto, makeup }] = desk.on(day).mail();
      const { version } = makeup.actions.find(({ code }) => code === 'S51').paragraph;
      return [copies[0].language, translateInto, version, /apelar/.test(textOf(copies[0]))];
    };
    expect([toldOn('2026-04-23'), toldOn('2026-04-24')]).toEqual([
      ['es', null, 0, true],
      ['en', 'Spanish', 1, false],
    ]);
  });

  test('AN-25: an Early Steps center hears of the approval that it took in', () => {
    const desk = new Desk('2026-05-18');
    desk.decide(
      { [desk.child('Al', '2025-02-03')]: 'la-child' },
      { source: 'early-steps', partnerId: desk.partner('early-steps') },
    );
    desk.decide({ [desk.child('Bo')]: 'la-child' });
    const [{ copies }] = desk.mail();
    expect(
      copies.map((copy) => [copy.legend, /Al Ex/.test(textOf(copy)), /Bo Ex/.test(textOf(copy))]),
    ).toEqual([
      [undefined, true, true],
      ['Early Steps Center Copy', true, false],
    ]);
  });

  test('AN-25: a provider and the waiver bureau get copies only in Louisiana, and no paragraph that names others', () => {
    const told = (program: string, group: string, hasChild = false) => {
      const desk = new Desk('2026-03-10');
      desk.partner('waiver-bureau');
      const care = { code: '9', begin: '2025-01-01', end: null, status: 'approved', pendCategory: null };
      file(desk.office, desk.memberId, careKind, [
        { ...care, id: desk.office.newId(), providerId: desk.office.must(addProvider, MANOR) },
      ]);
      desk.cover(group, '2025-01-01');
      if (hasChild) desk.cover(group, '2025-01-01', { personId: desk.child('Al') });
      desk.close({ program });
      return desk.mail()[0];
    };
    expect(told('wv-medicaid', 'wv-afdc').makeup.roles).toEqual(['member']);
    const { makeup, copies } = told('la-medicaid', 'la-family');
    expect([makeup.roles, textOf(copies[1])]).toEqual([
      ['member', 'provider', 'waiver-bureau'],
      expect.stringContaining('ends on March 31'),
    ]);
    const withheld = textOf(told('la-medicaid', 'la-family', true).copies[1]);
    expect([withheld.includes('also tells of other people'), withheld.includes('Al Ex')]).toEqual([
      true,
      false,
    ]);
  });

  test("AN-25, POL-63: in Louisiana a representative gets it in the member's place and in English, and elsewhere a spouse gets one too", () => {
    const copiesUnder = (program: string, group: string) => {
      const desk = new Desk('2026-03-10', {
        language: 'Spanish',
        representative,
        spouse: { name: 'Sid Example', address: ADDRESS },
      });
      desk.cover(group, '2025-01-01');
      desk.close({ program });
      return desk
        .mail()[0]
        .copies.map(({ addressee, language }) => `${addressee.name.split(' ')[0]} ${language}`);
    };
    expect(copiesUnder('la-medicaid', 'la-family')).toEqual(['Rita en']);
    expect(copiesUnder('wv-medicaid', 'wv-afdc')).toEqual(['Ada es', 'Rita es', 'Sid es']);
  });
});
