import { addAssessment, answersOn, type Form, itemsOf, ScreenedLevel } from '@shared/features/assessments';
import type { LevelCode } from '@shared/features/level-of-care';
import { addDays, type Day } from '@shared/kernel/calendar';
import { Records } from '@shared/kernel/records';
import type { z } from 'zod';
import type { CasePlan } from './case-plan';
import { Dice, inTurn } from './dice';

type Screening = z.input<typeof addAssessment.input>;

/** An assisted living resident is assessed again before the year is up (LOC-23). */
const DAYS_TO_REASSESSMENT = 325;
/** The first answers of a list are the mild and common ones. */
const USUAL_ANSWERS = 4;

/** A screening with nothing wrong in it, which authorizes `level`. */
export function madeUpScreening(
  plan: CasePlan,
  date: Day,
  level: ScreenedLevel,
  form: Form = 'short',
): Screening {
  // Dice of its own, so that a screening changes nothing else in the member's story.
  const dice = new Dice(plan.place + 1000);
  const answers = itemsOf(form).flatMap(({ key, list, range, isOptional }) => {
    if (isOptional) return [];
    if (range) return [[key, String(dice.between(range[0] + 2, range[0] + 12))]];
    return list ? [[key, dice.pick(answersOn(Records.none, list, date).slice(0, USUAL_ANSWERS)).code]] : [];
  });
  const authorization = answersOn(Records.none, 'authorization', date).find(({ levels }) =>
    levels.includes(level),
  );
  const hospitals = plan.county.providers.filter(({ type }) => type === 'long-stay-hospital');
  return {
    memberId: plan.memberId,
    date,
    form,
    source: level === 'F' || level === 'J' ? 'ACRR' : 'PSAC',
    screenerId: inTurn(hospitals, plan.place).id,
    answers: {
      ...Object.fromEntries(answers),
      ...(form === 'full' && { height: '64', weight: '138' }),
      authorization: authorization?.code,
      physicianDate: date,
      levelTwo: '0',
      hasDied: 'N',
    },
  };
}

/** Everyone in assisted living has been screened, and so have a third of the others, a few of them for other care. */
export function screen(
  plan: CasePlan,
  code: LevelCode,
  admission: { begin: Day; entered: Day; providerId: string },
): void {
  const { begin, entered, providerId } = admission;
  const { data: level } = ScreenedLevel.safeParse(code);
  const isAssistedLiving = level === 'F' || level === 'J';
  if (!level || !(isAssistedLiving || plan.place % 3 === 0)) return;
  const authorized = level === '9' && plan.place % 4 === 0 ? '1' : level;
  const date = addDays(begin, -9);
  plan.run(entered, addAssessment, { ...madeUpScreening(plan, date, authorized), providerId });
  const again = addDays(date, DAYS_TO_REASSESSMENT);
  if (isAssistedLiving && again <= plan.today)
    plan.run(again, addAssessment, { ...madeUpScreening(plan, again, level, 'reassessment'), providerId });
}
