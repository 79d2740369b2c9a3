import { addDays, type Day } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { includes, type Period, uncovered, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Letter } from '../../letters';
import { providerKind } from '../../providers';
import { type Said, saidBy } from '../schedule/covers';
import type { Segment } from '../schedule/segment';
import type { Words } from './words';

/** A superseded notice. `wrongFrom` is the first day for which it gave another amount or provider than is on file. */
export type SetAside = { letter: Letter; said: Said[]; wrongFrom: Day | undefined };

const findOn = (amounts: readonly Said[], day: Day): Said | undefined =>
  amounts.find((each) => includes(each, day));

function findFirstDifference(said: Said[], active: Segment[]): Day | undefined {
  return [...said, ...active]
    .flatMap(({ begin, end }) => (end ? [begin, addDays(end, 1)] : [begin]))
    .sort()
    .find((day) => {
      const [was, now] = [findOn(said, day), findOn(active, day)];
      return was?.amount !== now?.amount || was?.providerId !== now?.providerId;
    });
}

/** One for each issue, since its parts all tell the same. */
export function setAsideOf(letters: readonly Letter[], active: Segment[]): SetAside[] {
  return [...new Map(letters.map((letter) => [letter.issueId, letter])).values()].map((letter) => {
    const said = saidBy(letter);
    return { letter, said, wrongFrom: findFirstDifference(said, active) };
  });
}

/** The segments from the first day that differed, and never fewer than the last one. */
export function restatedOf(setAside: SetAside[], active: Segment[]): Segment[] {
  if (setAside.length === 0) return [];
  const [from] = setAside.flatMap(({ wrongFrom }) => wrongFrom ?? []).sort();
  return active.filter((segment) => segment === active.at(-1) || (from && (segment.end ?? from) >= from));
}

/** The days that these notices gave an amount for, and that have none. */
const unsetDays = (setAside: SetAside[], active: Segment[]): Period[] =>
  union(setAside.flatMap(({ said }) => said)).flatMap((days) => uncovered(days, active));

function whatItSaid({ letter, said, wrongFrom }: SetAside, records: RecordReader, say: Words): string {
  const date = say.day(letter.date);
  const amount = wrongFrom ? findOn(said, wrongFrom) : said.at(-1);
  if (!amount) {
    return wrongFrom
      ? say('setAside.said.nothingFor', { date, day: say.day(wrongFrom) })
      : say('setAside.said.nothing', { date });
  }
  return say('setAside.said', {
    date,
    amount: formatMoney(amount.amount),
    provider: records.find(providerKind, amount.providerId)?.name ?? say('setAside.provider'),
    period: say.period(amount),
  });
}

export function setAsideSentence(setAside: SetAside[], say: Words): string[] {
  if (setAside.length === 0) return [];
  const dates = say.list([...new Set(setAside.map(({ letter }) => letter.date))].sort().map(say.day));
  return [say(setAside.length > 1 ? 'answer.corrects.several' : 'answer.corrects', { dates })];
}

/** Which notice to disregard, and what it said. */
export function setAsideBlocks(
  setAside: SetAside[],
  active: Segment[],
  records: RecordReader,
  say: Words,
): Block[] {
  const notices = setAside.map(
    (each): Block => ({
      type: 'paragraph',
      lead: say('setAside.lead'),
      text: `${whatItSaid(each, records, say)} ${say(each.wrongFrom ? 'setAside.wrong' : 'setAside.replaced')}`,
    }),
  );
  const unset = unsetDays(setAside, active).map(say.period);
  const texts = [
    ...(unset.length > 0 ? [say('setAside.unset', { period: say.list(unset) })] : []),
    ...(setAside.some(({ wrongFrom }) => wrongFrom) ? [say('setAside.paid')] : []),
  ];
  return texts.length > 0 ? [...notices, { type: 'paragraph', text: texts.join(' ') }] : notices;
}
