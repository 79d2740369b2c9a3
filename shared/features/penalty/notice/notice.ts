import { type Day, dayInWords, monthOf, shortDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { defineLetterType } from '../../letters';
import { staysOf } from '../../level-of-care';
import { getMember } from '../../members';
import { composeNotice, lastDayToMail, noticeWords } from '../../notices';
import { wordsOf } from '../../wording';
import { pendingDaysOf } from '../standing';
import { findFirstToWarnOf, firstDayAfterWarning, POSTPONE_PENALTY } from '../warning';
import { adviceFor, bodyBlocks, inViewOf, workingBlocks } from './body';
import { coversOf, findAppealableStop, type News, newsOf, PENALTY_NOTICE, penaltyGrounds } from './news';

const FORM = 'Penalty Notice';

const titleOf = ({ toCorrect }: News): 'title' | 'title.corrected' =>
  toCorrect.length > 0 ? 'title.corrected' : 'title';

function about({ changed, toCorrect }: News): string {
  const pending = changed.flatMap(pendingDaysOf).length > 0 ? ' Payment goes on during the appeal.' : '';
  const numbers = toCorrect.map(({ number }) => String(number));
  const periods = changed.flatMap(({ period }) =>
    period ? `${shortDay(period.begin)} to ${shortDay(period.end)}` : [],
  );
  const corrects = numbers.length > 0 ? `Corrects letter ${listInWords(numbers)}. ` : '';
  return (
    corrects +
    (periods.length > 0 ? `Penalty from ${listInWords(periods)}.${pending}` : 'The penalty is lifted.')
  );
}

const findProvider = (records: RecordReader): string | null => staysOf(records).at(-1)?.providerId ?? null;

function checkStillTimely(warnedOf: Day | undefined, memberId: string, { today, standards }: Context): void {
  const soonest = firstDayAfterWarning(today, standards);
  if (!warnedOf || warnedOf >= soonest) return;
  refuse({
    rule: 'POL-60',
    message: `It is too late to warn the member that payment stops on ${dayInWords(warnedOf)}. It can now stop on ${dayInWords(soonest)}.`,
    offer: { label: 'Postpone the stop', command: POSTPONE_PENALTY, input: { memberId } },
  });
}

/** POL-60: one notice tells of every change to the member's penalties since the last. */
export const penaltyNotice = defineLetterType({
  ...penaltyGrounds,
  hasDeadlines: true,
  due(records, standards) {
    const news = newsOf(records);
    const day = news.changed.at(-1)?.penalty.day ?? news.toCorrect.at(-1)?.date;
    if (!day) return [];
    const warnedOf = findFirstToWarnOf(news.standings, news.toldBarred);
    return [
      {
        key: PENALTY_NOTICE,
        form: FORM,
        title: wordsOf(records, PENALTY_NOTICE, day)(titleOf(news)),
        about: about(news),
        providerId: findProvider(records),
        mailBy: warnedOf ? lastDayToMail(monthOf(warnedOf), standards) : null,
      },
    ];
  },
  compose(_, records, context) {
    const { today } = context;
    const news = newsOf(records);
    const warnedOf = findFirstToWarnOf(news.standings, news.toldBarred);
    checkStillTimely(warnedOf, getMember(records).id, context);
    const say = noticeWords(records, PENALTY_NOTICE, today);
    const inView = inViewOf(news, today);
    const [stop] = news.standings.flatMap((standing) => findAppealableStop(standing, news) ?? []).sort();
    return [
      composeNotice(
        {
          catalogue: PENALTY_NOTICE,
          title: titleOf(news),
          form: FORM,
          about: about(news),
          providerId: findProvider(records),
          covers: coversOf(news),
          body: bodyBlocks(news, inView, warnedOf, records, say),
          advice: adviceFor(inView, today, say),
          working: workingBlocks(news, say),
          continuation: stop ? { effective: stop, lead: 'continue.lead', text: 'continue' } : null,
        },
        records,
        context,
      ),
    ];
  },
});
