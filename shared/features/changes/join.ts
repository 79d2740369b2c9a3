import { type Day, dayInWords, firstDayOf, latest, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import {
  type CoverageGroup,
  GroupId,
  getProgram,
  PROGRAMS,
  type Program,
  ProgramId,
} from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import {
  defineCaseCommand,
  NewPerson,
  type Person,
  personKind,
  putAction,
  putCoverage,
  putPerson,
} from '../cases';
import { type CaseChange, ChangeFacts, changeKind, standingChange } from './change';
import { findClosureOf } from './closure';
import { effectOn } from './effects';
import { coveragesFrom } from './in-force';
import { basisOf, groupRules } from './pack-rules';
import { checkDates } from './put-change';

export const Joining = z.strictObject({
  person: NewPerson.nullable().default(null),
  /** Of cash and SNAP. A newborn is added to all. */
  programs: z.array(ProgramId).max(20).default([]),
  /** For someone who joined, and whom the worker has found eligible for Medicaid. */
  group: GroupId.nullable().default(null),
});
type Joining = z.infer<typeof Joining>;

/** The programs that someone can be added to without an application. */
export function joinable(records: RecordReader, today: Day): Program[] {
  const open = coveragesFrom(records, today).filter((each) => !findClosureOf(each, records));
  return PROGRAMS.filter(({ id, kind }) => kind !== 'general' && open.some(({ program }) => program === id));
}

/** The redetermination is the household's (CW-16). */
function cover(
  person: Person,
  program: Program,
  group: CoverageGroup,
  begin: Day,
  sourceId: string,
  draft: Draft,
  context: Context,
): void {
  const { today, newId } = context;
  const others = coveragesFrom(draft, today).filter((each) => each.program === program.id);
  if (others.some(({ personId }) => personId === person.id)) return;
  const [redetermineIn = null] = others.flatMap((each) => each.redetermineIn ?? []).sort();
  const { id } = putCoverage(
    {
      id: newId(),
      personId: person.id,
      program: program.id,
      group: group.id,
      begin,
      sourceId,
      redetermineIn,
    },
    draft,
    context,
  );
  putAction(
    {
      program: program.id,
      what: 'approval',
      about: `${person.name} is added to ${program.label}.`,
      sourceId,
      catalogue: 'changes',
      ...(program.kind === 'medicaid'
        ? { coverageIds: [id], headline: null, sentences: [{ key: 'added.noForm' }] }
        : {
            headline: { key: 'added', blanks: { name: person.name } },
            sentences: [{ key: 'added.from', blanks: { day: { day: begin } } }],
          }),
      basis: basisOf(program.id, today),
    },
    draft,
    context,
  );
}

const withStepDone = (change: CaseChange, today: Day): CaseChange => ({
  ...change,
  steps: change.steps.map((step) =>
    step.name === 'add-newborn' || step.name === 'add-person' ? { ...step, done: today } : step,
  ),
});

/** CW-32 */
export function addNewborn(change: CaseChange, child: NewPerson, draft: Draft, context: Context): CaseChange {
  const { today } = context;
  refuseIf(child.birthDate !== change.occurred, {
    rule: 'CW-32',
    field: 'person.memberId',
    message: `${child.name} was born on ${dayInWords(child.birthDate)}, and this birth was on ${dayInWords(change.occurred)}.`,
  });
  const person = putPerson(child, draft, context);
  for (const program of joinable(draft, today)) {
    const group = program.groups.find(
      ({ id }) => program.kind !== 'medicaid' || groupRules(id, today).isForNewborns,
    );
    if (group) cover(person, program, group, person.birthDate, change.id, draft, context);
    else
      draft.warn({
        rule: 'CW-32',
        message: `No group of ${program.label} on file is for newborns, so this gives the baby no coverage in it.`,
      });
  }
  return draft.put(changeKind, withStepDone(change, today));
}

/** CW-28. Cash and SNAP wait for `conditionsMet`, and Medicaid does not. */
export function addJoiner(
  change: CaseChange,
  { programs, group }: Omit<Joining, 'person'>,
  draft: Draft,
  context: Context,
): CaseChange {
  const { id, occurred, conditionsMet } = change;
  const [person, open] = [draft.get(personKind, change.personId ?? ''), joinable(draft, context.today)];
  if (group) {
    const program = open.find(
      ({ kind, groups }) => kind === 'medicaid' && groups.some((each) => each.id === group),
    );
    const chosen = program?.groups.find((each) => each.id === group);
    if (!program || !chosen || !canJoin(chosen, context.today))
      refuse({
        rule: INPUT_RULE,
        field: 'group',
        message: 'Nobody can be added to this group without an application.',
      });
    cover(
      person,
      program,
      chosen,
      latest(firstDayOf(monthOf(occurred)), person.birthDate),
      id,
      draft,
      context,
    );
  }
  if (!conditionsMet) return change;
  for (const program of open.filter((each) => each.kind !== 'medicaid' && programs.includes(each.id)))
    for (const only of program.groups)
      cover(person, program, only, latest(occurred, conditionsMet), id, draft, context);
  const effects = change.effects.map((effect) => {
    const program = getProgram(effect.program);
    if (program.kind === 'medicaid') return effect;
    if (programs.includes(program.id)) return effectOn(program, change, context);
    return {
      ...effect,
      effective: null,
      reasons: [{ rule: 'CW-28', text: `${person.name} is not added to this program.` }],
    };
  });
  return draft.put(changeKind, { ...withStepDone(change, context.today), effects });
}

/** The others need a spenddown, Social Security's word, or coverage to follow on from. */
export function canJoin({ id, isMedicallyNeedy, isPresumptive }: CoverageGroup, day: Day): boolean {
  const { lasts, isForSsi } = groupRules(id, day);
  return !isPresumptive && !isMedicallyNeedy && !lasts && !isForSsi;
}

/** For a birth or an arrival that was recorded before the person could be added. */
export const addToBenefits = defineCaseCommand({
  name: 'changes.addToBenefits',
  title: 'Person added to the benefits',
  permission: 'cases.write',
  input: Joining.extend({ memberId: Id, changeId: Id, conditionsMet: ChangeFacts.shape.conditionsMet }),
  decide({ changeId, person, conditionsMet, ...joining }, draft, context) {
    const change = standingChange(draft, changeId);
    const isAwaited = change.steps.some(
      ({ name, done }) => !done && (name === 'add-newborn' || name === 'add-person'),
    );
    refuseIf(!isAwaited, { rule: INPUT_RULE, message: 'This change has nobody left to add.' });
    if (change.type === 'birth')
      return addNewborn(
        change,
        person ?? refuse({ rule: INPUT_RULE, field: 'person.memberId', message: 'Choose the child.' }),
        draft,
        context,
      );
    refuseIf(!conditionsMet, {
      rule: INPUT_RULE,
      field: 'conditionsMet',
      message: 'Enter the day on which the last condition was met.',
    });
    checkDates({ ...change, conditionsMet }, context.today);
    return addJoiner({ ...change, conditionsMet }, joining, draft, context);
  },
});
