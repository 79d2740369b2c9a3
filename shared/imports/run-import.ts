import type { Command } from '../kernel/command';
import { attempt } from '../kernel/refusal';
import type { Runner } from '../kernel/runner';
import type { Watch } from '../kernel/watch';
import type { ReadRow } from '../tables';
import { type Fate, rejected } from './fate';
import type { Destination, ImportKind } from './kind';
import { byKey } from './read-import';

/** By the row's number. An import that was stopped has none for the rows that it did not reach. */
export type Fates = Map<number, Fate>;

export type Loading = { to: Destination; runner: Runner; command: Command<unknown, Fate[], unknown> };

/** Whole keys, up to `most` rows. */
function* stepsOf<Row>(groups: ReadRow<Row>[][], most: number): Generator<ReadRow<Row>[][]> {
  let [step, size]: [ReadRow<Row>[][], number] = [[], 0];
  for (const group of groups) {
    if (size > 0 && size + group.length > most) {
      yield step;
      [step, size] = [[], 0];
    }
    step.push(group);
    size += group.length;
  }
  yield step;
}

/** It can stop between any two steps. Loading the same rows again does only what is left. */
export async function runImport<Row>(
  kind: ImportKind<Row>,
  rows: readonly ReadRow<Row>[],
  { to, runner, command }: Loading,
  { isTrial, signal, onProgress }: Watch & { isTrial: boolean },
): Promise<Fates> {
  const fates: Fates = new Map();
  for (const step of stepsOf(byKey(rows, kind), runner.step)) {
    if (signal?.aborted) break;
    onProgress?.(fates.size, rows.length);
    const orders = step.flatMap((group) => {
      const values = group.map(({ value }) => value) as [Row, ...Row[]];
      const made = attempt(() => ({ input: kind.inputFor(values, to) }));
      if (made.ok) return { group, input: made.input };
      for (const { row } of group) fates.set(row, rejected(made.refusals));
      return [];
    });
    const answers =
      orders.length > 0
        ? await runner.run(
            command,
            orders.map(({ input }) => input),
            isTrial,
          )
        : [];
    for (const [place, { group }] of orders.entries()) {
      const answer = answers[place];
      for (const [count, { row }] of group.entries()) {
        // One fate can stand for all the rows of a key.
        const fate = answer?.ok
          ? (answer.result[count] ?? answer.result[0])
          : answer && rejected(answer.refusals);
        if (!fate) throw new Error('A row was not answered');
        fates.set(row, fate);
      }
    }
  }
  return fates;
}
