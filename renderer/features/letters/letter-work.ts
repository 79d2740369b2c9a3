import { keepLetterFiles, letterKind, recordOutput } from '@shared/features/letters';
import { sha256 } from '@shared/kernel/cipher';
import type { Command } from '@shared/kernel/command';
import { named } from '@shared/kernel/records';
import { inOneText, Refused } from '@shared/kernel/refusal';
import type { Session } from '../../components/session';
import { printPdfs } from '../../printing';
import { explainFailure, type Store } from '../../store';
import { type LetterPdfs, pdfsOf, WHY_A_COPY } from './letter-pdfs';
import { type FiledLetter, type LetterRow, typeOf } from './letter-row';
import { offsetOf, readPrintSettings } from './print-settings';

type Tools = Pick<Session, 'store' | 'pdfMaker' | 'platform'>;
type Ready = FiledLetter & LetterPdfs;

export type Progress = { step: string; done: number; total: number };
export type Job = {
  rows: LetterRow[];
  how: 'printed' | 'saved';
  signal: AbortSignal;
  onProgress(progress: Progress): void;
};

/** `out` reached the printer or the file. `problems` say what became of the rest, and `notes` which were copies. */
export type JobResult = { out: Ready[]; problems: string[]; notes?: string[] };

async function must<Result>(
  store: Store,
  command: Command<unknown, Result, unknown>,
  input: unknown,
  files?: Uint8Array[],
): Promise<Result> {
  const outcome = await store.run(command, input, { files });
  if (!outcome.ok) throw new Refused(outcome.refusals);
  return outcome.result;
}

/** Issues a letter if it is still due, and files its PDFs before any of them can leave the workstation. */
async function makeReady(row: LetterRow, tools: Tools): Promise<Ready[]> {
  const { store } = tools;
  const { subject, key } = row;
  const letters =
    row.stage === 'due'
      ? await must(store, typeOf(row).issue, { subject, key })
      : [named(await store.load(subject), letterKind, key)];
  const ready: Ready[] = [];
  for (const letter of letters) {
    const { pdfs, source } = await pdfsOf(tools, { subject, letter });
    if (source === 'new') {
      const hashes = await Promise.all(pdfs.map(sha256));
      await must(store, keepLetterFiles, { subject, letterId: letter.id, hashes }, pdfs);
    }
    ready.push({ subject, letter, pdfs, source });
  }
  return ready;
}

async function print(ready: Ready[], { signal, onProgress }: Job, { platform }: Tools): Promise<JobResult> {
  const settings = readPrintSettings();
  const { outcome, sent } = await printPdfs({
    ...settings,
    pdfs: ready.flatMap(({ pdfs }) => pdfs),
    offset: offsetOf(settings),
    platform,
    signal,
    onProgress: (done, total) => onProgress({ step: 'Sending to the printer', done, total }),
  });
  // A letter counts only if every one of its copies went.
  let copies = 0;
  const out = ready.filter(({ pdfs }) => {
    copies += pdfs.length;
    return copies <= sent;
  });
  const problems = {
    sent: [],
    cancelled: ['Printing was cancelled. The letters that were not printed stay in the queue.'],
    unknown: ['The printer did not answer. Check what came out.'],
    failed: [
      `${'reason' in outcome ? outcome.reason : ''} The letters stay in the queue, and can be saved as PDF.`,
    ],
  }[outcome.status];
  return { out, problems };
}

async function save(ready: Ready[], { pdfMaker, platform }: Tools): Promise<JobResult> {
  const pdfs = ready.flatMap((each) => each.pdfs);
  const [first] = ready;
  const bytes = pdfs.length === 1 && pdfs[0] ? pdfs[0] : await pdfMaker.merge(pdfs, readPrintSettings());
  // Browsers and systems remember file names, so the name never says whose letter it is.
  const name = `${ready.length === 1 ? first?.letter.form : 'Letters'} ${first?.letter.date}.pdf`;
  const outcome = await platform.saveFile({ name, bytes });
  if (outcome.status === 'saved') return { out: ready, problems: [] };
  const why = outcome.status === 'failed' ? outcome.reason : 'Saving was cancelled.';
  return { out: [], problems: [`${why} The letters stay in the queue.`] };
}

/** Takes letters from wherever they stand to paper or a file. One that is refused holds up no other. */
export async function runJob(job: Job, tools: Tools): Promise<JobResult> {
  const { rows, how, signal, onProgress } = job;
  const ready: Ready[] = [];
  const problems: string[] = [];
  for (const [done, row] of rows.entries()) {
    onProgress({ step: 'Making the letters', done, total: rows.length });
    if (signal.aborted)
      return { out: [], problems: ['Cancelled. Nothing was printed, and the letters stay in the queue.'] };
    try {
      ready.push(...(await makeReady(row, tools)));
    } catch (error) {
      const why = error instanceof Refused ? inOneText(error.refusals) : explainFailure(error);
      problems.push(`${row.name}, ${row.form}: ${why}`);
    }
  }
  if (ready.length === 0) return { out: [], problems };
  const result = await (how === 'printed' ? print(ready, job, tools) : save(ready, tools));
  for (const { subject, letter } of result.out)
    await must(tools.store, recordOutput, { subject, letterId: letter.id, what: how });
  const notes = result.out
    .filter(({ source }) => source === 'copy')
    .map(({ subject, letter }) => {
      const name = rows.find((row) => row.subject === subject)?.name;
      return `${name}, letter ${letter.number}: ${WHY_A_COPY}`;
    });
  return { out: result.out, problems: [...problems, ...result.problems], notes: [...new Set(notes)] };
}
