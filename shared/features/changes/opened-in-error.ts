import { dayInWords } from '@shared/kernel/calendar';
import { lastTriggerBefore } from '@shared/kernel/deadlines';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { applicationKind } from '../applications';
import {
  actionsOf,
  type CaseAction,
  type Coverage,
  coveragesOf,
  defineCaseCommand,
  deniesSomeone,
  isTold,
  OPENED_IN_ERROR,
  personName,
  putAction,
  putCoverage,
} from '../cases';
import { putComment } from '../members';
import { checkNotHeld } from './closable';
import { findClosureOf } from './closure';
import {
  Correcting,
  isPromised,
  noticesOf,
  toCorrect,
  warnOfNotice,
  warnOfPastDays,
  withdrawTodays,
} from './correctable';
import { coverageLabel } from './in-force';
import { basisOf } from './pack-rules';

/** A cancellation must not leave untold what was told, or was to be, only along with this coverage. */
function checkNothingGoesUntold(was: Coverage, records: RecordReader): void {
  const field = 'coverageId';
  refuseIf(
    noticesOf(was, records).some(({ covers }) => covers.some(({ followedBy }) => followedBy === was.id)),
    {
      rule: 'AN-9',
      field,
      message:
        'The household was told that this follows earlier coverage with no gap, and not that the earlier coverage ends. Close this coverage instead.',
    },
  );
  const others = coveragesOf(records).filter(({ id }) => id !== was.id);
  const hasNoOther = ({ coverageIds }: CaseAction): boolean =>
    coverageIds.includes(was.id) && !others.some(({ id }) => coverageIds.includes(id));
  refuseIf(
    actionsOf(records).some(
      (each) => deniesSomeone(each, records) && hasNoOther(each) && !isTold(each, records),
    ),
    {
      rule: 'CW-38',
      field,
      message:
        'Its notice also tells why someone else is not covered. Take the decision back instead, and decide again.',
    },
  );
}

/** AN-7: once it is promised, only coverage that is far enough ahead for an advance notice can be taken away whole. */
export const markOpenedInError = defineCaseCommand({
  name: 'changes.markOpenedInError',
  title: 'Coverage marked as opened in error',
  permission: 'cases.write',
  input: Correcting,
  decide({ coverageId, comment }, draft, context) {
    const { today, standards } = context;
    const was = toCorrect(coverageId, draft);
    const { program, begin, personId, sourceId } = was;
    const name = personName(draft, personId);
    refuseIf(findClosureOf(was, draft) !== undefined, {
      rule: INPUT_RULE,
      field: 'coverageId',
      message: 'This coverage has been closed or moved. Take that back first.',
    });
    checkNotHeld(was, draft, today);
    withdrawTodays(was, draft, context);
    checkNothingGoesUntold(was, draft);
    const mailBy = isPromised(was, draft)
      ? lastTriggerBefore(begin, getProgram(program).notice, standards)
      : null;
    refuseIf(mailBy !== null && mailBy < today, {
      rule: 'AN-7',
      field: 'coverageId',
      message: `The household was told of coverage from ${dayInWords(begin)}, and advance notice cannot be given before then. Close the coverage instead. If that notice has not been mailed, withdraw it first.`,
    });
    warnOfNotice(was, draft);
    warnOfPastDays(was, draft, today);
    const coverage = putCoverage(
      { ...was, replacedBy: was.id, closureReason: OPENED_IN_ERROR },
      draft,
      context,
    );
    const isLeftOut = !coveragesOf(draft).some(
      (each) => each.personId === personId && each.sourceId === sourceId,
    );
    if (!mailBy && isLeftOut && draft.find(applicationKind, sourceId ?? ''))
      draft.warn({
        rule: 'CW-38',
        message: `No notice will say why ${name} is not covered. If ${name} did apply, take the decision back instead, and decide again.`,
      });
    const about = `${coverageLabel(was, draft)} was opened in error.`;
    putAction(
      {
        program,
        what: 'correction',
        about,
        sourceId,
        coverageIds: [coverageId],
        catalogue: 'changes',
        formerBegin: begin,
        headline: null,
        sentences: [{ key: 'details', blanks: { details: comment } }],
        basis: basisOf(program, today),
        adverse: mailBy ? { effective: begin, mailBy, ends: [coverageId] } : null,
      },
      draft,
      context,
    );
    putComment(`${about} ${comment}`, draft, context, { linkedId: coverageId });
    return coverage;
  },
});
