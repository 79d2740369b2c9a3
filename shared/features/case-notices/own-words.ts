import { addDays, type Day } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { capitalized } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import type { Language } from '@shared/letters/language';
import type { CaseAction, Filling } from '../cases';
import { type Words, wordsIn } from './variables';

function filled(filling: Filling, say: Words, common: Words): string {
  if (typeof filling === 'string') return filling;
  if ('day' in filling) return say.day(filling.day);
  if ('month' in filling) return say.month(filling.month);
  if ('money' in filling) return formatMoney(filling.money);
  if ('period' in filling) return say.period(filling.period);
  if ('group' in filling) return common(`group.${filling.group}`);
  return 'list' in filling ? say.list(filling.list) : say(filling.word);
}

export const toneOf = (decisions: readonly CaseAction[]): 'plain' | 'caution' =>
  decisions.some(
    ({ adverse, what, headline }) => adverse || (headline && ['denial', 'closure'].includes(what)),
  )
    ? 'caution'
    : 'plain';

/** What a decision says for itself. It opens with an `answer` block, unless it has no headline. */
export function ownBlocks(
  decision: CaseAction,
  language: Language,
  records: RecordReader,
  today: Day,
): Block[] {
  const { catalogue, program, adverse, headline, sentences, items } = decision;
  const say = wordsIn(catalogue, language, records, today);
  const common = wordsIn('case-notice', language, records, today);
  const usual = {
    program: common(`program.${program}`),
    ...(adverse && {
      effective: say.day(adverse.effective),
      lastDay: say.day(addDays(adverse.effective, -1)),
    }),
  };
  const write = ({ key, blanks }: (typeof sentences)[number]): string =>
    say(key, {
      ...usual,
      ...Object.fromEntries(Object.entries(blanks).map(([name, each]) => [name, filled(each, say, common)])),
    });
  const paragraphs = (texts: string[]): Block[] => texts.map((text) => ({ type: 'paragraph', text }));
  const list: Block[] = items.length > 0 ? [{ type: 'list', ordered: false, items: items.map(write) }] : [];
  if (!headline) return [...list, ...paragraphs(sentences.map(write))];
  const [text = '', ...more] = sentences.map(write);
  // A program's name can begin with a small letter.
  const answer: Block = {
    type: 'answer',
    tone: toneOf([decision]),
    headline: capitalized(write(headline)),
    text,
  };
  return [answer, ...list, ...paragraphs(more)];
}
