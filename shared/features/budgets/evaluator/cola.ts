import { yearOf } from '@shared/kernel/calendar';
import { listInWords } from '@shared/kernel/text';
import type { Line, Section } from '../../budget-templates';
import { figureText } from '../sheet';
import { fromHundredths, minus, over, plus, times, whole } from './exact';
import type { Givens, Reached } from './reached';

export const percentText = (hundredths: number): string => `${hundredths / 100}%`;

/** BT-30: the years after SSI was lost, up to the budget's own. A later rise is not in the benefit yet. */
function yearsWanted({ entries: { ssiLostIn }, circumstances }: Givens): number[] {
  const year = yearOf(circumstances.month);
  return Array.from({ length: year - (ssiLostIn ?? year) }, (_, back) => year - back);
}

/** The newest first. */
export function usedYears({ lines }: Section, givens: Givens): Line[] {
  const years = yearsWanted(givens);
  return lines.filter(({ cola }) => cola && years.includes(cola.year));
}

/** Leaving a year out counts too much income, so the worker is told. */
export function yearsLacking({ lines }: Section, givens: Givens): string[] {
  const years = yearsWanted(givens).filter((year) => !lines.some(({ cola }) => cola?.year === year));
  const named = listInWords(years.reverse().map(String));
  return named ? [`The template has no increase for ${named}, so none is disregarded for that time.`] : [];
}

export function increaseOf(benefit: number, percent: number, { colaMethod }: Section): Reached {
  const [amount, rate] = [fromHundredths(benefit), over(fromHundredths(percent), whole(100))];
  const [shown, rise] = [figureText(benefit), percentText(percent)];
  return colaMethod === 'PERCENT'
    ? { value: times(amount, rate), how: `${rise} of ${shown}` }
    : {
        value: minus(amount, over(amount, plus(whole(1), rate))),
        how: `The part of ${shown} that a rise of ${rise} added`,
      };
}
