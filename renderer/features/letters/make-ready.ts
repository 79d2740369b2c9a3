import { redateLetter } from '@shared/features';
import { keepLetterFiles, type Letter, letterKind } from '@shared/features/letters';
import { sha256 } from '@shared/kernel/cipher';
import type { Command } from '@shared/kernel/command';
import { named } from '@shared/kernel/records';
import { inOneText, Refused } from '@shared/kernel/refusal';
import { explainFailure, type Store } from '../../store';
import { type LetterPdfs, type PdfTools, pdfsOf, renderCopies } from './letter-pdfs';
import { type LetterRow, needsNewDate, typeOf } from './letter-row';

/** Enough to make a write worth its flush, and few enough not to hold up the window. */
const ROWS_PER_PART = 50;

/** One row can give several letters, such as a notice for each of two providers. */
type Issued = { row: LetterRow; letter: Letter; isFresh: boolean };
export type Ready = Issued & LetterPdfs;

/** Is told why a letter stays behind. */
export type Complain = (row: LetterRow, why: string) => void;

const explain = (error: unknown): string =>
  error instanceof Refused ? inOneText(error.refusals) : explainFailure(error);

type Request = { input: object; files?: Uint8Array[] };

/** Runs a command for each item in one write, and gives the items for which it was done. */
export async function saveEach<Item extends { row: LetterRow }, Result>(
  store: Store,
  command: Command<unknown, Result, unknown>,
  items: (Item & Request)[],
  complain: Complain,
): Promise<(Item & { result: Result })[]> {
  if (items.length === 0) return [];
  try {
    const inputs = items.map(({ row, input }) => ({ subject: row.subject, ...input }));
    const outcomes = await store.runEach(command, inputs, {
      files: items.flatMap(({ files = [] }) => files),
    });
    return items.flatMap((item, place) => {
      const outcome = outcomes[place];
      if (outcome?.ok) return { ...item, result: outcome.result };
      complain(item.row, inOneText(outcome?.refusals ?? []));
      return [];
    });
  } catch (error) {
    // One member's damaged record fails the whole write, and must hold up no other.
    if (items.length > 1)
      return (await Promise.all(items.map((item) => saveEach(store, command, [item], complain)))).flat();
    for (const { row } of items) complain(row, explain(error));
    return [];
  }
}

async function issue(rows: LetterRow[], store: Store, complain: Complain): Promise<Issued[]> {
  const { today } = store.snapshot();
  const stale = rows.filter((row) => needsNewDate(row, today));
  const requests = stale.map((row) => ({ row, input: { letterId: row.key } }));
  const fresh = await saveEach(store, redateLetter, requests, complain);
  const due = rows.filter(({ stage }) => stage === 'due');
  for (const type of new Set(due.map(typeOf))) {
    const own = due.filter((row) => row.type === type.name).map((row) => ({ row, input: { key: row.key } }));
    const issued = await saveEach(store, type.issue, own, complain);
    fresh.push(...issued.map((each) => ({ ...each, input: { letterId: each.row.key } })));
  }
  const lettersOf = async (row: LetterRow): Promise<Issued[]> => {
    if (row.stage !== 'due' && !stale.includes(row))
      return [{ row, letter: named(await store.load(row.subject), letterKind, row.key), isFresh: false }];
    const letters = fresh.find((each) => each.row === row)?.result ?? [];
    return letters.map((letter) => ({ row, letter, isFresh: true }));
  };
  return eachOf(rows, lettersOf, (row) => row, complain);
}

/** All at once, in their order, less any that fails. */
async function eachOf<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result[]>,
  rowOf: (item: Item) => LetterRow,
  complain: Complain,
): Promise<Result[]> {
  const attempt = (item: Item): Promise<Result[]> =>
    work(item).catch((error: unknown) => {
      complain(rowOf(item), explain(error));
      return [];
    });
  return (await Promise.all(items.map(attempt))).flat();
}

/** It never rejects. A letter's PDFs are filed before any of them can leave the workstation. */
async function makePart(rows: LetterRow[], tools: PdfTools, complain: Complain): Promise<Ready[]> {
  const { store } = tools;
  const withPdfs = async (issued: Issued): Promise<(Ready & Request)[]> => {
    const { row, letter, isFresh } = issued;
    const made: LetterPdfs = isFresh
      ? { pdfs: await renderCopies(tools, letter.copies), source: 'new' }
      : await pdfsOf(tools, { subject: row.subject, letter });
    const input = { letterId: letter.id, hashes: await Promise.all(made.pdfs.map(sha256)) };
    return [{ ...issued, ...made, input, files: made.pdfs }];
  };
  const made = await eachOf(await issue(rows, store, complain), withPdfs, ({ row }) => row, complain);
  const unfiled = made.filter(({ source }) => source === 'new');
  const filed = new Set(
    (await saveEach(store, keepLetterFiles, unfiled, complain)).map(({ letter }) => letter),
  );
  return made.filter(({ source, letter }) => source !== 'new' || filed.has(letter));
}

/**
 * Issues and files the letters a part at a time, and gives them in their order. One part is always made ahead, so
 * that PDFs are drawn while the store writes, and no more, so that a batch of any size takes the same memory.
 */
export async function* makeReady(
  rows: readonly LetterRow[],
  tools: PdfTools,
  complain: Complain,
): AsyncGenerator<Ready> {
  const partAt = (first: number): Promise<Ready[]> =>
    makePart(rows.slice(first, first + ROWS_PER_PART), tools, complain);
  let next = partAt(0);
  try {
    for (let first = 0; first < rows.length; first += ROWS_PER_PART) {
      const part = next;
      next = partAt(first + ROWS_PER_PART);
      yield* await part;
    }
  } finally {
    await next;
  }
}
