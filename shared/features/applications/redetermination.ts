import {
  addMonths,
  type Day,
  firstDayOf,
  formatMonth,
  lastDayOf,
  Month,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { workerKind } from '@shared/kernel/office';
import { getProgram, ProgramId } from '@shared/kernel/packs';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { may } from '@shared/kernel/roles';
import { optionalText, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { type Coverage, coveragesOf, defineCaseCommand, personName, putAction, putCoverage } from '../cases';
import { putComment } from '../members';
import { findCycle, redeterminationAfter, renewable } from './cycle';
import { applicationRules } from './pack-rules';
import { putNote } from './register';
import { checkNoneMissing, missingProofs } from './verification';
import { CATALOGUE } from './words';

const RULE = 'CW-16';

/** `ownerId` is the coverage that proofs for it are asked under. */
export type Redetermination = { program: string; month: Month; ownerId: string };

/** The next one in each program. */
export const redeterminationsOf = (records: RecordReader): Redetermination[] =>
  [...new Set(coveragesOf(records).map(({ program }) => program))].flatMap((program) => {
    const [month, [first]] = [findCycle(program, records), renewable(program, records)];
    return month && first ? { program, month, ownerId: first.id } : [];
  });

/** Work on it begins in the month before. */
export const opensOn = (month: Month): Day => firstDayOf(addMonths(month, -1));

export const isOverdue = (month: Month, day: Day): boolean => day > lastDayOf(month);

const dueIn = (program: string, records: RecordReader): Redetermination =>
  redeterminationsOf(records).find((each) => each.program === program) ??
  refuse({ rule: RULE, message: `Nobody in this case has ${getProgram(program).label} to redetermine.` });

function putCycle(coverages: Coverage[], redetermineIn: Month | null, draft: Draft, context: Context): void {
  for (const coverage of coverages) putCoverage({ ...coverage, redetermineIn }, draft, context);
}

/** For a household that is still eligible. The next one counts from the month that was due, and not from today. */
export const completeRedetermination = defineCaseCommand({
  name: 'applications.redetermine',
  title: 'Redetermination completed',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, program: ProgramId, comment: optionalText(500) }),
  decide({ program, comment }, draft, context) {
    const { today, standards } = context;
    const { month, ownerId } = dueIn(program, draft);
    refuseIf(today < opensOn(month), {
      rule: RULE,
      message: `This is not due until ${formatMonth(month)}. A supervisor can bring it forward.`,
    });
    checkNoneMissing(missingProofs(ownerId, draft), draft);
    let next: Month | null = month;
    do next = redeterminationAfter(program, firstDayOf(next), standards);
    while (next && next <= monthOf(today));
    const renewed = renewable(program, draft);
    const names = [...new Set(renewed.map(({ personId }) => personName(draft, personId)))];
    putCycle(renewed, next, draft, context);
    const about = `${getProgram(program).label} redetermined: still eligible.`;
    const when = `It was due in ${formatMonth(month)}${isOverdue(month, today) ? ', and was overdue' : ''}.`;
    putNote(`${about} ${when} ${comment}`, ownerId, draft, context);
    putAction(
      {
        program,
        what: 'renewal',
        about,
        sourceId: ownerId,
        coverageIds: renewed.map(({ id }) => id),
        catalogue: CATALOGUE,
        headline: { key: 'renewed' },
        sentences: [
          { key: 'renewed.text', blanks: { names: { list: names } } },
          ...(next ? [{ key: 'redetermine' as const, blanks: { month: { month: next } } }] : []),
        ],
        basis: applicationRules(program, today).basis,
      },
      draft,
      context,
    );
    return next;
  },
});

/** A supervisor enters it, and names the worker who agreed. */
export const advanceRedetermination = defineCaseCommand({
  name: 'applications.advanceRedetermination',
  title: 'Redetermination brought forward',
  permission: 'cases.approve',
  input: z.strictObject({
    memberId: Id,
    program: ProgramId,
    month: Month,
    workerId: Id,
    comment: requiredText('the reason', 500),
  }),
  decide({ program, month, workerId, comment }, draft, context) {
    const was = dueIn(program, draft);
    refuseIf(month >= was.month || month < monthOf(context.today), {
      rule: RULE,
      field: 'month',
      message: `Choose this month or a later one, before ${formatMonth(was.month)}.`,
    });
    const worker = named(draft, workerKind, workerId);
    refuseIf(!worker.active || !may(worker, 'cases.write'), {
      rule: RULE,
      field: 'workerId',
      message: 'Choose a worker who does casework.',
    });
    putCycle(renewable(program, draft), month, draft, context);
    const moved = `from ${formatMonth(was.month)} to ${formatMonth(month)}`;
    const text = `Redetermination of ${getProgram(program).label} brought forward ${moved}, as agreed with ${worker.name}. ${comment}`;
    putComment(text, draft, context, { linkedId: was.ownerId });
  },
});
