import type { LetterDocument } from '@shared/letters/document';
import { textsOfBlock } from '@shared/letters/printed-text';
import { renderPdf } from '@shared/letters/render-pdf';
import { PDFDocument, PDFName } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { LETTER_TYPES } from '..';
import { asCopy, type Letter, letterKind, queueOf } from '../letters';
import { getMember, PLAIN_FORMAT, updateMember } from '../members';
import { Casework } from '../patient-pay/casework.fixture';
import { NOTICES, noticesFor } from '../patient-pay/notice/notices.fixture';

const SPANISH = noticesFor({ language: 'Spanish' });
const KINDS = Object.keys(SPANISH) as (keyof typeof SPANISH)[];

/** What stays in English: the office's name, the postal address for appeals, and a worker's own note. */
const KEPT = /Department of (Social|Medical Assistance) Services|Nuestra nota, sin traducir: “.*?”/g;
const ENGLISH =
  /\b(the|and|of|to|from|through|then|on|you|your|pay|page|letter|date|member|worker|provider|reason|changed|income|january|march|april|june|july|august|september|october|november)\b|\d\d\/\d\d\/\d{4}/gi;

async function textOnPaper(document: LetterDocument): Promise<string> {
  const pages = await readPdf((await renderPdf(document)).bytes);
  return pages.map(({ text }) => text).join(' ');
}

const figuresOf = (letters: Letter[]): string[] =>
  letters
    .flatMap(({ copies }) => copies.flatMap(({ blocks }) => blocks.flatMap(textsOfBlock)))
    .flatMap((text) => text.match(/\$[\d,]+\.\d\d/g)?.sort() ?? []);

describe('POL-62: the Notice of Obligation in Spanish', () => {
  it.each(KINDS)('%s: has the figures of the English, and none of its words', async (kind) => {
    const letters = SPANISH[kind]();
    expect(figuresOf(letters)).toEqual(figuresOf(NOTICES[kind]()));
    for (const copy of letters.flatMap(({ copies }) => copies)) {
      expect((await textOnPaper(asCopy(copy))).replace(KEPT, '').match(ENGLISH)).toBeNull();
    }
  });

  it('writes its days, months, lists and page numbers in Spanish, and says so to a PDF reader', async () => {
    const [copy] = SPANISH.credit()[0]?.copies ?? [];
    if (!copy) throw new Error('No letter was written');
    const text = await textOnPaper(copy);
    for (const words of [
      'Fecha 5 de octubre de 2026',
      'Del 1 de noviembre de 2026 al 31 de diciembre de 2026, usted paga $0.00 al mes',
      '$300.00 por enero de 2027, y luego $500.00 al mes a partir del 1 de febrero de 2027',
      'Desde 1 nov 2026',
      'Puede apelar hasta el 9 de noviembre de 2026.',
      'M1470.210 y M1470.900',
      'Carta 2 Página 1 de 3',
    ]) {
      expect(text).toContain(words);
    }
    const pdf = await PDFDocument.load((await renderPdf(copy)).bytes);
    expect(pdf.catalog.get(PDFName.of('Lang'))?.toString()).toBe('(es)');
  });

  it('keeps its English title for the worker', () => {
    expect(SPANISH.first()).toMatchObject([
      { title: expect.stringContaining('Notice'), copies: [{ title: expect.stringContaining('Aviso') }] },
    ]);
  });
});

it('a language without wording gets English, and only its notices are marked for translation', () => {
  const [notice] = noticesFor({ language: 'Korean' }).first();
  expect(notice).toEqual({ ...NOTICES.first()[0], translateInto: 'Korean' });

  const work = new Casework({
    today: '2026-08-03',
    since: '2026-08-01',
    member: { language: 'Korean', needsLargePrint: true },
  });
  work.set('2026-08-01', { ssa: 940 });
  expect(queueOf(work.records, LETTER_TYPES, work.standards)).toMatchObject([
    { form: 'AS-O-116', format: PLAIN_FORMAT },
    { form: 'Notice of Obligation', format: { language: 'en', isLargePrint: true, translateInto: 'Korean' } },
  ]);
});

it('a new language or print size leaves issued letters alone, and holds from the next one', () => {
  const work = Casework.notified('2026-01-01', { ssa: 940 }).on('2026-03-02');
  const issued = work.records.all(letterKind);
  const { id, deathDate, mergedInto, ...particulars } = getMember(work.records);
  work.must(updateMember, {
    ...particulars,
    language: 'Spanish',
    needsLargePrint: true,
    fields: ['language', 'needsLargePrint'],
  });
  expect([work.due, work.records.all(letterKind)]).toEqual([undefined, issued]);

  work.change('2026-03-02', { ssa: 900 });
  expect(work.mail()).toMatchObject([{ corrects: [], copies: [{ language: 'es', isLargePrint: true }] }]);
});
