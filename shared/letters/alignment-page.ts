import type { CanvasElement, Content } from 'pdfmake/interfaces';
import { addressBlock } from './address-block';
import { bodyContent } from './body';
import type { Addressee, Block } from './document';
import { alwaysVisible, FOLDS, foldMarks } from './envelope';
import { INCH, type LabelStock, labelBox, labelsPerSheet } from './label-stock';
import { placeLabel } from './labels';
import { placeAbove } from './measure';
import { DEFAULT_PAGE_LAYOUT, type PageLayout } from './page-layout';
import { makePdf } from './pdf-engine';
import type { RenderedPdf } from './render-pdf';
import { line, PAGE, styleOf, TYPE } from './theme';

/** The rulers run half an inch from the top and left edges, and count from those edges. */
const RULER = INCH / 2;

const SAMPLE: Addressee = {
  name: 'Sample Addressee',
  address: { line1: '100 Example Street', line2: '', city: 'Anytown', state: 'VA', zip: '000000000' },
};

function instructions({ windowFromBottom }: PageLayout): Block[] {
  const distance = windowFromBottom === 'half-inch' ? '1/2' : '5/8';
  return [
    { type: 'paragraph', text: `For a #10 envelope whose window is ${distance} inch from the bottom edge.` },
    {
      type: 'list',
      ordered: true,
      items: [
        'Hold a ruler against the printed rulers. If the inches are short, the printer is shrinking the page: ' +
          'choose “Actual size” or 100%.',
        'Measure from the top and left edges of the sheet to the printed rulers. Each gap should be half an ' +
          'inch. If not, change the printer’s offset by the difference. One small division on the rulers is ' +
          '1/8 inch, or 9 points.',
        'Fold the sheet like a Z at the marks on its edges, with the address facing out.',
        'Put it in an envelope and tap each edge on the desk. The dashed outline, with the whole address, ' +
          'must stay in the window.',
      ],
    },
  ];
}

function ticks(length: number): { at: number; size: number }[] {
  const eighths = Array.from({ length: ((length - 2 * RULER) * 8) / INCH + 1 }, (_, index) => index + 4);
  return eighths.map((eighth) => ({
    at: (eighth * INCH) / 8,
    size: eighth % 8 === 0 ? 12 : eighth % 4 === 0 ? 8 : 4,
  }));
}

function drawing(layout: PageLayout): CanvasElement[] {
  const { left, right, top, bottom } = alwaysVisible(layout);
  return [
    line(RULER, RULER, PAGE.width - RULER, RULER, 0.5),
    line(RULER, RULER, RULER, PAGE.height - RULER, 0.5),
    ...ticks(PAGE.width).map(({ at, size }) => line(at, RULER, at, RULER + size, 0.5)),
    ...ticks(PAGE.height).map(({ at, size }) => line(RULER, at, RULER + size, at, 0.5)),
    ...foldMarks(),
    { type: 'rect', x: left, y: top, w: right - left, h: bottom - top, lineWidth: 0.75, dash: { length: 3 } },
  ];
}

function labels(): Content[] {
  const label = (text: string, left: number, bottom: number): Content[] =>
    placeAbove({ lines: [text], type: TYPE.label }, left, bottom);
  const inches = (length: number): number[] =>
    ticks(length).flatMap(({ at }) => (at % INCH === 0 ? [at] : []));
  return [
    ...inches(PAGE.width).flatMap((x) => label(`${x / INCH}`, x - 2.2, RULER + 25)),
    ...inches(PAGE.height).flatMap((y) => label(`${y / INCH}`, RULER + 15, y + 6)),
    ...FOLDS.flatMap((y) => label('Fold', PAGE.width - 51, y + 6)),
  ];
}

/** AM-30: a sheet for checking a printer and a box of envelopes before letters are trusted to them. */
export async function renderAlignmentPage(layout: PageLayout = DEFAULT_PAGE_LAYOUT): Promise<RenderedPdf> {
  const title = 'Printer and envelope test page';
  const bytes = await makePdf(() => ({
    pageMargins: [PAGE.left, 0, PAGE.width - PAGE.right, 0],
    language: 'en',
    info: { title, creationDate: new Date(0) },
    content: [
      { canvas: drawing(layout), absolutePosition: { x: 0, y: 0 } },
      ...labels(),
      ...addressBlock(SAMPLE, layout),
      { text: title, ...styleOf(TYPE.title), marginTop: 300 },
      ...bodyContent(instructions(layout), 1),
    ],
  }));
  return { bytes, pages: 1 };
}

const LABEL_ADVICE = [
  ['Hold this page and a sheet of', 'labels together against the light.'],
  ['If all outlines miss by the same', 'distance, move the print by that.', 'An inch has 72 points.'],
  ['If they miss by more toward the', 'foot, print at 100% or “Actual size”.'],
];
const ROLL_ADVICE = [['The frame should be', 'even on all four sides.']];
/** A roll printer cannot reach the edge of its label. */
const ROLL_INSET = 4.5;

/** AM-30: the outline of every label of a stock, with what to check written in the first few. */
export async function renderLabelOutlines(stock: LabelStock): Promise<RenderedPdf> {
  const places = Array.from({ length: labelsPerSheet(stock) }, (_, place) => place);
  const [advice, inset] = places.length > 1 ? [LABEL_ADVICE, 0] : [ROLL_ADVICE, ROLL_INSET];
  const [w, h] = [stock.label.width - 2 * inset, stock.label.height - 2 * inset];
  const canvas = places.map((place): CanvasElement => {
    const { left, top } = labelBox(stock, place);
    return { type: 'rect', x: left + inset, y: top + inset, w, h, r: 6, lineWidth: 0.5 };
  });
  const bytes = await makePdf(() => ({
    pageSize: { ...stock.page },
    pageMargins: 0,
    info: { title: 'Label test page', creationDate: new Date(0) },
    content: [
      { canvas, absolutePosition: { x: 0, y: 0 } },
      ...places.map((place) =>
        placeLabel({ lines: advice[place] ?? [`Label ${place + 1}`], type: TYPE.tableDetail }, stock, place),
      ),
    ],
  }));
  return { bytes, pages: 1 };
}
