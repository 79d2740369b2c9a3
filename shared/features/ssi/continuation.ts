import { addDays, Day, dayInWords, formatDay, latest } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { Clock, startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { type CoverageGroup, GroupId, getGroup, getProgram } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import {
  actionKind,
  type Coverage,
  coverageKind,
  defineCaseCommand,
  personName,
  putAction,
  untoldActions,
} from '../cases';
import { findClosureOf, groupRules, holdKind } from '../changes';
import { putComment } from '../members';
import { entriesOf, entryKind } from './entry';

const OptionalDay = Day.nullable().default(null);

const Appeal = z.strictObject({
  /** CW-45: as Social Security judges it. */
  isTimely: z.boolean().default(false),
  proof: requiredText("Social Security's letter or statement that shows the appeal", 200),
  judgeDenied: OptionalDay,
  /** Asked for, or begun by the Council itself. */
  councilBegun: OptionalDay,
  councilDenied: OptionalDay,
});

const Facts = z.strictObject({
  coverageId: Id,
  /** The date on Social Security's notice. */
  noticeDate: Day,
  appeal: Appeal.nullable().default(null),
  /** The best other group that the person fits. */
  otherGroup: GroupId.nullable().default(null),
  /** SSI was restored, or the notice was recorded by mistake. */
  isOver: z.boolean().default(false),
});

/** SSI Medicaid after Social Security has found that the disability ended. */
export const Continuation = Facts.extend({
  id: Id,
  holdId: Id,
  clock: Clock,
  councilClock: Clock.nullable(),
});
export type Continuation = z.infer<typeof Continuation>;

export const continuationKind = defineKind({
  name: 'ssi-continuation',
  format: 1,
  shelf: 'subject',
  schema: Continuation,
  describe: ({ noticeDate }) => `SSI Medicaid continued after the notice of ${formatDay(noticeDate)}`,
});

export const continuationsOf = (records: RecordReader): Continuation[] =>
  records.all(continuationKind).filter(({ isOver }) => !isOver);

/** CW-45: limited coverage, or coverage that can need a spenddown, does not count. */
export const countsAsOther = ({ scope, isMedicallyNeedy }: CoverageGroup): boolean =>
  scope === 'full' && !isMedicallyNeedy;

type Protection = {
  rule: string;
  /** The first day on which the coverage can be closed or moved. Null while an appeal runs. */
  until: Day | null;
  why: string;
};

export function protectionOf({ clock, councilClock, appeal, otherGroup }: Continuation): Protection {
  const days = `SSI Medicaid is protected through ${dayInWords(clock.due)}`;
  const first = (why: string): Protection => ({ rule: 'CW-44', until: clock.due, why });
  const final = (day: Day, why: string): Protection => ({
    rule: 'CW-46',
    until: latest(day, clock.due),
    why,
  });
  if (!appeal) return first(`${days}, and longer only on proof of a timely appeal.`);
  if (!appeal.isTimely) return first(`${days}. Social Security did not take the appeal as timely.`);
  if (otherGroup && countsAsOther(getGroup(otherGroup)))
    return first(`${days}, and then moves to the group "${getGroup(otherGroup).label}".`);
  if (appeal.councilDenied)
    return final(
      appeal.councilDenied,
      `The Appeals Council ended the appeal on ${dayInWords(appeal.councilDenied)}.`,
    );
  if (appeal.councilBegun)
    return {
      rule: 'CW-46',
      until: null,
      why: 'It goes on until the Appeals Council refuses or decides the review.',
    };
  if (councilClock)
    return final(
      addDays(councilClock.due, 1),
      `The judge's decision is final after ${dayInWords(councilClock.due)}, unless the Appeals Council reviews it.`,
    );
  return {
    rule: 'CW-45',
    until: null,
    why: 'It goes on during the appeal, since no other full coverage fits.',
  };
}

function checkDays({ noticeDate, appeal }: z.infer<typeof Facts>, today: Day): void {
  const { judgeDenied = null, councilBegun = null, councilDenied = null } = appeal ?? {};
  const days = {
    noticeDate,
    'appeal.judgeDenied': judgeDenied,
    'appeal.councilBegun': councilBegun,
    'appeal.councilDenied': councilDenied,
  };
  let before: Day | null = noticeDate;
  for (const [field, day] of Object.entries(days)) {
    if (day) {
      refuseIf(day > today, { rule: INPUT_RULE, field, message: 'This day cannot be in the future.' });
      refuseIf(!before || day < before, {
        rule: 'CW-46',
        field,
        message: 'Enter the step before this one, on the same day or earlier.',
      });
    }
    before = day;
  }
}

/** CW-2: a clock stays as it was set until its day is corrected. */
function clockFor(
  rule: Clock['rule'],
  trigger: Day,
  was: Clock | null | undefined,
  linkedId: string,
  draft: Draft,
  context: Context,
): Clock {
  if (was?.trigger === trigger) return was;
  const clock = startClock(rule, trigger, context.standards);
  if (was) {
    const text = `Social Security's date was corrected from ${dayInWords(was.trigger)} to ${dayInWords(trigger)}. Its deadline moves from ${dayInWords(was.due)} to ${dayInWords(clock.due)}.`;
    putComment(text, draft, context, { linkedId, isAutomatic: true });
  }
  return clock;
}

/** A letter that has yet to go is written anew. */
function tell(
  continuation: Continuation,
  isNew: boolean,
  { program, personId }: Coverage,
  draft: Draft,
  context: Context,
): void {
  const { id, clock, isOver } = continuation;
  const untold = untoldActions(draft).filter(({ sourceId }) => sourceId === id);
  for (const action of untold) draft.put(actionKind, { ...action, isVoid: true });
  if (isOver || context.today > clock.due || (!isNew && untold.length === 0)) return;
  putAction(
    {
      program,
      what: 'information',
      about: `SSI Medicaid goes on at least through ${dayInWords(clock.due)}.`,
      sourceId: id,
      catalogue: 'changes',
      headline: { key: 'ssiStopped', blanks: { name: personName(draft, personId) } },
      sentences: [
        { key: 'ssiStopped.text', blanks: { day: { day: clock.due } } },
        { key: 'ssiStopped.appeal' },
      ],
    },
    draft,
    context,
  );
}

/** CW-44 to CW-46. It records the notice, and then each step of the appeal. */
export const recordContinuation = defineCaseCommand({
  name: 'ssi.recordContinuation',
  title: 'Continued coverage recorded',
  permission: 'cases.write',
  input: Facts.extend({ memberId: Id }),
  decide({ memberId: _, ...facts }, draft, context) {
    const { today, newId } = context;
    const { coverageId, noticeDate, appeal, otherGroup, isOver } = facts;
    const coverage = named(draft, coverageKind, coverageId);
    refuseIf(!groupRules(coverage.group, today).isForSsi, {
      rule: 'CW-44',
      field: 'coverageId',
      message: 'This is not SSI Medicaid.',
    });
    refuseIf(
      otherGroup !== null &&
        (otherGroup === coverage.group ||
          !getProgram(coverage.program).groups.includes(getGroup(otherGroup))),
      {
        rule: INPUT_RULE,
        field: 'otherGroup',
        message: 'Choose another group of the same program.',
      },
    );
    checkDays(facts, today);
    const was = continuationsOf(draft).find((each) => each.coverageId === coverageId);
    refuseIf(isOver && !was, { rule: INPUT_RULE, message: 'No continuation is on file to end.' });
    const id = was?.id ?? newId();
    const continuation = draft.put(continuationKind, {
      ...facts,
      id,
      holdId: was?.holdId ?? newId(),
      clock: clockFor('ssi_continue', noticeDate, was?.clock, id, draft, context),
      councilClock: appeal?.judgeDenied
        ? clockFor('ssa_council', appeal.judgeDenied, was?.councilClock, id, draft, context)
        : null,
    });
    const protection = protectionOf(continuation);
    draft.put(holdKind, {
      ...protection,
      id: continuation.holdId,
      coverageId,
      ...(isOver && { until: today, why: 'SSI Medicaid is no longer continued.' }),
    });
    const closure = findClosureOf(coverage, draft);
    if (closure && (isOver || protection.until === null || protection.until > closure.day))
      draft.warn({
        rule: protection.rule,
        message: 'This coverage has been closed or moved, and should go on. Take that back under Changes.',
      });
    if (!was || isOver || protectionOf(was).why !== protection.why)
      putComment(
        isOver
          ? 'The continuation of SSI Medicaid is over.'
          : `Social Security found that disability ended. ${protection.why}`,
        draft,
        context,
        { linkedId: id, isAutomatic: true },
      );
    if (!closure) tell(continuation, !was, coverage, draft, context);
    for (const entry of entriesOf(draft).filter(({ needs }) => needs.includes('continue')))
      draft.put(entryKind, { ...entry, needs: entry.needs.filter((need) => need !== 'continue') });
    return continuation;
  },
});
