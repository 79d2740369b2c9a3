import { recordOutput, spoilOutput } from '@shared/features/letters';
import type { Command } from '@shared/kernel/command';
import { Id } from '@shared/kernel/records';
import { Refused } from '@shared/kernel/refusal';
import { plural } from '@shared/kernel/text';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import type { Store } from '../../store';
import type { PdfTools } from './letter-pdfs';
import { isInDoubt, isToMail, isToPrint, type LetterRow, matterOf } from './letter-row';
import { type Job, type JobResult, runJob } from './letter-work';
import { queuedRows } from './use-queue';

const PATH = '/letters';

/**
 * What a worker set out to print, kept like an unfinished form. It only saves choosing the letters again: what has
 * gone out is in each letter's own records, where every worker and workstation sees it.
 */
const Batch = z.object({ id: Id, how: z.enum(['printed', 'saved']), matters: z.array(z.string()) });
type Batch = z.infer<typeof Batch>;

const queueOf = (store: Store): readonly LetterRow[] => queuedRows(store.snapshot(), store);

export const findBatch = (store: Store): Batch | undefined =>
  Batch.safeParse(store.drafts.find(PATH)?.values).data;

export const forgetBatch = (store: Store): Promise<void> => store.drafts.discard(PATH);

function rowsOf({ matters }: Batch, store: Store): LetterRow[] {
  const own = new Set(matters);
  return queueOf(store).filter((row) => own.has(matterOf(row)));
}

/** What going on would print. */
export const leftOf = (batch: Batch, store: Store): LetterRow[] =>
  rowsOf(batch, store).filter((row) => isToPrint(row, store.snapshot()));

type BatchResult = JobResult & { batch: Batch };

/** Those of its letters that have gone out, in this run or an earlier one, and can be mailed today. */
export function toMailOf({ id, matters }: Batch, store: Store): LetterRow[] {
  // A notice that was dated anew may have another key, so only the subject and the type are compared.
  const typeOfMatter = (matter: string): string => matter.split('/', 2).join();
  const own = new Set(matters.map(typeOfMatter));
  return queueOf(store).filter(
    (row) =>
      isToMail(row, store.snapshot().today) &&
      (row.output?.id ?? '') > id &&
      own.has(typeOfMatter(matterOf(row))),
  );
}

/** Runs the job as a new batch, or as more of the unfinished one if its letters all belong to that. */
export async function runBatch<Load>(job: Omit<Job<Load>, 'before'>, tools: PdfTools): Promise<BatchResult> {
  const { store } = tools;
  const matters = new Set(job.rows.map(matterOf));
  const fresh: Batch = { id: newId(), how: job.outlet.how, matters: [...matters] };
  const last = findBatch(store);
  const isMore = last && new Set([...last.matters, ...matters]).size === last.matters.length;
  const isRest = isMore && leftOf(last, store).every((row) => matters.has(matterOf(row)));
  // One letter by itself is no batch, and must not make the worker lose the place in one.
  if (matters.size === 1 && !isRest) return { ...(await runJob(job, tools)), batch: fresh };

  const batch = isMore ? { ...last, how: job.outlet.how } : fresh;
  const title = `Printing ${plural(batch.matters.length, 'letter')}`;
  await store.drafts.keep({ path: PATH, title, subject: null, initial: {}, values: batch });
  const result = await runJob({ ...job, before: isRest ? batch.matters.length - matters.size : 0 }, tools);
  if (result.isFinished && (isRest || !isMore)) await forgetBatch(store);
  return { ...result, batch };
}

async function saveAll(store: Store, command: Command, inputs: object[]): Promise<void> {
  const refusals = (await store.runEach(command, inputs)).flatMap((each) => (each.ok ? [] : each.refusals));
  if (refusals.length > 0) throw new Refused(refusals.slice(0, 1));
}

/**
 * AN-37: the first `count` of these letters, in the order of printing, came out and the others did not. Gives the
 * others as they then stand. They are set back in one write, so that a crash cannot leave some counted as printed.
 */
export async function settleOutput(
  rows: readonly LetterRow[],
  count: number,
  store: Store,
): Promise<LetterRow[]> {
  const [good, bad] = [rows.slice(0, count).filter(isInDoubt), rows.slice(count)];
  await saveAll(
    store,
    spoilOutput,
    bad.map((row) => ({
      subject: row.subject,
      letterId: row.key,
      jobId: isInDoubt(row) ? row.output?.id : undefined,
    })),
  );
  await saveAll(
    store,
    recordOutput,
    good.flatMap(({ subject, key: letterId, output }) =>
      output
        ? {
            subject,
            letterId,
            what: output.how,
            job: { id: output.id, place: output.place, how: output.how },
          }
        : [],
    ),
  );
  const keys = new Set(bad.map(({ key }) => key));
  return queueOf(store).filter((row) => keys.has(row.key) && isToPrint(row, store.snapshot()));
}
