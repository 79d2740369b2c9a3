import type { LetterDocument } from '@shared/letters/document';
import { renderPdf } from '@shared/letters/render-pdf';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { appealsOf, decideAppeal, fileAppeal, followUpAppeal } from '../appeals';
import { type Letter, withdrawLetter } from '../letters';
import { addressOn, cents } from '../patient-pay/casework.fixture';
import { decideMonth, spenddownKind, spenddownNotice } from '.';
import { bill, EXAMPLE_11, example12, inFacility, onWaiver } from './spenddown.fixture';

async function onPaper([letter]: Letter[]): Promise<string> {
  const pages = await readPdf((await renderPdf(letter?.copies[0] as LetterDocument)).bytes);
  return pages.map(({ text }) => text).join(' ');
}

describe('POL-62: the spenddown notice', () => {
  it('POL example 11: gives the shortfall, the working and the right to appeal', async () => {
    const work = inFacility({ member: { spouse: { name: 'Bo Sample', address: addressOn('3 Mock Road') } } });
    work.must(decideMonth, EXAMPLE_11);
    const letters = work.mailAll();
    const text = await onPaper(letters);
    for (const words of [
      'Medicaid does not cover your care for August 2026.',
      '$484.42 short of your spenddown. No patient pay is set',
      'Gross income $4,200.00 Income not counted, and the Medicaid limit − $505.58 Your spenddown $3,694.42',
      '$4,200.00, less $20.00 that is not counted, less the state limit of $485.58',
      '08/01/2026 Health insurance premium $150.00 $150.00',
      '9 days × $340.00 $3,060.00 $3,210.00',
      'Needed to meet the spenddown $3,694.42 Short by $484.42',
      'M1460.710',
      'You can appeal by October 8, 2026.',
    ]) {
      expect(text).toContain(words);
    }
    expect(letters[0]?.copies.map(({ addressee }) => addressee.name)).toEqual(['Ada Sample', 'Bo Sample']);
    expect(work.news).toBeUndefined();
  });

  it('is in Spanish for a member who reads Spanish', async () => {
    const work = inFacility({ member: { language: 'Spanish' } });
    work.must(decideMonth, EXAMPLE_11);
    const text = await onPaper(work.mailAll());
    expect(text).toContain('Medicaid no cubre su cuidado durante agosto de 2026.');
    expect(text).toContain('Monto que debía alcanzar $3,694.42 Monto que faltó $484.42');
    expect(text).not.toMatch(/\b(the|your|care|income|August)\b/i);
  });

  it('replaces an earlier notice when the month is met after all, and when that is taken back', async () => {
    const work = inFacility();
    work.must(decideMonth, EXAMPLE_11);
    work.mailAll();
    const newBills = [{ ...bill('eyes', 490, '2026-08-25'), description: 'Glasses' }];
    const { id } = work.on('2026-09-21').must(decideMonth, { ...EXAMPLE_11, newBills }).decision;
    const met = await onPaper(work.mailAll());
    expect(met).toContain(
      'You met your spenddown for August 2026. This letter replaces our notice of September 3, 2026.',
    );
    expect(met).toContain('Medical bill: Glasses $490.00');
    work.on('2026-09-22').takeBack(id);
    expect(await onPaper(work.mailAll())).toContain(
      'We have taken back our spenddown decision for August 2026.',
    );
    expect(work.news).toBeUndefined();
  });

  it('is one letter for each month, and falls due again if it is withdrawn', () => {
    const work = onWaiver({ today: '2026-10-05' });
    work.must(decideMonth, example12('2026-08', 3));
    work.must(decideMonth, example12('2026-09', 4));
    const letters = work.must(spenddownNotice.issue, { key: spenddownNotice.name });
    expect([letters.length, work.news]).toEqual([2, undefined]);
    work.must(withdrawLetter, { letterId: letters[0]?.id ?? '' });
    expect(work.news).toMatch(/August.*September/);
  });

  it('is set aside when its decision is lost in a conflict', () => {
    const work = inFacility();
    work.must(decideMonth, { ...EXAMPLE_11, privateRate: cents(300) });
    work.mailAll();
    const records = work.records.without(({ kind }) => kind === spenddownKind.name);
    expect(spenddownNotice.due(records, work.standards)).toMatchObject([
      { about: 'August 2026: Decision withdrawn.' },
    ]);
  });
});

describe('POL-61: an appeal of the spenddown notice', () => {
  function appealed() {
    const work = inFacility();
    work.must(decideMonth, EXAMPLE_11);
    const letterId = work.mailAll()[0]?.id ?? '';
    work.on('2026-09-10').must(fileAppeal, { letterId, appellant: 'member', filed: '2026-09-10' });
    return work;
  }

  it("is filed against the notice's own deadline, with no amount to continue", () => {
    expect(appealsOf(appealed().records)).toMatchObject([
      { notice: { type: spenddownNotice.name, deadline: '2026-10-08' }, continueBy: null, outcome: null },
    ]);
  });

  it('is decided, and a reversal is a task until the month is decided again and the appeal followed up', () => {
    const work = appealed().on('2026-09-28');
    const appealId = appealsOf(work.records)[0]?.id ?? '';
    const toDo = () => work.allTasks.filter(({ rule }) => rule === 'POL-61');
    const { notes } = work.must(decideAppeal, { appealId, result: 'reversed', day: '2026-09-28' });
    expect(notes[0]?.message).toContain('carry out the decision under Spenddown');
    expect([toDo().length, work.coverage]).toEqual([1, []]);
    work.must(decideMonth, { ...EXAMPLE_11, newBills: [bill('eyes', 490, '2026-08-25')] });
    work.must(followUpAppeal, { appealId, comment: 'Decided again with the glasses.' });
    expect([toDo(), work.totals('2026-08')]).toEqual([[], [2340]]);
  });
});
