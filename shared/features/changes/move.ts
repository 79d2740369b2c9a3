import {
  addDays,
  addMonths,
  type Day,
  dayInWords,
  firstDayOf,
  lastDayOf,
  Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type CoverageGroup, GroupId, getGroup, getProgram } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import {
  adverseDates,
  type Coverage,
  defineCaseCommand,
  findPeriodEnd,
  personName,
  putAction,
  putCoverage,
  type Sentence,
} from '../cases';
import { putComment } from '../members';
import { checkNotHeld, closable, endCoverage } from './closable';
import { Details } from './closing';
import { type Closure, closureKind } from './closure';
import { findBar, keptBeside } from './other-groups';
import { basisOf, groupRules } from './pack-rules';

const Moving = z.strictObject({
  coverageId: Id,
  group: GroupId,
  /** Null for the month after this one, or after coverage of a set length. */
  from: Month.nullable().default(null),
  details: Details,
});
type Moving = z.infer<typeof Moving>;

/** A group that pays less, or that can need a spenddown. */
export const givesLess = (to: CoverageGroup, from: CoverageGroup): boolean =>
  to.scope === 'limited' || (from.scope === 'full' && to.isMedicallyNeedy && !from.isMedicallyNeedy);

function firstDayFor({ from }: Moving, { begin, end, group }: Coverage, today: Day): Day {
  const day = from
    ? firstDayOf(from)
    : end && groupRules(group, begin).lasts
      ? addDays(end, 1)
      : firstDayOf(monthAfter(today));
  refuseIf(day < firstDayOf(monthOf(begin)), {
    rule: INPUT_RULE,
    field: 'from',
    message: `This coverage only began on ${dayInWords(begin)}.`,
  });
  refuseIf(end !== null && day > addDays(end, 1), {
    rule: 'CW-41',
    field: 'from',
    message: 'This would leave a gap. Choose an earlier month.',
  });
  return day;
}

/** CW-27 and CW-41. The redetermination stays where it was (CW-16). `prefix` is where the form holds these fields. */
export function moveCoverage(moving: Moving, draft: Draft, context: Context, prefix = ''): Closure {
  const { today, standards, newId } = context;
  const field = `${prefix}group`;
  const was =
    closable(draft, today).find(({ id }) => id === moving.coverageId) ??
    refuse({ rule: INPUT_RULE, message: 'This coverage has ended, or is being closed.' });
  const [program, group, name] = [
    getProgram(was.program),
    getGroup(moving.group),
    personName(draft, was.personId),
  ];
  refuseIf(!program.groups.includes(group) || group.id === was.group, {
    rule: INPUT_RULE,
    field,
    message: `Choose another group of ${program.label}.`,
  });
  checkNotHeld(was, draft, today);
  const asked = firstDayFor(moving, was, today);
  const dates = givesLess(group, getGroup(was.group)) ? adverseDates(program, today, standards, asked) : null;
  const begin = dates?.effective ?? asked;
  refuseIf(
    keptBeside([was], draft, begin).some((each) => each.group === group.id),
    {
      rule: 'CW-42',
      field,
      message: `${name} has this group already. Close the other coverage, and this one goes on.`,
    },
  );
  const bar = findBar(group, was, draft, begin);
  if (bar) refuse({ rule: 'CW-41', field, message: `${name} cannot have this group. ${bar}` });
  if (group.isMedicallyNeedy)
    draft.warn({
      rule: 'CW-17',
      message:
        'This covers them with no spenddown. If they have one, close the coverage and open a spenddown.',
    });
  const { lasts } = groupRules(group.id, begin);
  const end = lasts
    ? lastDayOf(addMonths(monthOf(begin), standards.value(lasts, begin) - 1))
    : findPeriodEnd(group.id, begin, standards);
  const [id, lastDay] = [newId(), addDays(begin, -1)];
  endCoverage(was, lastDay, `Moved to ${group.label}`, draft, context);
  const opened = putCoverage(
    { ...was, id: newId(), group: group.id, begin, end, sourceId: id, budgetId: null, closureReason: '' },
    draft,
    context,
  );
  const about = `${name} moves from ${getGroup(was.group).label} to ${group.label}.`;
  const gain = getGroup(was.group).scope === 'full' ? 'moved.full' : 'moved.more';
  refuseIf(dates !== null && !moving.details, {
    rule: 'CW-38',
    field: `${prefix}details`,
    message: 'This gives less, so the notice must say why. Write the reason here.',
  });
  const sentences: Sentence<'changes'>[] = [
    { key: group.scope === 'limited' ? 'moved.limited' : gain, blanks: { group: { group: group.id } } },
    ...(moving.details ? [{ key: 'details', blanks: { details: moving.details } } as const] : []),
    ...(end ? [{ key: 'moved.ends', blanks: { name, day: { day: end } } } as const] : []),
  ];
  const action = putAction(
    {
      program: program.id,
      what: 'change',
      about,
      sourceId: id,
      coverageIds: [opened.id, was.id],
      catalogue: 'changes',
      headline: { key: 'moved', blanks: { name, ...(!dates && { effective: { day: begin } }) } },
      sentences,
      basis: basisOf(program.id, today),
      adverse: dates && { ...dates, ends: [was.id] },
    },
    draft,
    context,
  );
  putComment(`${about} ${moving.details}`.trim(), draft, context, { linkedId: id, isAutomatic: true });
  return draft.put(closureKind, {
    id,
    day: today,
    program: program.id,
    reason: null,
    waiver: null,
    ended: [{ coverageId: was.id, end: was.end }],
    openedId: opened.id,
    lastDay,
    actionId: action.id,
    tested: [],
    sourceId: null,
    takenBack: null,
  });
}

export const moveGroup = defineCaseCommand({
  name: 'changes.moveGroup',
  title: 'Coverage moved to another group',
  permission: 'cases.write',
  input: Moving.extend({ memberId: Id }),
  decide: ({ memberId: _, ...moving }, draft, context) => moveCoverage(moving, draft, context),
});
