import { addDays } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import { overlaps } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { listInWords, Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import {
  actionKind,
  coverageKind,
  coveragesOf,
  defineCaseCommand,
  findHeardOn,
  personKind,
  personName,
  putAction,
  putCoverage,
} from '../cases';
import { putComment } from '../members';
import type { TextKey } from '../wording';
import { changeKind, changesOf } from './change';
import { type Closure, closureKind, findClosureOf } from './closure';
import { basisOf } from './pack-rules';

/** Coverage goes on with no gap, and a household that was told is told again, with the sentence `why`. */
export function takeClosureBack(
  { closureId, comment }: { closureId: string; comment: string },
  draft: Draft,
  context: Context,
  why: TextKey<'changes'> = 'takenBack.text',
): Closure {
  const closure = named(draft, closureKind, closureId);
  const { program, openedId } = closure;
  refuseIf(closure.takenBack !== null, { rule: INPUT_RULE, message: 'This has been taken back already.' });
  refuseIf(!comment, { rule: INPUT_RULE, field: 'comment', message: 'Say why it is taken back.' });
  if (openedId) {
    const opened = draft.get(coverageKind, openedId);
    refuseIf(findClosureOf(opened, draft) !== undefined, {
      rule: INPUT_RULE,
      message: 'The new coverage has since been closed or moved. Take that back first.',
    });
    putCoverage({ ...opened, replacedBy: opened.id }, draft, context);
  }
  const restored = closure.ended.map(({ coverageId, end }) => {
    const coverage = draft.get(coverageKind, coverageId);
    const { id, personId, group, replacedBy } = coverage;
    const again = {
      ...coverage,
      end,
      closureReason: '',
      replacedBy: replacedBy === id ? null : replacedBy,
    };
    const person = draft.get(personKind, personId);
    refuseIf(
      coveragesOf(draft).some(
        (each) =>
          each.id !== id && each.personId === personId && each.group === group && overlaps(each, again),
      ),
      {
        rule: INPUT_RULE,
        message: `${person.name} has since been given this coverage again, so the old one cannot be reopened.`,
      },
    );
    if (person.end)
      draft.warn({ rule: 'CW-29', message: `${person.name} is on file as having left the home.` });
    return putCoverage(again, draft, context);
  });
  const action = draft.get(actionKind, closure.actionId);
  const names = [...new Set(restored.map(({ personId }) => personName(draft, personId)))];
  const about = `${getProgram(program).label} goes on as before for ${listInWords(names)}.`;
  const toldOn = findHeardOn(action, draft);
  const lastDay = action.adverse ? addDays(action.adverse.effective, -1) : closure.lastDay;
  if (toldOn)
    putAction(
      {
        program,
        what: 'correction',
        about,
        sourceId: closureId,
        takesBack: action.id,
        coverageIds: restored.map(({ id }) => id),
        catalogue: 'changes',
        headline: { key: 'takenBack', blanks: { names: { list: names } } },
        sentences: [{ key: why, blanks: { day: { day: toldOn }, lastDay: { day: lastDay } } }],
        basis: basisOf(program, context.today),
      },
      draft,
      context,
    );
  draft.put(actionKind, { ...action, isVoid: true });
  for (const change of changesOf(draft)) {
    const retests = change.retests.map((retest) =>
      retest.found?.finding !== 'stays' && restored.some(({ id }) => id === retest.coverageId)
        ? { ...retest, found: null }
        : retest,
    );
    draft.put(changeKind, { ...change, retests, isVoid: change.sourceId === closureId });
  }
  putComment(comment, draft, context, { linkedId: closureId });
  return draft.put(closureKind, { ...closure, takenBack: context.today });
}

/** For a mistake or new facts. */
export const takeBack = defineCaseCommand({
  name: 'changes.takeBack',
  title: 'Closure taken back',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, closureId: Id, comment: Remarks }),
  decide: (input, draft, context) => takeClosureBack(input, draft, context),
});
