import boldFile from '@assets/fonts/source-sans-3-bold.ttf?inline';
import regularFile from '@assets/fonts/source-sans-3-regular.ttf?inline';
// The browser build serves Node too: the Node build reads data files beside itself, so it cannot be bundled.
import pdfmake from 'pdfmake/build/pdfmake.js';
import type { TFontFamilyTypes } from 'pdfmake/interfaces';
import { createShaper, type KitDocument, quickenText, type Shaper } from './quick-text';

export const FONT_FAMILY = 'Source Sans 3';

/** The part of a fontkit font that letters use. */
type Face = {
  hasGlyphForCodePoint(codePoint: number): boolean;
  layout(text: string, features?: Record<string, boolean>): { advanceWidth: number };
};
type Font = Shaper & { face: Face };
type Fonts = { normal: Font; bold: Font };

let fonts: Fonts | undefined;
let loading: Promise<void> | undefined;

function bytesOf(dataUrl: string): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/**
 * One glyph for each character, so that text can be searched and copied. This is set on the face
 * because pdfmake's `fontFeatures` would also turn off PDFKit's cache of measured words.
 */
function withoutLigatures(face: Face): Face {
  const layout = face.layout.bind(face);
  face.layout = (text) => layout(text, { liga: false, ccmp: false, locl: false });
  return face;
}

/**
 * Has pdfmake parse the files for an empty document, and hands the parsed faces back to it for all later
 * ones. Neither step is in its published types; the tests fail if an upgrade changes them.
 */
async function parseFaces(): Promise<void> {
  pdfmake.setUrlAccessPolicy(() => false);
  // This build has no setter for the policy, yet under Node it warns on every letter without one.
  Object.assign(pdfmake, { localAccessPolicy: () => false });

  pdfmake.setFonts({ [FONT_FAMILY]: { normal: bytesOf(regularFile), bold: bytesOf(boldFile) } });
  const empty = (await pdfmake.createPdf({ content: [] }).getStream()) as unknown as KitDocument;
  const fontOf = (isBold: boolean): Font => {
    const parsed = empty.provideFont(FONT_FAMILY, isBold, false);
    return { face: withoutLigatures(parsed.font as Face), ...createShaper(parsed) };
  };
  fonts = { normal: fontOf(false), bold: fontOf(true) };
  quickenText(empty, new Map(Object.values(fonts).map(({ face, ...shaper }) => [face, shaper])));
  const faces = { normal: fonts.normal.face, bold: fonts.bold.face };
  pdfmake.setFonts({ [FONT_FAMILY]: faces as unknown as TFontFamilyTypes });
}

/** Makes pdfmake and `getFont` ready. The work is done once. */
export function loadFonts(): Promise<void> {
  loading ??= parseFaces();
  return loading;
}

export function getFont(weight: keyof Fonts): Font {
  if (!fonts) throw new Error('Text was measured before the letter fonts were loaded.');
  return fonts[weight];
}
