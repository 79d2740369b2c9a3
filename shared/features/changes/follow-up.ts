import { Day, dayInWords } from '@shared/kernel/calendar';
import { startClock } from '@shared/kernel/deadlines';
import { getProgram } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { actionKind, coveragesOf, defineCaseCommand, untoldActions } from '../cases';
import { putComment } from '../members';
import { type CaseChange, changeKind, keyOf, STEPS, type Step, StepName, standingChange } from './change';
import { closuresOf } from './closure';
import { effectOn } from './effects';
import { expectedKind } from './expected';
import { checkDates, TRIGGERS } from './put-change';
import { askForShelterCosts } from './requests';

const permission = 'cases.write';
const OfStep = z.strictObject({ memberId: Id, changeId: Id, step: StepName, comment: Remarks });

export const STEP_OUTCOMES = {
  done: 'It is done',
  'not-needed': 'It is not needed',
  'ask-again': 'It has not come back: ask again',
} as const;

const stepOf = ({ steps }: CaseChange, name: StepName): Step =>
  steps.find((step) => step.name === name) ??
  refuse({ rule: INPUT_RULE, message: 'This change does not call for that.' });

const withStep = (change: CaseChange, step: Step): CaseChange => ({
  ...change,
  steps: change.steps.map((each) => (each.name === step.name ? step : each)),
});

export function outcomesOf({ name }: Step): (keyof typeof STEP_OUTCOMES)[] {
  // Adding the person is what does these two.
  if (name === 'add-newborn' || name === 'add-person') return ['not-needed'];
  return name === 'shelter-form' ? ['done', 'ask-again', 'not-needed'] : ['done', 'not-needed'];
}

export const finishStep = defineCaseCommand({
  name: 'changes.finishStep',
  title: 'Change followed up',
  permission,
  input: OfStep.extend({ outcome: keyOf(STEP_OUTCOMES), day: Day }),
  decide({ changeId, step: name, outcome, day, comment }, draft, context) {
    const change = standingChange(draft, changeId);
    const [step, { rule, text }] = [stepOf(change, name), STEPS[name]];
    refuseIf(step.done !== null, { rule: INPUT_RULE, message: 'This has been dealt with already.' });
    refuseIf(!outcomesOf(step).includes(outcome), {
      rule,
      field: 'outcome',
      message: 'This cannot be settled that way.',
    });
    refuseIf(day > context.today || day < change.occurred, {
      rule: INPUT_RULE,
      field: 'day',
      message: `Enter a day from ${dayInWords(change.occurred)} to today.`,
    });
    refuseIf(!comment && (outcome === 'not-needed' || name === 'incapacity'), {
      rule: INPUT_RULE,
      field: 'comment',
      message: outcome === 'done' ? 'Say what was decided.' : 'Say why it is not needed.',
    });
    putComment(`${text}. ${STEP_OUTCOMES[outcome]}.`, draft, context, {
      linkedId: changeId,
      occurred: day,
      isAutomatic: true,
    });
    putComment(comment, draft, context, { linkedId: changeId });
    if (outcome === 'ask-again') {
      const due = step.clock?.due ?? day;
      refuseIf(context.today <= due, {
        rule,
        field: 'outcome',
        message: `The client has until ${dayInWords(due)}.`,
      });
      return askForShelterCosts(changeId, null, draft, context);
    }
    const isReport = outcome === 'done' && (name === 'report-job' || name === 'report-absence');
    const done = outcome === 'done' ? day : 'cancelled';
    draft.put(changeKind, {
      ...withStep(change, { ...step, done }),
      reported: isReport ? day : change.reported,
    });
  },
});

/** CW-2: the clock is set again, under the rule's version of the new day. */
export const correctTrigger = defineCaseCommand({
  name: 'changes.correctTrigger',
  title: "A deadline's first day corrected",
  permission,
  input: OfStep.extend({ trigger: Day }),
  decide({ changeId, step: name, trigger, comment }, draft, context) {
    const { today, standards } = context;
    const was = standingChange(draft, changeId);
    const step = stepOf(was, name);
    const old = step.clock ?? refuse({ rule: 'CW-2', message: 'This has no deadline.' });
    const refuseDay = (isWrong: boolean, message: string): void =>
      refuseIf(isWrong, { rule: 'CW-2', field: 'trigger', message });
    const field = TRIGGERS[name];
    refuseDay(trigger === old.trigger, 'The deadline runs from this day already.');
    refuseDay(trigger > today, 'This day cannot be in the future.');
    refuseDay(
      field !== 'occurred' && trigger < was.occurred,
      `The change only happened on ${dayInWords(was.occurred)}.`,
    );
    const clock = startClock(old.rule, trigger, standards);
    const reported = field === 'learned' && was.reported === was.learned ? trigger : was.reported;
    const change = { ...withStep(was, { ...step, clock }), reported, ...(field && { [field]: trigger }) };
    checkDates(change, today);
    const effects = was.effects.map(({ program }) =>
      effectOn(getProgram(program), change, { today: was.entered, standards }),
    );
    const text = `${STEPS[name].text}: the deadline runs from ${dayInWords(trigger)}, not ${dayInWords(old.trigger)}. It moves from ${dayInWords(old.due)} to ${dayInWords(clock.due)}.`;
    putComment(text, draft, context, { linkedId: changeId, isAutomatic: true });
    putComment(comment, draft, context, { linkedId: changeId });
    return draft.put(changeKind, { ...change, effects });
  },
});

const CHANGES_THE_CASE = ['address', 'pregnancy', 'birth', 'joined', 'left', 'payee'];

export const voidChange = defineCaseCommand({
  name: 'changes.void',
  title: 'Change entered by mistake',
  permission,
  input: z.strictObject({ memberId: Id, changeId: Id, comment: Remarks }),
  decide({ changeId, comment }, draft, context) {
    const change = standingChange(draft, changeId);
    const isFromIt = ({ sourceId }: { sourceId: string | null }): boolean => sourceId === changeId;
    refuseIf(closuresOf(draft).some(isFromIt), {
      rule: 'CW-37',
      message: 'This change closed some coverage. Take the closure back first.',
    });
    refuseIf(!comment, { rule: INPUT_RULE, field: 'comment', message: 'Say how the mistake came about.' });
    if (CHANGES_THE_CASE.includes(change.type))
      draft.warn({
        rule: 'CW-27',
        message: 'The address, the household and the payee stay as they now are. Correct them separately.',
      });
    if (coveragesOf(draft).some(isFromIt))
      draft.warn({
        rule: 'CW-37',
        message: 'The coverage that this change gave goes on until it is closed, with notice.',
      });
    for (const action of untoldActions(draft).filter((each) => isFromIt(each) && each.what === 'request'))
      draft.put(actionKind, { ...action, isVoid: true });
    for (const expected of draft.all(expectedKind)) {
      if (isFromIt(expected))
        draft.put(expectedKind, { ...expected, outcome: expected.outcome ?? 'dropped' });
      else if (expected.outcome === changeId) draft.put(expectedKind, { ...expected, outcome: null });
    }
    putComment(comment, draft, context, { linkedId: changeId });
    draft.put(changeKind, { ...change, isVoid: true });
  },
});
