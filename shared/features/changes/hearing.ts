import { addDays, Day, dayInWords, formatDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import type { TaskSource } from '@shared/kernel/task';
import { z } from 'zod';
import { actionKind, coverageKind, defineCaseCommand, findToldOn } from '../cases';
import { putComment } from '../members';
import { appealDeadline, continuationDeadline } from '../notices';
import { keyOf } from './change';
import { closable } from './closable';
import { closeCoverage } from './close';
import { Details } from './closing';
import { type Closure, closureKind, lastDayCovered } from './closure';
import { moveCoverage } from './move';
import { takeClosureBack } from './take-back';

const RULE = 'AN-27';

export const HEARING_OUTCOMES = {
  upheld: "The office's action was upheld",
  reversed: 'The household won',
  withdrawn: 'The request was withdrawn or dismissed',
} as const;
const Outcome = keyOf(HEARING_OUTCOMES, 'Choose how it ended.');

/** An appeal of a closure or a move. */
const Hearing = z.strictObject({
  id: Id,
  closureId: Id,
  requested: Day,
  /** Whether the closure was taken back until the decision. */
  isContinued: z.boolean(),
  decided: z.strictObject({ day: Day, outcome: Outcome }).nullable(),
});
type Hearing = z.infer<typeof Hearing>;

export const hearingKind = defineKind({
  name: 'case-hearing',
  format: 1,
  shelf: 'subject',
  schema: Hearing,
  describe: ({ requested }) => `Hearing asked for on ${formatDay(requested)}`,
});

export const findHearingOf = ({ id }: Closure, records: RecordReader): Hearing | undefined =>
  records.all(hearingKind).find(({ closureId }) => closureId === id);

const findNoticeDate = ({ actionId }: Closure, records: RecordReader): Day | undefined =>
  findToldOn(records.get(actionKind, actionId), records);

export const isAppealable = (closure: Closure, records: RecordReader): boolean =>
  !closure.takenBack && !findHearingOf(closure, records) && findNoticeDate(closure, records) !== undefined;

function checkDay(day: Day, first: Day, today: Day, field: string): void {
  refuseIf(day < first || day > today, {
    rule: INPUT_RULE,
    field,
    message: `Enter a day from ${dayInWords(first)} to today.`,
  });
}

export const requestHearing = defineCaseCommand({
  name: 'changes.requestHearing',
  title: 'Hearing asked for',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    closureId: Id,
    requested: Day,
    declinesBenefits: z.boolean().default(false),
  }),
  decide({ closureId, requested, declinesBenefits }, draft, context) {
    const { today, standards } = context;
    const closure = named(draft, closureKind, closureId);
    const noticeDate =
      (isAppealable(closure, draft) ? findNoticeDate(closure, draft) : undefined) ??
      refuse({
        rule: RULE,
        message: 'A hearing is asked for once, on an action that stands and whose notice has been issued.',
      });
    checkDay(requested, noticeDate, today, 'requested');
    const { pack } = getProgram(closure.program);
    const appealBy = appealDeadline(noticeDate, standards, pack);
    const continueBy = continuationDeadline(
      noticeDate,
      addDays(lastDayCovered(closure, draft), 1),
      standards,
      pack,
    );
    if (requested > appealBy)
      draft.warn({
        rule: RULE,
        field: 'requested',
        message: `The last day to ask was ${dayInWords(appealBy)}. The hearing office decides whether to hear it.`,
      });
    const isContinued = requested <= continueBy && !declinesBenefits;
    const benefits = isContinued
      ? 'Benefits go on as before until it is decided.'
      : requested > continueBy
        ? `Benefits do not go on: the last day for that was ${dayInWords(continueBy)}.`
        : 'The household asked that benefits not go on meanwhile.';
    const comment = `A hearing was asked for on ${dayInWords(requested)}. ${benefits}`;
    if (isContinued) takeClosureBack({ closureId, comment }, draft, context, 'hearing.continued');
    else putComment(comment, draft, context, { linkedId: closureId, isAutomatic: true });
    return draft.put(hearingKind, { id: context.newId(), closureId, requested, isContinued, decided: null });
  },
});

/** With a new advance notice, so no day that was given during the appeal is taken away. */
function actAgain(closure: Closure, details: string, draft: Draft, context: Context): void {
  const { program, reason, openedId, ended, tested } = closure;
  const coverageIds = closable(draft, context.today).flatMap(({ id }) =>
    ended.some(({ coverageId }) => coverageId === id) ? id : [],
  );
  const [coverageId] = coverageIds;
  if (!coverageId) return;
  if (!reason) {
    const { group } = draft.get(coverageKind, openedId ?? '');
    moveCoverage({ coverageId, group, from: null, details }, draft, context);
    return;
  }
  const found = [...new Set(tested.map(({ personId }) => personId))].map((personId) => ({
    personId,
    groups: tested.flatMap((each) => (each.personId === personId ? each.group : [])),
  }));
  closeCoverage({ program, coverageIds, reason, details, tested: found }, draft, context, {
    sentences: [{ key: 'hearing.over' }],
  });
}

export const decideHearing = defineCaseCommand({
  name: 'changes.decideHearing',
  title: "Hearing's outcome recorded",
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    hearingId: Id,
    day: Day,
    outcome: Outcome,
    /** False where the household has become eligible again meanwhile. */
    actsAgain: z.boolean().default(true),
    details: Details,
  }),
  decide({ hearingId, day, outcome, actsAgain, details }, draft, context) {
    const hearing = named(draft, hearingKind, hearingId);
    refuseIf(hearing.decided !== null, {
      rule: INPUT_RULE,
      message: 'This hearing has its outcome already.',
    });
    checkDay(day, hearing.requested, context.today, 'day');
    const closure = draft.get(closureKind, hearing.closureId);
    const comment = `The hearing ended on ${dayInWords(day)}. ${HEARING_OUTCOMES[outcome]}.`;
    if (outcome === 'reversed' && !closure.takenBack)
      takeClosureBack({ closureId: closure.id, comment }, draft, context);
    else putComment(comment, draft, context, { linkedId: closure.id, isAutomatic: true });
    if (outcome !== 'reversed' && hearing.isContinued && actsAgain)
      actAgain(closure, details, draft, context);
    return draft.put(hearingKind, { ...hearing, decided: { day, outcome } });
  },
});

export const openHearings = (records: RecordReader): Hearing[] =>
  records.all(hearingKind).filter(({ decided }) => !decided);

export const hearingTasks: TaskSource = (records) =>
  openHearings(records).map(({ requested, isContinued }) => ({
    group: 'Hearings to follow',
    rule: RULE,
    text: `Record the outcome of the hearing that was asked for on ${dayInWords(requested)}.${isContinued ? ' Benefits go on until then.' : ''}`,
    due: null,
    place: 'case/changes',
  }));
