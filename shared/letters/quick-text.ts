/**
 * pdfmake shapes each word anew for each document, and draws it through PDFKit's general text engine. Letters need
 * neither, so both steps are cut short here. The types are PDFKit's
 * unpublished ones, and the tests fail if an upgrade changes them.
 */

type Glyph = { id: number; advanceWidth: number; codePoints: number[] };
type Position = { xAdvance: number; xOffset: number; yOffset: number; advanceWidth: number };

/** In thousandths of the type size. */
type Word = { glyphs: Glyph[]; positions: Position[]; advanceWidth: number };

export type KitFont = {
  id: string;
  font: object;
  ascender: number;
  ref(): unknown;
  layoutRun(text: string): Word;
  layoutCached(text: string): Word;
  widthOfString(text: string, size: number): number;
  encode(text: string): [codes: string[], positions: Position[]];
};

export type KitDocument = {
  _font: KitFont;
  _fontSize: number;
  page: { fonts: Record<string, unknown> };
  provideFont(family: string, bold: boolean, italics: boolean): KitFont;
  addContent(operators: string): unknown;
  text(text: string, x: number, y: number, options: object): unknown;
};

export type Shaper = Pick<KitFont, 'layoutCached' | 'widthOfString'>;

/** A combining accent, or a character of two code units, is left to the font's own engine. */
const UNUSUAL = /[\p{M}\u{10000}-\u{10ffff}]/u;
const SPACE = 32;

type Letter = { glyph: Glyph; position: Position };

/** Without ligatures, a letter's glyph and advance depend only on the letter after it. Each pair is shaped once. */
export function createShaper(font: KitFont): Shaper {
  const pairs = new Map<number, Letter>();
  function letterAt(text: string, index: number): Letter {
    const code = text.charCodeAt(index);
    // PDFKit does not kern from one word to the next.
    const next = code === SPACE ? 0 : text.charCodeAt(index + 1) || 0;
    const key = code * 0x10000 + next;
    let letter = pairs.get(key);
    if (!letter) {
      const { glyphs, positions } = font.layoutRun(text.slice(index, index + (next ? 2 : 1)));
      letter = { glyph: glyphs[0], position: positions[0] } as Letter;
      pairs.set(key, letter);
    }
    return letter;
  }
  function layoutCached(text: string): Word {
    if (UNUSUAL.test(text)) return font.layoutRun(text);
    const word: Word = { glyphs: [], positions: [], advanceWidth: 0 };
    for (let index = 0; index < text.length; index++) {
      const { glyph, position } = letterAt(text, index);
      word.glyphs.push(glyph);
      word.positions.push(position);
      word.advanceWidth += position.xAdvance;
    }
    return word;
  }
  return { layoutCached, widthOfString: (text, size) => layoutCached(text).advanceWidth * (size / 1000) };
}

const rounded = (length: number): number => Math.round(length * 1000) / 1000;

/** False for a word with a combining accent, which only PDFKit can place. */
function drawWord(document: KitDocument, text: string, x: number, y: number): boolean {
  const { _font: font, _fontSize: size } = document;
  const [codes, positions] = font.encode(text);
  if (positions.some(({ xOffset, yOffset }) => xOffset || yOffset)) return false;
  let kerned = '';
  positions.forEach(({ xAdvance, advanceWidth }, index) => {
    kerned +=
      xAdvance === advanceWidth ? codes[index] : `${codes[index]}>${rounded(advanceWidth - xAdvance)}<`;
  });
  const baseline = y + (font.ascender * size) / 1000;
  document.page.fonts[font.id] ??= font.ref();
  document.addContent(
    `BT/${font.id} ${rounded(size)} Tf 1 0 0 -1 ${rounded(x)} ${rounded(baseline)} Tm[<${kerned}>]TJ ET`,
  );
  return true;
}

/** Takes effect for every later document, in the faces that `shapers` has. */
export function quickenText(document: KitDocument, shapers: ReadonlyMap<object, Shaper>): void {
  const shared: KitDocument = Object.getPrototypeOf(document);
  const { provideFont, text } = shared;
  shared.provideFont = function (this: KitDocument, ...face) {
    const font = provideFont.apply(this, face);
    return Object.hasOwn(font, 'layoutCached') ? font : Object.assign(font, shapers.get(font.font));
  };
  shared.text = function (this: KitDocument, word, x, y, options) {
    const isDrawn = shapers.has(this._font.font) && drawWord(this, word, x, y);
    return isDrawn ? this : text.call(this, word, x, y, options);
  };
}
