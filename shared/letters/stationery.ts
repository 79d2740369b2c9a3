import type { Content } from 'pdfmake/interfaces';
import type { LetterDocument } from './document';
import { foldMarks, KEEP_CLEAR } from './envelope';
import { PAGE_WORDS } from './language';
import { placeAbove, shrinkToFit, widthOf, wrap } from './measure';
import { INK, line, PAGE, styleOf, TEXT_WIDTH, TYPE, type TypeStyle } from './theme';

const LETTERHEAD = { top: 36, bottom: 100, rule: 108, nameWidth: 250, linesWidth: 200 };
const PARTICULARS = { left: KEEP_CLEAR.right + 4, top: 124 };
const BODY_TOP = 288;
const FOOTER = { rule: 14, height: 24, pageNumberWidth: 72 };

/** A name that needs two lines reads best with the locality on the first and the department on the second. */
function nameLines(name: string, type: TypeStyle): string[] {
  const filled = wrap(name, type, LETTERHEAD.nameWidth);
  const phrased = wrap(name.replace(/ (?=Department )/, '\n'), type, LETTERHEAD.nameWidth);
  return phrased.length === filled.length ? phrased : filled;
}

/** The sender and the fold marks, outside the flow of the first page. */
export function letterhead({ name, lines }: LetterDocument['sender']): Content[] {
  const height = LETTERHEAD.bottom - LETTERHEAD.top;
  const setName = shrinkToFit('sender’s name', { size: 16, leading: 19, bold: true }, height, (type) =>
    nameLines(name, type),
  );
  const setLines = shrinkToFit('sender’s address', { size: 10, leading: 12.5 }, height, (type) =>
    wrap(lines.join('\n'), type, LETTERHEAD.linesWidth),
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

/** The particulars beside the window. The row reaches to the body, and pushes it down if they are long. */
export function particularsPanel(particulars: LetterDocument['particulars']): Content {
  const stack = particulars.flatMap(({ label, value }): Content[] => [
    { text: label, ...styleOf(TYPE.label) },
    { text: value, ...styleOf(TYPE.value), marginBottom: 6 },
  ]);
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

/** A page that ends early looks like the end of the letter, and appeal rights may be on the next. */
function continuation(text: string): Content {
  return {
    text,
    ...styleOf({ ...TYPE.label, bold: true }),
    alignment: 'right',
    relativePosition: { x: 0, y: -FOOTER.rule },
  };
}

/** Lets a sheet that has strayed from its letter be put back. */
export function footer({
  addressee,
  reference,
  language,
}: LetterDocument): (page: number, pages: number) => Content {
  const words = PAGE_WORDS[language];
  const width = TEXT_WIDTH - FOOTER.pageNumberWidth;
  const { lines, type } = shrinkToFit('page footer', TYPE.label, FOOTER.height, (smaller) => {
    const together = wrap(`${addressee.name}  ·  ${reference}`, smaller, width);
    return together.length > 1 ? wrap(`${addressee.name}\n${reference}`, smaller, width) : together;
  });
  return (page, pages) => ({
    margin: [PAGE.left, FOOTER.rule, PAGE.width - PAGE.right, 0],
    stack: [
      ...(page < pages ? [continuation(words.continued)] : []),
      { canvas: [{ ...line(0, 0, TEXT_WIDTH, 0, 0.5), lineColor: INK.hairline }], marginBottom: 4 },
      {
        ...styleOf(type),
        columns: [
          { width, stack: lines.map((text) => ({ text, noWrap: true })) },
          { width: FOOTER.pageNumberWidth, text: words.page(page, pages), alignment: 'right' },
        ],
      },
    ],
  });
}
