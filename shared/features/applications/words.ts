import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { packOfForm } from '@shared/kernel/form-versions';
import { type FormPurpose, formToIssue } from '@shared/kernel/forms';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { actionKind, type CaseAction, personName, type Sentence, untoldActions } from '../cases';
import { OTHER_ITEM, type Verification } from './verification';

export const CATALOGUE = 'application-notice';
export type Words = Sentence<typeof CATALOGUE>;

export const askingFor = ({ item, label, personId }: Verification, records: RecordReader): Words => ({
  key: 'item',
  blanks: {
    name: personName(records, personId),
    proof: item === OTHER_ITEM ? label : { word: `proof.${item}` },
  },
});

export const inWorkersWords = (detail: string): Words[] =>
  detail ? [{ key: 'detail', blanks: { detail } }] : [];

/** What events have overtaken before it was told is not worth a letter. It gives those that it dropped. */
export function dropUntold(
  sourceId: string,
  whats: readonly CaseAction['what'][],
  draft: Draft,
): CaseAction[] {
  return untoldActions(draft)
    .filter((action) => action.sourceId === sourceId && whats.includes(action.what))
    .map((action) => draft.put(actionKind, { ...action, isVoid: true }));
}

/** CW-66: " (DFA-6)" for a comment, in a pack that has such a form. */
export const formInBrackets = (
  purpose: FormPurpose,
  program: string,
  { today, standards }: Context,
): string =>
  packOfForm(purpose) === getProgram(program).pack ? ` (${formToIssue(purpose, today, standards)})` : '';
