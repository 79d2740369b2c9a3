import { beforeAll, describe, expect, it } from 'vitest';
import type { LetterDocument } from './document';
import { coveredCodePoints } from './font-coverage';
import { getFont, loadFonts } from './fonts';
import { unprintableCharacters } from './glyphs';
import { sampleNotice } from './letters.fixture';

describe.each(['normal', 'bold'] as const)('the %s face', (weight) => {
  beforeAll(loadFonts);

  it('holds every character in the coverage table', () => {
    const face = getFont(weight).face;
    expect([...coveredCodePoints].filter((code) => !face.hasGlyphForCodePoint(code))).toEqual([]);
  });

  it('gives every digit the same width', () => {
    const widths = [...'0123456789'].map(
      (digit) => getFont(weight).face.layout(digit.repeat(3)).advanceWidth,
    );
    expect(new Set(widths).size).toBe(1);
  });
});

describe('unprintableCharacters', () => {
  it('accepts Spanish, Vietnamese however it is composed, Russian and legal marks', () => {
    const title = `¿Muñoz? Đặng ${'Nguyễn'.normalize('NFD')} Щукина § – − ’ “ ” •\n`;
    expect(unprintableCharacters({ ...sampleNotice, title })).toEqual([]);
  });

  it('looks in every part of the letter, and names each character once', () => {
    const document: LetterDocument = {
      ...sampleNotice,
      sender: { name: '一', lines: ['二'] },
      addressee: {
        name: '三',
        attention: '四',
        address: { line1: '五', line2: '六', city: '七', state: 'VA', zip: '22900' },
      },
      particulars: [{ label: '八', value: '九' }],
      title: '十十',
      blocks: [
        { type: 'heading', text: '가' },
        { type: 'paragraph', lead: '나', text: '다' },
        { type: 'answer', tone: 'plain', headline: '라', text: '마' },
        { type: 'list', ordered: false, items: ['바'] },
        {
          type: 'table',
          columns: [{ heading: '사', align: 'text' }],
          rows: [{ style: 'plain', cells: ['아'] }],
        },
        { type: 'note', text: '자' },
      ],
      reference: '🙂',
    };
    expect(unprintableCharacters(document).join('')).toBe('一二三四五六七八九十가나다라마바사아자🙂');
  });

  it('AM-33: checks the capitals that the address is printed in', () => {
    const addressee = { ...sampleNotice.addressee, name: 'Sampleɐ' };
    expect(unprintableCharacters({ ...sampleNotice, title: 'Sampleɐ' })).toEqual([]);
    expect(unprintableCharacters({ ...sampleNotice, addressee })).toEqual(['Ɐ']);
  });
});
