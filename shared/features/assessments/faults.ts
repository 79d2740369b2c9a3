import { type Day, isDay } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { findAnswer } from './answers';
import type { Assessment, Fault } from './assessment';
import { type Item, PARTIES, sectionsOf } from './items';

type Entered = Pick<Assessment, 'form' | 'date' | 'answers' | 'screenerId' | 'levelTwoScreenerId'>;

/** The determinations that only a Level II screener can make. */
const MADE_AT_LEVEL_TWO = ['1', '2'];

function findProblem(
  item: Item,
  { answers, date }: Entered,
  records: RecordReader,
  today: Day,
): string | undefined {
  const { key, list, range, isOptional } = item;
  const value = answers[key];
  if (value === undefined) return isOptional ? undefined : 'no answer was given';
  if (list)
    return findAnswer(records, list, value, date)?.isOffered
      ? undefined
      : `"${value}" is not one of its answers`;
  if (range) {
    const [least, most] = range;
    const fits = /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most;
    return fits ? undefined : `"${value}" is not a whole number from ${least} to ${most}`;
  }
  if (!isDay(value)) return `"${value}" is not a date`;
  return value > today ? 'the date is in the future' : undefined;
}

/** LOC-20: one message for each item that is missing or invalid, in the order of the form. */
export function faultsOf(entered: Entered, records: RecordReader, today: Day): Fault[] {
  const needsLevelTwo = MADE_AT_LEVEL_TWO.includes(entered.answers.levelTwo ?? '');
  const unnamed = (['screenerId', ...(needsLevelTwo ? (['levelTwoScreenerId'] as const) : [])] as const)
    .filter((party) => entered[party] === null)
    .map((party) => ({ item: party, message: `${PARTIES[party]}: none is named.` }));
  const ofItems = sectionsOf(entered.form).flatMap(({ title, items }) =>
    items.flatMap((item) => {
      const problem = findProblem(item, entered, records, today);
      return problem ? [{ item: item.key, message: `${item.label} (${title}): ${problem}.` }] : [];
    }),
  );
  return [...unnamed, ...ofItems];
}
