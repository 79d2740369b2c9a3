import {
  addDays,
  type Day,
  dayInWords,
  dayOf,
  LATEST_YEAR,
  lastDayOf,
  latest,
  monthOf,
  yearOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { DeadlineName } from '@shared/kernel/deadline-rules';
import { startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { getProgram, type Program } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import type { z } from 'zod';
import { namedPerson } from '../cases';
import { putComment } from '../members';
import {
  type CaseChange,
  ChangeFacts,
  type ChangeType,
  changeKind,
  changeLabel,
  type Retest,
  type Step,
  type StepName,
} from './change';
import { effectOn, lateInWords } from './effects';
import { coveragesFrom, isMedicaid, programsFrom } from './in-force';
import { groupRules, runsClock } from './pack-rules';

const OF_INCOME: readonly ChangeType[] = ['income', 'new-job', 'cola', 'lump-sum'];
/** They concern one person, and leave the others' eligibility as it was. */
const OF_ONE: readonly ChangeType[] = ['age-limit', 'discharged'];

/** CW-33: the first day, from `day` on, on which a group counts Social Security's yearly rise. */
export function colaCountsFrom(group: string, day: Day): Day {
  const { ignoresColaThrough: month } = groupRules(group, day);
  return month ? latest(day, addDays(lastDayOf(monthOf(dayOf(yearOf(day), month, 1))), 1)) : day;
}

function retestsFor(
  { type, personId, occurred, isInpatient }: ChangeFacts,
  records: RecordReader,
  today: Day,
): Retest[] {
  if (type === 'payee' || isInpatient) return [];
  return coveragesFrom(records, today)
    .filter(isMedicaid)
    .filter((coverage) => !OF_ONE.includes(type) || coverage.personId === personId)
    .filter(({ group }) => !(OF_INCOME.includes(type) && groupRules(group, today).ignoresIncome))
    .map(({ id, group }) => ({
      coverageId: id,
      from: type === 'cola' ? latest(today, colaCountsFrom(group, occurred)) : today,
      found: null,
    }));
}

/** The date of a change that a step's clock runs from. The shelter form's runs from its letter. */
export const TRIGGERS: Partial<Record<StepName, 'occurred' | 'learned'>> = {
  'add-newborn': 'learned',
  'report-job': 'occurred',
  'report-absence': 'occurred',
  incapacity: 'occurred',
};

export const openStep = (name: StepName): Step => ({ name, clock: null, done: null });

function stepsFor(
  facts: ChangeFacts,
  programs: Program[],
  records: RecordReader,
  { today, standards }: Context,
): Step[] {
  const has = (kind: Program['kind']): boolean => programs.some((each) => each.kind === kind);
  const timed = (name: StepName, rule: DeadlineName, done: Day | null = null): Step[] => {
    const field = TRIGGERS[name];
    const trigger = field ? facts[field] : today;
    return programs.some(({ id }) => runsClock(rule, id, trigger))
      ? [{ name, clock: startClock(rule, trigger, standards), done }]
      : [];
  };
  const restsOnDeprivation = coveragesFrom(records, today).some(
    ({ group }) => groupRules(group, today).restsOnDeprivation,
  );
  switch (facts.type) {
    case 'birth':
      return [timed('add-newborn', 'newborn_add')[0] ?? openStep('add-newborn')];
    case 'joined':
      return has('cash') || has('food') ? [openStep('add-person')] : [];
    case 'new-job':
      return timed('report-job', 'new_job', facts.reported);
    case 'child-absent':
      return timed('report-absence', 'child_absent', facts.reported);
    case 'address':
      return has('food') ? timed('shelter-form', 'shelter_form') : [];
    case 'parent-returned':
      return restsOnDeprivation ? [...timed('incapacity', 'incapacity'), openStep('application')] : [];
    case 'deprivation':
      return restsOnDeprivation ? [openStep('application')] : [];
    default:
      return [];
  }
}

export function checkDates({ occurred, learned, reported, conditionsMet }: ChangeFacts, today: Day): void {
  refuseIf(occurred > today, {
    rule: 'CW-27',
    field: 'occurred',
    message: 'This has not happened yet. Enter it as an expected change.',
  });
  for (const [field, day] of Object.entries({ learned, reported, conditionsMet }))
    refuseIf((day ?? today) > today, {
      rule: INPUT_RULE,
      field,
      message: 'This day cannot be in the future.',
    });
  refuseIf(reported !== null && reported < learned, {
    rule: INPUT_RULE,
    field: 'learned',
    message: 'The office knew of it once the client had reported it. Enter that day, or an earlier one.',
  });
}

/** Records a change within a command: when it reaches each open program, its clocks, and whose Medicaid to test again. */
export function putChange(
  given: z.input<typeof ChangeFacts>,
  draft: Draft,
  context: Context,
  sourceId: string | null = null,
): CaseChange {
  const { today, newId } = context;
  const facts = ChangeFacts.parse(given);
  checkDates(facts, today);
  const { lumpSum, occurred } = facts;
  refuseIf(lumpSum !== null && lumpSum.amount / lumpSum.level > (LATEST_YEAR - yearOf(occurred)) * 12, {
    rule: 'CW-36',
    field: 'lumpSum.amount',
    message: 'This would last beyond the calendar. Check the amount and the payment level.',
  });
  if (facts.personId) namedPerson(draft, facts.personId);
  const programs = programsFrom(draft, today);
  const reaches = ({ id, kind }: Program): boolean => {
    if (facts.type === 'cash-closed') return kind === 'medicaid';
    if (facts.type !== 'left' || kind === 'medicaid') return true;
    return coveragesFrom(draft, today).some(
      ({ program, personId }) => program === id && personId === facts.personId,
    );
  };
  const change = draft.put(changeKind, {
    ...facts,
    id: newId(),
    entered: today,
    sourceId,
    effects: programs.filter(reaches).map((program) => effectOn(program, facts, context)),
    steps: stepsFor(facts, programs, draft, context),
    retests: retestsFor(facts, draft, today),
    isVoid: false,
  });
  for (const { program, late } of change.effects)
    if (late) draft.warn({ rule: 'CW-27', message: `${getProgram(program).label}: ${lateInWords(late)}` });
  const text = `${changeLabel(change, draft)}. The office learned of it on ${dayInWords(facts.learned)}.`;
  putComment(text, draft, context, { linkedId: change.id, occurred: facts.occurred, isAutomatic: true });
  return change;
}
