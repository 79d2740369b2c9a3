import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { attempt, inOneText, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineTemplateCommand, ownVersion, type TestCheck, type Version } from '../budget-templates';
import { BudgetOutcome, figureText, OUTCOMES, partTitle } from './sheet';
import { runTrial, Trial } from './trial';

const MOST_EXAMPLES = 50;

const Terms = z.strictObject({
  versionId: Id,
  name: requiredText('a name for the example', 60),
  trial: Trial,
});

/** BT-34: a trial, with the answers that its tester vouched for. */
const SavedExample = Terms.extend({
  id: Id,
  outcome: BudgetOutcome.nullable(),
  /** By slot. */
  values: z.record(z.string(), z.int().nullable()),
  isVoid: z.boolean(),
});
type SavedExample = z.infer<typeof SavedExample>;

export const savedExampleKind = defineKind({
  name: 'template-example',
  format: 1,
  shelf: 'reference',
  schema: SavedExample,
  describe: ({ name }) => `Saved example "${name}"`,
  isToldWhole: true,
});

export const savedExamplesOf = (records: RecordReader, versionId: string): SavedExample[] =>
  records.all(savedExampleKind).filter((each) => each.versionId === versionId && !each.isVoid);

/** The first way in which the version now answers otherwise. A line that was added or purged since is no difference. */
export function findDifference(
  example: SavedExample,
  version: Version,
  standards: Standards,
): string | undefined {
  const run = attempt(() => ({ sheet: runTrial(version, example.trial, standards) }));
  if (!run.ok) return inOneText(run.refusals);
  const { parts, problems, outcome } = run.sheet;
  const changed = parts.flatMap((part) =>
    part.lines.flatMap(({ slot, number, value, isCount }) => {
      const was = example.values[slot] ?? null;
      if (was === null || value === null || was === value) return [];
      return `${partTitle(part)}, line ${number} gives ${figureText(value, isCount)} and not ${figureText(was, isCount)}.`;
    }),
  );
  const verdict = outcome
    ? `The outcome is now ${OUTCOMES[outcome].toLowerCase()}.`
    : 'There is no outcome now.';
  return problems[0] ?? changed[0] ?? (outcome === example.outcome ? undefined : verdict);
}

/** A version goes to Test only while it answers all of its examples as before. */
export const failedExamples: TestCheck = (version, records, standards) =>
  savedExamplesOf(records, version.id).flatMap((example) => {
    const difference = findDifference(example, version, standards);
    const message = `The saved example "${example.name}" fails. ${difference} Correct the version, or remove the example under Test runs.`;
    return difference ? { rule: 'BT-34', message } : [];
  });

/** One of the same name is replaced. */
export const saveExample = defineTemplateCommand({
  name: 'budgets.saveExample',
  title: 'Example saved',
  input: Terms,
  decide(terms, draft, { newId, standards }) {
    const version = ownVersion(draft, terms.versionId);
    refuseIf(version.status !== 'T', {
      rule: 'BT-33',
      message: 'Only a version that is in Test can be tried.',
    });
    const { parts, problems, outcome } = runTrial(version, terms.trial, standards);
    refuseIf(problems.length > 0, {
      rule: 'BT-34',
      field: 'name',
      message: 'An example needs a figure on every line. Enter what is missing first.',
    });
    const others = savedExamplesOf(draft, version.id);
    const old = others.find(({ name }) => name === terms.name);
    refuseIf(!old && others.length >= MOST_EXAMPLES, {
      rule: 'BT-34',
      field: 'name',
      message: `A version keeps at most ${MOST_EXAMPLES} examples. Remove one first.`,
    });
    draft.warn(old && { rule: 'BT-34', field: 'name', message: `This replaces the example "${old.name}".` });
    const values = Object.fromEntries(
      parts.flatMap(({ lines }) => lines.map(({ slot, value }) => [slot, value])),
    );
    return draft.put(savedExampleKind, { ...terms, id: old?.id ?? newId(), outcome, values, isVoid: false });
  },
});

export const removeExample = defineTemplateCommand({
  name: 'budgets.removeExample',
  title: 'Example removed',
  input: z.strictObject({ id: Id }),
  decide({ id }, draft) {
    draft.put(savedExampleKind, { ...named(draft, savedExampleKind, id), isVoid: true });
  },
});
