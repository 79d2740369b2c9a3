import { addDays, type Day, dayInWords, firstDayOf, latest, monthAfter } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import type { z } from 'zod';
import {
  adverseDates,
  type Coverage,
  defineCaseCommand,
  personName,
  putAction,
  type Sentence,
} from '../cases';
import { putComment } from '../members';
import { endCoverage } from './closable';
import { Closing, checkReason, chosen, testedGroups, waiverBasis } from './closing';
import { CLOSURE_REASONS, type Closure, closureKind } from './closure';
import { closureWords, unsayGoesOn } from './closure-words';
import { coveragesFrom, isMedicaid } from './in-force';
import { basisOf } from './pack-rules';
import { colaCountsFrom, putChange } from './put-change';

/** What another command may add. `sentences` follow the reason in the notice. */
type More = { notBefore?: Day; sourceId?: string; sentences?: Sentence<'changes'>[] };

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
