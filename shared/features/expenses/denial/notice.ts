import type { Day } from '@shared/kernel/calendar';
import { formatMoney, sum } from '@shared/kernel/money';
import { listInWords } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import { defineLetterType } from '../../letters';
import { composeNotice, noticeWords } from '../../notices';
import { billName } from '../../patient-pay';
import { wordsOf } from '../../wording';
import { coverOf, type DeniedBill, denialGrounds, type News, newsOf } from './news';
import { type Words, whyBlocks } from './reasons';
import { workingBlocks } from './working';

const CATALOGUE = 'expense-denial';
const FORM = 'Denial Notice';

const totalDenied = (denied: DeniedBill[]): string =>
  formatMoney(sum(denied.map(({ bill, denial }) => bill.amount - denial.allowed)));

function about({ untold, toCorrect }: News): string {
  const [first, second] = untold;
  const numbers = toCorrect.map(({ number }) => String(number));
  return [
    numbers.length > 0 && `Corrects ${numbers.length > 1 ? 'letters' : 'letter'} ${listInWords(numbers)}.`,
    first && `${totalDenied(untold)} denied: ${second ? `${untold.length} bills` : billName(first.bill)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function answerBlocks({ untold, toCorrect }: News, today: Day, say: Words): Block[] {
  const [first, second] = untold;
  const days = say.list([...new Set(toCorrect.map(({ date }) => say.day(date)))]);
  const [lead, text] = [say('setAside.headline'), say('setAside', { days })];
  if (!first) return [{ type: 'answer', tone: 'plain', headline: lead, text }];
  const headline = second
    ? say('answer.several', { denied: totalDenied(untold) })
    : say(first.denial.allowed > 0 ? 'answer.part' : 'answer.one');
  return [
    { type: 'answer', tone: 'caution', headline, text: say('answer', { day: say.day(today) }) },
    ...(toCorrect.length > 0 ? [{ type: 'paragraph', lead, text } as const] : []),
  ];
}

/** POL-61: one letter tells of every denial that is in force and untold. */
export const expenseDenial = defineLetterType({
  ...denialGrounds,
  hasDeadlines: true,
  due(records) {
    const news = newsOf(records);
    const day = news.untold.at(-1)?.denial.day ?? news.toCorrect.at(-1)?.date;
    if (!day) return [];
    const title = wordsOf(records, CATALOGUE, day)('title');
    return [
      { key: denialGrounds.name, form: FORM, title, about: about(news), providerId: null, mailBy: null },
    ];
  },
  compose(_, records, context) {
    const { today, standards } = context;
    const news = newsOf(records);
    const { untold } = news;
    const say = noticeWords(records, CATALOGUE, today);
    const lacksIncome = untold.some(({ denial }) => denial.ground === 'noIncome');
    return [
      composeNotice(
        {
          catalogue: CATALOGUE,
          form: FORM,
          title: 'title',
          about: about(news),
          providerId: null,
          covers: untold.map(coverOf),
          body: [...answerBlocks(news, today, say), ...whyBlocks(untold, standards, say)],
          advice: [say('know.pay'), ...(lacksIncome ? [say('know.income')] : [])],
          working: workingBlocks(untold, say, noticeWords(records, 'worksheet', today)),
          continuation: null,
        },
        records,
        context,
      ),
    ];
  },
});
