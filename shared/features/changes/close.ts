import { addDays, type Day, dayInWords, firstDayOf, latest, monthAfter } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { GroupId, getProgram, ProgramId } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { listInWords, optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import {
  adverseDates,
  type Coverage,
  coveragesOf,
  defineCaseCommand,
  personName,
  putAction,
  putCoverage,
  type Sentence,
} from '../cases';
import { putComment } from '../members';
import { isInpatient } from './change';
import {
  CLOSURE_REASONS,
  type Closure,
  ClosureReason,
  closureKind,
  findClosureOf,
  holdKind,
  reasonsFor,
} from './closure';
import { closureWords, unsayGoesOn } from './closure-words';
import { coverageLabel, coveragesFrom, isMedicaid } from './in-force';
import { otherGroups } from './other-groups';
import { basisOf, groupRules, Waiver, waiversOf } from './pack-rules';
import { colaCountsFrom, putChange } from './put-change';

export const Details = optionalText(400);

const Closing = z.strictObject({
  program: ProgramId,
  /** Null for all of the program's. */
  coverageIds: z.array(Id).max(100).nullable().default(null),
  reason: ClosureReason,
  /** For the notice. */
  details: Details,
  basis: optionalText(200),
  waiver: Waiver.nullable().default(null),
  /** CW-40: by person, the groups that the worker has tested and found not to fit. */
  tested: z
    .array(z.strictObject({ personId: Id, groups: z.array(GroupId).max(100) }))
    .max(100)
    .default([]),
  /** CW-42: whether the record is enough for SNAP to carry on. */
  isEnoughForSnap: z.boolean().default(true),
});
type Closing = z.infer<typeof Closing>;

/** What another command may add. `sentences` follow the reason in the notice. */
type More = { notBefore?: Day; sourceId?: string; sentences?: Sentence<'changes'>[] };

/** What can still be closed or moved. Coverage of a set length stays here until its end has been dealt with. */
export function closable(records: RecordReader, today: Day): Coverage[] {
  const all = coveragesOf(records);
  const awaitsClosure = ({ id, group, personId, program, begin }: Coverage): boolean =>
    groupRules(group, begin).lasts !== undefined &&
    !all.some(
      (each) =>
        each.id !== id && each.personId === personId && each.program === program && each.begin > begin,
    );
  return all.filter(
    (each) => !findClosureOf(each, records) && ((each.end ?? today) >= today || awaitsClosure(each)),
  );
}

export function checkNotHeld(coverage: Coverage, records: RecordReader, today: Day): void {
  for (const { coverageId, until, rule, why } of records.all(holdKind))
    refuseIf(coverageId === coverage.id && (until === null || today < until), {
      rule,
      message: `${coverageLabel(coverage, records)} cannot be closed or moved ${until ? `before ${dayInWords(until)}` : 'yet'}. ${why}`,
    });
}

/** Coverage that would not have begun by then never counts. */
export function endCoverage(
  coverage: Coverage,
  end: Day,
  closureReason: string,
  draft: Draft,
  context: Context,
): void {
  putCoverage(
    { ...coverage, closureReason, ...(coverage.begin > end ? { replacedBy: coverage.id } : { end }) },
    draft,
    context,
  );
}

function chosen({ program, coverageIds }: Closing, records: RecordReader, today: Day): Coverage[] {
  const open = closable(records, today).filter((each) => each.program === program);
  refuseIf(open.length === 0, {
    rule: INPUT_RULE,
    field: 'program',
    message: `Nobody has ${getProgram(program).label} left to close.`,
  });
  const closing = open.filter(({ id }) => coverageIds?.includes(id) ?? true);
  refuseIf(closing.length === 0 || closing.length < new Set(coverageIds).size, {
    rule: INPUT_RULE,
    field: 'coverageIds',
    message: 'Choose whose coverage ends, from what is still open.',
  });
  return closing;
}

function checkReason(
  { program, reason, details }: Closing,
  closing: Coverage[],
  records: RecordReader,
  today: Day,
): void {
  const refuseReason = (isWrong: boolean, rule: string, message: string): void =>
    refuseIf(isWrong, { rule, field: 'reason', message });
  refuseReason(
    !reasonsFor(getProgram(program)).includes(reason),
    INPUT_RULE,
    'This program is not closed for that reason.',
  );
  for (const coverage of closing) {
    const [name, { ignoresIncome }] = [
      personName(records, coverage.personId),
      groupRules(coverage.group, today),
    ];
    refuseReason(
      ignoresIncome && (reason === 'income' || reason === 'cola'),
      'CW-33',
      `A change of income does not end the coverage that ${name} has for pregnancy.`,
    );
    refuseReason(
      reason === 'age' && isMedicaid(coverage) && isInpatient(coverage.personId, records),
      'CW-34',
      `${name} is an inpatient, and stays covered until discharge. Record the discharge first.`,
    );
    refuseReason(
      reason === 'period-over' && coverage.end === null,
      'CW-41',
      `The coverage of ${name} has no set length.`,
    );
    if (!CLOSURE_REASONS[reason].endsAll) checkNotHeld(coverage, records, today);
  }
  refuseIf(reason === 'other' && !details, {
    rule: 'CW-38',
    field: 'details',
    message: 'The notice must give a specific reason. Write it here.',
  });
}

/** CW-39: the rule that allows the waiver. */
function waiverBasis({ program, reason, waiver }: Closing, today: Day): string {
  if (!waiver) return '';
  const row = waiversOf(program, today).find(
    (each) => each.waiver === waiver && waiver === CLOSURE_REASONS[reason].waiver,
  );
  const message = `${getProgram(program).label} does not waive the wait for this. Close it with advance notice.`;
  return row?.basis ?? refuse({ rule: 'CW-39', field: 'waiver', message });
}

function testedGroups(
  { reason, tested }: Closing,
  closing: Coverage[],
  records: RecordReader,
  day: Day,
): Closure['tested'] {
  if (CLOSURE_REASONS[reason].endsAll) return [];
  const groups = otherGroups(closing, records, day);
  const left = groups.filter(
    ({ personId, group, why }) =>
      !why && !tested.some((each) => each.personId === personId && each.groups.includes(group)),
  );
  const names = listInWords([...new Set(left.map(({ personId }) => personName(records, personId)))]);
  refuseIf(left.length > 0, {
    rule: 'CW-40',
    message: `Test ${names} for every other group before closing: ${left.length} to go. If one fits, move the coverage to it.`,
  });
  return groups;
}

/** CW-37 and CW-41: the first day without coverage, and the wait that goes before it. */
export function closureDates(
  { program, reason, waiver }: Pick<Closing, 'program' | 'reason' | 'waiver'>,
  closing: readonly Coverage[],
  { today, standards }: Pick<Context, 'today' | 'standards'>,
  notBefore = today,
): { effective: Day; mailBy: Day | null } {
  if (waiver) return { effective: latest(firstDayOf(monthAfter(today)), notBefore), mailBy: null };
  const { effective } = adverseDates(getProgram(program), today, standards, notBefore);
  const later = closing.flatMap(({ group, end }) => {
    if (reason === 'cola') return colaCountsFrom(group, effective);
    return reason === 'period-over' && end ? addDays(end, 1) : [];
  });
  return adverseDates(getProgram(program), today, standards, latest(effective, ...later));
}

/** Closes coverage in one program within a command, with its notice (CW-37 to CW-42). */
export function closeCoverage(
  given: z.input<typeof Closing>,
  draft: Draft,
  context: Context,
  more: More = {},
): Closure {
  const { today, newId } = context;
  const input = Closing.parse(given);
  const { program, reason, details, waiver } = input;
  const closing = chosen(input, draft, today);
  checkReason(input, closing, draft, today);
  const basis = [input.basis || basisOf(program, today), waiverBasis(input, today)]
    .filter(Boolean)
    .join('; ');
  const { effective, mailBy } = closureDates(input, closing, context, more.notBefore);
  const [id, lastDay, { label }] = [newId(), addDays(effective, -1), CLOSURE_REASONS[reason]];
  const tested = testedGroups(input, closing, draft, effective);
  const names = [...new Set(closing.map(({ personId }) => personName(draft, personId)))];
  const about = `${getProgram(program).label} ends for ${listInWords(names)}: ${label.charAt(0).toLowerCase()}${label.slice(1)}.`;
  const words = closureWords(
    { ...input, closing, effective, wasTested: tested.length > 0 },
    more.sentences ?? [],
    draft,
  );
  unsayGoesOn(getProgram(program), draft);
  for (const coverage of closing) {
    const isShorter = coverage.end !== null && coverage.end < lastDay;
    const isLengthened = isShorter && reason === 'period-over';
    if (isLengthened)
      draft.warn({
        rule: 'CW-37',
        message: `The notice is late, so coverage runs on through ${dayInWords(lastDay)}.`,
      });
    else
      refuseIf(isShorter && closing.every(({ end }) => end !== null && end < lastDay), {
        rule: 'CW-41',
        message: `This coverage ends by itself before a closure could take effect on ${dayInWords(effective)}.`,
      });
    if (!isShorter || isLengthened) endCoverage(coverage, lastDay, label, draft, context);
  }
  const action = putAction(
    {
      program,
      what: 'closure',
      about,
      sourceId: id,
      coverageIds: closing.map((each) => each.id),
      ...words,
      basis,
      adverse: mailBy ? { effective, mailBy, ends: closing.map((each) => each.id) } : null,
    },
    draft,
    context,
  );
  const closure = draft.put(closureKind, {
    id,
    day: today,
    program,
    reason,
    waiver,
    ended: closing.map(({ id: coverageId, end }) => ({ coverageId, end })),
    openedId: null,
    lastDay,
    actionId: action.id,
    tested,
    sourceId: more.sourceId ?? null,
    takenBack: null,
  });
  putComment(`${about} ${details}`.trim(), draft, context, { linkedId: id, isAutomatic: true });
  const left = coveragesFrom(draft, effective);
  if (
    getProgram(program).kind === 'cash' &&
    !left.some((each) => each.program === program) &&
    left.some(isMedicaid)
  )
    putChange({ type: 'cash-closed', occurred: today, learned: today, source: 'agency' }, draft, context, id);
  return closure;
}

export const close = defineCaseCommand({
  name: 'changes.close',
  title: 'Coverage closed',
  permission: 'cases.write',
  input: Closing.extend({ memberId: Id }),
  decide: ({ memberId: _, ...closing }, draft, context) => closeCoverage(closing, draft, context),
});
