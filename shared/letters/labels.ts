import type { Content } from 'pdfmake/interfaces';
import { addressLines } from './address-block';
import type { Addressee } from './document';
import { loadFonts } from './fonts';
import { missingFromFont } from './glyphs';
import { type LabelStock, labelBox, labelsPerSheet, type Size } from './label-stock';
import { heightOf, type SetText, widthOf, wrap } from './measure';
import { makePdf } from './pdf-engine';
import { postalAddress } from './postal-address';
import { asPrinted } from './printed-text';
import { NATURAL_LEADING, styleOf, type TypeStyle } from './theme';

/** `idLine` stands above the address. It is for a provider's ID: a member's never goes on a label. */
export type Label = Addressee & { idLine?: string };

/** `first` is the first free label of the first sheet, counted from 0. */
export type LabelRun = { labels: Label[]; stock: LabelStock; first: number };

/** `index` is its place in the run's `labels`. */
export type UnfitLabel = { index: number; reason: string };

/** With no label that fits there are no sheets, and `bytes` is one blank page. */
export type RenderedLabels = { bytes: Uint8Array; sheets: number; unfit: UnfitLabel[] };

const PADDING = { side: 9, end: 6 };
const SMALLEST: TypeStyle = { size: 8, leading: 9.5 };
const TYPES: TypeStyle[] = [{ size: 10, leading: 12 }, { size: 9, leading: 11 }, SMALLEST];

/** AM-32: shrinks to 8 pt and then wraps. It gives the reason if the label would still be clipped. */
function setLabel(label: Label, size: Size): SetText | string {
  const [width, height] = [size.width - 2 * PADDING.side, size.height - 2 * PADDING.end];
  const address = postalAddress(label);
  const idLines = label.idLine ? [label.idLine] : [];
  const missing = missingFromFont([...idLines, ...Object.values(address)].join(''));
  if (missing.length > 0) return `The label font cannot print ${missing.join(' ')}.`;
  const linesAt = (type: TypeStyle): string[] => [...idLines, ...addressLines(address, type, width)];
  for (const type of TYPES) {
    const text = { lines: linesAt(type), type };
    if (heightOf(text) <= height && widthOf(text.lines.join('\n'), type) <= width) return text;
  }
  const wrapped = { lines: linesAt(SMALLEST).flatMap((line) => wrap(line, SMALLEST, width)), type: SMALLEST };
  return heightOf(wrapped) <= height ? wrapped : 'The name and address are too long for this label.';
}

export function placeLabel(text: SetText, stock: LabelStock, place: number): Content {
  const { left, top } = labelBox(stock, place);
  const { size, leading } = text.type;
  // In the middle, where a sheet that feeds a little high or low does least harm.
  const y = top + (stock.label.height - heightOf(text) + leading - size * NATURAL_LEADING) / 2;
  return {
    text: text.lines.join('\n'),
    ...styleOf(text.type),
    absolutePosition: { x: left + PADDING.side, y },
  };
}

async function setLabels(
  labels: Label[],
  stock: LabelStock,
): Promise<{ texts: SetText[]; unfit: UnfitLabel[] }> {
  await loadFonts();
  const results = asPrinted(labels).map((label) => setLabel(label, stock.label));
  return {
    texts: results.filter((result) => typeof result !== 'string'),
    unfit: results.flatMap((reason, index) => (typeof reason === 'string' ? { index, reason } : [])),
  };
}

export async function findUnfitLabels(labels: Label[], stock: LabelStock): Promise<UnfitLabel[]> {
  return (await setLabels(labels, stock)).unfit;
}

/** AM-31, AM-32: an addressee who does not fit takes no label, and the next one takes its place. */
export async function renderLabels({ labels, stock, first }: LabelRun): Promise<RenderedLabels> {
  const perSheet = labelsPerSheet(stock);
  if (!Number.isInteger(first) || first < 0 || first >= perSheet) {
    throw new Error(`The first label must be one of the ${perSheet} on a sheet.`);
  }
  const { texts, unfit } = await setLabels(labels, stock);
  const sheets: Content[][] = [];
  texts.forEach((text, index) => {
    if (index === 0 || (first + index) % perSheet === 0) sheets.push([]);
    sheets.at(-1)?.push(placeLabel(text, stock, first + index));
  });
  const bytes = await makePdf(() => ({
    pageSize: { ...stock.page },
    pageMargins: 0,
    info: { title: 'Mailing labels', creationDate: new Date(0) },
    content: sheets.map((stack, index) => ({ stack, pageBreak: index > 0 ? 'before' : undefined })),
  }));
  return { bytes, sheets: sheets.length, unfit };
}
