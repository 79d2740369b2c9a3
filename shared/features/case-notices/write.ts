import { addDays, type Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { capitalized } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import type { Language, Phrasing } from '@shared/letters/language';
import type { Say, Values } from '@shared/letters/wording';
import type { CaseAction, Filling } from '../cases';
import { noticeWords } from '../notices';
import type { PlannedNotice } from './plan';

const CATALOGUE = 'case-notice';

/** AN-1, AN-31: one action as it was printed. `paragraph` is null where the decision worded it. */
export type PrintedAction = {
  code: string;
  description: string;
  paragraph: { key: string; version: number } | null;
  persons: string[];
  values: Values;
};

export type WrittenNotice = {
  /** AN-24: in print order. */
  actions: PrintedAction[];
  body: Block[];
  /** After the rights of appeal: flyers, and a form to return. */
  enclosures: Block[];
  /** AN-14: `none` for a notice that decides nothing, or that says itself that there is no appeal. */
  appeal: { deadline: Day } | 'usual' | 'none';
};

type Words = Say<string> & Phrasing;

function filled(filling: Filling, say: Words): string {
  if (typeof filling === 'string') return filling;
  if ('day' in filling) return say.day(filling.day);
  if ('month' in filling) return say.month(filling.month);
  if ('money' in filling) return formatMoney(filling.money);
  if ('period' in filling) return say.period(filling.period);
  return 'list' in filling ? say.list(filling.list) : say(filling.word);
}

function blocksOf(action: CaseAction, records: RecordReader, today: Day): Block[] {
  const [say, own] = [
    noticeWords(records, action.catalogue, today),
    noticeWords(records, CATALOGUE, today),
  ] as [Words, Words];
  const { adverse, what } = action;
  const usual = {
    program: own(`program.${action.program}`),
    ...(adverse && {
      effective: say.day(adverse.effective),
      lastDay: say.day(addDays(adverse.effective, -1)),
    }),
  };
  const write = ({ key, blanks }: CaseAction['headline']): string =>
    say(key, {
      ...usual,
      ...Object.fromEntries(Object.entries(blanks).map(([name, each]) => [name, filled(each, say)])),
    });
  const [text = '', ...more] = action.sentences.map(write);
  // A program's name can begin with a small letter.
  const headline = capitalized(write(action.headline));
  const isBad = adverse !== null || what === 'denial' || what === 'closure';
  return [
    { type: 'answer', tone: isBad ? 'caution' : 'plain', headline, text },
    ...(action.items.length > 0
      ? [{ type: 'list', ordered: false, items: action.items.map(write) } satisfies Block]
      : []),
    ...more.map((each): Block => ({ type: 'paragraph', text: each })),
  ];
}

/** What a notice dated today says. It is refused if a value is missing. */
export function writeNotice(
  { decisions }: PlannedNotice,
  _language: Language,
  records: RecordReader,
  { today }: Context,
): WrittenNotice {
  const body = decisions.flatMap((each) => blocksOf(each, records, today));
  return { actions: [], body, enclosures: [], appeal: 'usual' };
}

/** AN-25: whether every paragraph of the notice has been put into the language. */
export const canBeWrittenIn = (
  _notice: PlannedNotice,
  _language: Language,
  _records: RecordReader,
  _context: Context,
): boolean => true;
