import { letterQueue } from '@shared/features';
import { beginOutput, recordOutput, spoilOutput } from '@shared/features/letters';
import type { Day } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { PAGE_WORDS } from '@shared/letters/language';
import type { PrintOutcome } from '@shared/platform';
import { v7 as newId } from 'uuid';
import { explainFailure, type Store } from '../../store';
import { type PdfTools, WHY_A_COPY } from './letter-pdfs';
import { FLAG_LABELS, isCancelled, isSuperseded, type LetterRow, matterOf, needsNewDate } from './letter-row';
import { type Complain, makeReady, type Ready, saveEach } from './make-ready';
import type { How, Outlet } from './outlets';

export type Progress = { step: string; done: number; total: number };
export type Job<Load> = {
  rows: readonly LetterRow[];
  outlet: Outlet<Load>;
  /** How many letters of the same batch went out before these. */
  before?: number;
  signal: AbortSignal;
  onProgress(progress: Progress): void;
};

/** `problems` say what became of the letters that did not go out, and `notes` which were copies. */
export type JobResult = { sent: number; isFinished: boolean; problems: string[]; notes: string[] };

/** The worker asked for this very letter, knowing that it has gone out before or is only for the file. */
const isAgain = (row: LetterRow): boolean =>
  row.stage === 'printed' || row.stage === 'mailed' || isSuperseded(row);

/** A sync can bring any of these while a long batch runs. */
function findWhyHeldBack({ row, letter }: Ready, store: Store): string | undefined {
  if (isCancelled(row, store.snapshot())) return 'Its mailing has been cancelled.';
  const summary = store.snapshot().summaries.get(row.subject);
  const flag = summary && digestOf(summary, letterQueue)?.find(({ key }) => key === letter.id)?.flag;
  if (!flag || isAgain(row) || flag.kind === row.flag?.kind) return undefined;
  return `This letter has been ${FLAG_LABELS[flag.kind].toLowerCase()} meanwhile.`;
}

/** AN-38: the stored pages of a mailed letter, with a mark on each. */
function pdfsToSend({ row, letter, pdfs, source }: Ready, { pdfMaker }: PdfTools): Promise<Uint8Array[]> {
  if (row.stage !== 'mailed' || source === 'copy') return Promise.resolve(pdfs);
  const wordFor = (place: number): string => PAGE_WORDS[letter.copies[place]?.language ?? 'en'].copy;
  return Promise.all(pdfs.map((pdf, place) => pdfMaker.stamp(pdf, wordFor(place))));
}

function whyStopped(outcome: Exclude<PrintOutcome, { status: 'sent' }>, how: How): string {
  if (outcome.status === 'unknown') return 'The printer did not answer. Check what came out.';
  const cancelled = `${how === 'printed' ? 'Printing' : 'Saving'} was cancelled.`;
  const why = outcome.status === 'failed' ? outcome.reason : cancelled;
  return `${why} The letters that did not go out stay in the queue${how === 'printed' && outcome.status === 'failed' ? ', and can be saved as PDF' : ''}.`;
}

const failed = (error: unknown): PrintOutcome => ({ status: 'failed', reason: explainFailure(error) });

/** A notice that is dated anew takes in whatever has fallen due on the same matter since. */
function withoutAbsorbed(rows: readonly LetterRow[], today: Day): LetterRow[] {
  const redated = new Set(rows.filter((row) => needsNewDate(row, today)).map(matterOf));
  return rows.filter((row) => row.stage !== 'due' || !redated.has(matterOf(row)));
}

/** Takes letters from wherever they stand to paper or to files. One that is refused holds up no other. */
export async function runJob<Load>(job: Job<Load>, tools: PdfTools): Promise<JobResult> {
  const { outlet, before = 0, signal, onProgress } = job;
  const { store } = tools;
  const rows = withoutAbsorbed(job.rows, store.snapshot().today);
  const result: JobResult = { sent: 0, isFinished: false, problems: [], notes: [] };
  const complain: Complain = ({ name, form }, why) => result.problems.push(`${name}, ${form}: ${why}`);

  /** AN-37: the job is on disk before it leaves, and its fate afterwards. In between, its letters are in doubt. */
  async function send(loaded: (Ready & { load: Load })[], isLast: boolean): Promise<PrintOutcome> {
    const [id, { how }] = [newId(), outlet];
    const placed = loaded.flatMap((each, place) => {
      const input = { letterId: each.letter.id, job: { id, place, how } };
      const why = findWhyHeldBack(each, store);
      if (!why) return { ...each, told: input, input: { ...input, isAgain: isAgain(each.row) } };
      complain(each.row, why);
      return [];
    });
    const letters = await saveEach(store, beginOutput, placed, complain);
    if (letters.length === 0) return { status: 'sent' };
    const done = before + result.sent;
    const outcome = await outlet.send(letters, isLast && done === 0 ? undefined : done + 1).catch(failed);
    if (outcome.status === 'sent') {
      const records = letters.map(({ row, told }) => ({ row, input: { ...told, what: how } }));
      await saveEach(store, recordOutput, records, complain);
      result.sent += letters.length;
      for (const { row, letter } of letters.filter(({ source }) => source === 'copy'))
        result.notes.push(`${row.name}, letter ${letter.number}: ${WHY_A_COPY}`);
    } else if (outcome.status !== 'unknown') {
      const spoiled = letters.map(({ row, letter }) => ({ row, input: { letterId: letter.id, jobId: id } }));
      await saveEach(store, spoilOutput, spoiled, complain);
    }
    return outcome;
  }

  async function sendAll(): Promise<PrintOutcome> {
    const places = new Map(rows.map((row, place) => [row, before + place]));
    const total = before + rows.length;
    let loaded: (Ready & { load: Load })[] = [];
    let size = 0;
    onProgress({ step: 'Making the letters', done: before, total });
    for await (const ready of makeReady(rows, tools, complain)) {
      if (size >= outlet.capacity && !signal.aborted) {
        const outcome = await send(loaded, false);
        if (outcome.status !== 'sent') return outcome;
        [loaded, size] = [[], 0];
      }
      if (signal.aborted) break;
      onProgress({ step: outlet.step, done: places.get(ready.row) ?? 0, total });
      try {
        const load = await outlet.load(await pdfsToSend(ready, tools));
        loaded.push({ ...ready, load });
        size += outlet.sizeOf(load);
      } catch (error) {
        complain(ready.row, explainFailure(error));
      }
    }
    return signal.aborted ? { status: 'cancelled' } : send(loaded, true);
  }

  const outcome = await sendAll();
  if (outcome.status === 'sent') return { ...result, isFinished: true };
  return { ...result, problems: [whyStopped(outcome, outlet.how), ...result.problems] };
}
