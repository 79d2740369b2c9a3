import type { Content } from 'pdfmake/interfaces';
import type { LetterDocument } from './document';
import { foldMarks, KEEP_CLEAR } from './envelope';
import { PAGE_WORDS } from './language';
import { placeAbove, shrinkToFit, widthOf, wrap } from './measure';
import { INK, line, PAGE, scaled, scaleOf, styleOf, TEXT_WIDTH, TYPE, type TypeStyle } from './theme';

const LETTERHEAD = { top: 36, bottom: 100, rule: 108, nameWidth: 250, linesWidth: 200 };
const LEGEND = { bottom: 36, height: 18 };
const PARTICULARS = { left: KEEP_CLEAR.right + 4, top: 124 };
const LARGE_PARTICULARS = { beside: 2, width: 140, gap: 24 };
const BODY_TOP = 288;
const FOOTER = { rule: 14, height: 24, pageNumberWidth: 72 };

/** A name that needs two lines reads best with the locality on the first and the department on the second. */
function nameLines(name: string, type: TypeStyle): string[] {
  const filled = wrap(name, type, LETTERHEAD.nameWidth);
  const phrased = wrap(name.replace(/ (?=Department )/, '\n'), type, LETTERHEAD.nameWidth);
  return phrased.length === filled.length ? phrased : filled;
}

/** The sender and the fold marks, outside the flow of the first page. */
export function letterhead({ name, lines }: LetterDocument['sender'], scale: number): Content[] {
  const height = LETTERHEAD.bottom - LETTERHEAD.top;
  const setName = shrinkToFit(
    'sender’s name',
    scaled({ size: 16, leading: 19, bold: true }, scale),
    height,
    (type) => nameLines(name, type),
  );
  const setLines = shrinkToFit(
    'sender’s address',
    scaled({ size: 10, leading: 12.5 }, scale),
    height,
    (type) => wrap(lines.join('\n'), type, LETTERHEAD.linesWidth),
  );
  const linesLeft = Math.min(
    PARTICULARS.left,
    PAGE.right - widthOf(setLines.lines.join('\n'), setLines.type),
  );
  return [
    // Larger type has deeper descenders; lowering it puts both last lines on one baseline.
    ...placeAbove(setName, PAGE.left, LETTERHEAD.bottom + (setName.type.size - setLines.type.size) / 3),
    ...placeAbove(setLines, linesLeft, LETTERHEAD.bottom),
    {
      canvas: [line(PAGE.left, LETTERHEAD.rule, PAGE.right, LETTERHEAD.rule, 1.25), ...foldMarks()],
      absolutePosition: { x: 0, y: 0 },
    },
  ];
}

type Particulars = LetterDocument['particulars'];

const stackOf = (particulars: Particulars, scale: number): Content[] =>
  particulars.flatMap(({ label, value }): Content[] => [
    { text: label, ...styleOf(scaled(TYPE.label, scale)) },
    { text: value, ...styleOf(scaled(TYPE.value, scale)), marginBottom: 6 * scale },
  ]);

/** The row reaches to the body, and pushes it down if the particulars are long. */
function besideWindow(stack: Content[]): Content {
  const none = (): number => 0;
  return {
    margin: [PARTICULARS.left - PAGE.left, PARTICULARS.top - PAGE.top, 0, 0],
    table: {
      widths: [PAGE.right - PARTICULARS.left],
      heights: [BODY_TOP - PARTICULARS.top],
      body: [[{ stack }]],
    },
    layout: {
      hLineWidth: none,
      vLineWidth: none,
      paddingLeft: none,
      paddingRight: none,
      paddingTop: none,
      paddingBottom: none,
    },
  };
}

/** In large print only the first few fit beside the window, and the rest go in a row under it. */
export function particularsPanel(particulars: Particulars, scale: number): Content[] {
  if (scale === 1) return [besideWindow(stackOf(particulars, scale))];
  const columns = particulars
    .slice(LARGE_PARTICULARS.beside)
    .map((each) => ({ width: LARGE_PARTICULARS.width, stack: stackOf([each], scale) }));
  return [
    besideWindow(stackOf(particulars.slice(0, LARGE_PARTICULARS.beside), scale)),
    { columns, columnGap: LARGE_PARTICULARS.gap, marginBottom: 6 },
  ];
}

/** AN-25: above the letterhead, and so far from the window. */
export function header(document: LetterDocument): (() => Content) | undefined {
  const { legend } = document;
  if (!legend) return undefined;
  const text = shrinkToFit('copy legend', scaled(TYPE.value, scaleOf(document)), LEGEND.height, (type) =>
    wrap(legend, type, TEXT_WIDTH),
  );
  return () => placeAbove(text, PAGE.right - widthOf(text.lines.join('\n'), text.type), LEGEND.bottom);
}

/** A page that ends early looks like the end of the letter, and appeal rights may be on the next. */
function continuation(text: string, scale: number): Content {
  return {
    text,
    ...styleOf({ ...scaled(TYPE.label, scale), bold: true }),
    alignment: 'right',
    relativePosition: { x: 0, y: -FOOTER.rule * scale },
  };
}

/** Larger type in the footer takes its room from the text above. */
export const bottomMargin = (scale: number): number =>
  PAGE.height - PAGE.bottom + (FOOTER.rule + FOOTER.height) * (scale - 1);

/** Lets a sheet that has strayed from its letter be put back. */
export function footer(document: LetterDocument): (page: number, pages: number) => Content {
  const { addressee, reference, language } = document;
  const words = PAGE_WORDS[language];
  const scale = scaleOf(document);
  const width = TEXT_WIDTH - FOOTER.pageNumberWidth * scale;
  const { lines, type } = shrinkToFit(
    'page footer',
    scaled(TYPE.label, scale),
    FOOTER.height * scale,
    (smaller) => {
      const together = wrap(`${addressee.name}  ·  ${reference}`, smaller, width);
      return together.length > 1 ? wrap(`${addressee.name}\n${reference}`, smaller, width) : together;
    },
  );
  return (page, pages) => ({
    margin: [PAGE.left, FOOTER.rule * scale, PAGE.width - PAGE.right, 0],
    stack: [
      ...(page < pages ? [continuation(words.continued, scale)] : []),
      { canvas: [{ ...line(0, 0, TEXT_WIDTH, 0, 0.5), lineColor: INK.hairline }], marginBottom: 4 },
      {
        ...styleOf(type),
        columns: [
          { width, stack: lines.map((text) => ({ text, noWrap: true })) },
          { width: TEXT_WIDTH - width, text: words.page(page, pages), alignment: 'right' },
        ],
      },
    ],
  });
}
