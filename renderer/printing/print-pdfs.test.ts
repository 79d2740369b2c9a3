import { stockOf } from '@shared/letters/label-stock';
import { renderLabels } from '@shared/letters/labels';
import { letterOfPages, sampleNotice } from '@shared/letters/letters.fixture';
import { renderPdf } from '@shared/letters/render-pdf';
import type { PrintOutcome } from '@shared/platform';
import { beforeAll, expect, it, vi } from 'vitest';
import { readPdf } from '../../tests/support/pdf';
import { printLabels } from './print-labels';
import { type PrintResult, type PrintRun, printPdfs } from './print-pdfs';
import type { withPrintSheets } from './print-sheets';

const onSheets = vi.hoisted(() => ({ sides: [] as (Blob | null)[] }));

// Node has no canvas and no window, so a page's number stands in for its picture.
vi.mock('./page-images', () => ({
  pageImages: async (pdf: Uint8Array): Promise<{ images: Blob[]; keywords: string }> => ({
    images: (await readPdf(pdf)).map(({ text }) => new Blob([text.replace(/.*Page (\d) of (\d)$/, '$1/$2')])),
    keywords: '',
  }),
}));
vi.mock('./print-sheets', (): { withPrintSheets: typeof withPrintSheets } => ({
  withPrintSheets: (sides, _offset, print) => {
    onSheets.sides = sides;
    return print();
  },
}));

let onePage: Uint8Array;
let threePages: Uint8Array;
beforeAll(async () => {
  onePage = (await renderPdf(letterOfPages(1))).bytes;
  threePages = (await renderPdf(letterOfPages(3))).bytes;
});

/** The printer answers its jobs with `answers`, and takes any after those. */
async function print(
  run: Partial<PrintRun>,
  answers: PrintOutcome[] = [],
): Promise<PrintResult & { jobs: string[][] }> {
  const jobs: string[][] = [];
  const platform: PrintRun['platform'] = {
    async print() {
      jobs.push(await Promise.all(onSheets.sides.map((side) => side?.text() ?? 'blank')));
      return answers[jobs.length - 1] ?? { status: 'sent' };
    },
  };
  const pdfs = Array<Uint8Array>(30).fill(threePages);
  const result = await printPdfs({
    pdfs,
    platform,
    printer: null,
    duplex: true,
    offset: { x: 0, y: 0 },
    ...run,
  });
  return { ...result, jobs };
}

it.each([
  { duplex: true, sides: '1/1 blank 1/3 2/3 3/3 blank' },
  { duplex: false, sides: '1/1 1/3 2/3 3/3' },
])('AM-36: pads odd letters only for two-sided printing: $sides', async ({ duplex, sides }) => {
  expect(await print({ pdfs: [onePage, threePages], duplex })).toEqual({
    outcome: { status: 'sent' },
    sent: 2,
    jobs: [sides.split(' ')],
  });
});

it('PRN-2: prints a long run in parts, and never divides a letter', async () => {
  const { jobs, sent } = await print({});
  expect(jobs.map((job) => `${job.length} from ${job[0]}`)).toEqual([
    '52 from 1/3',
    '52 from 1/3',
    '16 from 1/3',
  ]);
  expect(sent).toBe(30);
});

it.each<{ outcome: PrintOutcome; sent: number }>([
  { outcome: { status: 'failed', reason: 'Out of paper' }, sent: 13 },
  { outcome: { status: 'cancelled' }, sent: 13 },
  { outcome: { status: 'unknown' }, sent: 26 },
])('PRN-4: stops at a second job that is $outcome.status, and counts $sent as sent', async (expected) => {
  const { jobs, ...result } = await print({}, [{ status: 'sent' }, expected.outcome]);
  expect(result).toEqual(expected);
  expect(jobs).toHaveLength(2);
});

it('sends nothing more once the worker stops the run', async () => {
  const stop = new AbortController();
  const onProgress = (done: number): void => {
    if (done === 26) stop.abort();
  };
  const { jobs, ...result } = await print({ signal: stop.signal, onProgress });
  expect(result).toEqual({ outcome: { status: 'cancelled' }, sent: 13 });
  expect(jobs).toHaveLength(1);
});

it('reports a damaged file, and prints no part of its job', async () => {
  expect(await print({ pdfs: [onePage, new Uint8Array(4)] })).toMatchObject({
    outcome: { status: 'failed' },
    sent: 0,
    jobs: [],
  });
});

it('AM-31, PRN-2: prints labels one-sided in jobs of whole sheets, and counts those that went', async () => {
  const jobs: { duplex: boolean; sheets: number }[] = [];
  const result = await printLabels({
    run: { labels: Array(1000).fill(sampleNotice.addressee), stock: stockOf('5161'), first: 5 },
    pdfMaker: { labels: renderLabels },
    platform: {
      async print({ duplex }) {
        jobs.push({ duplex, sheets: onSheets.sides.length });
        return { status: jobs.length === 1 ? 'sent' : 'cancelled' };
      },
    },
    printer: null,
    offset: { x: 0, y: 0 },
  });
  expect(jobs).toEqual([50, 1].map((sheets) => ({ duplex: false, sheets })));
  expect(result).toEqual({ outcome: { status: 'cancelled' }, sent: 995 });
});
