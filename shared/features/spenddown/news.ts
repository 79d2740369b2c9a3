import { Day, Month } from '@shared/kernel/calendar';
import { Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { type Grounds, type Letter, reviewLetters } from '../letters';
import { isMet, isMonthly, type Spenddown, spenddownKind, spenddownsOf } from './decision';

/** What a notice told of one month or stay. It can be read when the decision is gone. */
const Said = z.object({
  id: Id,
  month: Month,
  begin: Day,
  end: Day,
  span: z.enum(['month', 'stay']),
  result: z.enum(['met', 'unmet', 'withdrawn']),
  shortfall: z.number(),
});
type Said = z.infer<typeof Said>;

/** What the member has yet to hear about one month. `replaces` is the notice that said otherwise. */
export type News = { said: Said; decision: Spenddown | undefined; replaces: Letter | undefined };

const saidBy = ({ covers }: Letter): Said[] => covers.flatMap((each) => Said.safeParse(each).data ?? []);

function saidOf(decision: Spenddown): Said {
  const { id, month, begin, end, facts, working } = decision;
  const [span, result] = [isMonthly(facts) ? 'month' : 'stay', isMet(decision) ? 'met' : 'unmet'] as const;
  return { id, month, begin, end, span, result, shortfall: working.shortfall };
}

export const noticeGrounds: Grounds = {
  name: 'spenddown-notice',
  holds: (letter, records) =>
    saidBy(letter).every(
      ({ id, result, shortfall }) =>
        result === 'withdrawn' || records.find(spenddownKind, id)?.working.shortfall === shortfall,
    ),
};

/** A spenddown that is met is told by the Notice of Obligation, unless one of these notices said otherwise. */
function isNews(now: Said, last: Said | undefined): boolean {
  if (!last) return now.result === 'unmet';
  return now.result !== last.result || (now.result === 'unmet' && now.id !== last.id);
}

export function newsOf(records: RecordReader): News[] {
  const { told, toCorrect } = reviewLetters(records, noticeGrounds);
  const standing = spenddownsOf(records);
  const months = [...standing, ...[...told, ...toCorrect].flatMap(saidBy)].map(({ month }) => month);
  return [...new Set(months)].sort().flatMap((month) => {
    const findSaid = (letter: Letter): Said | undefined =>
      saidBy(letter).find((each) => each.month === month);
    const wrong = toCorrect.findLast(findSaid);
    const replaces = wrong ?? told.findLast(findSaid);
    const last = replaces && findSaid(replaces);
    const decision = standing.find((each) => each.month === month);
    const said = decision
      ? saidOf(decision)
      : last && { ...last, result: 'withdrawn' as const, shortfall: 0 };
    return said && (wrong || isNews(said, last)) ? [{ said, decision, replaces }] : [];
  });
}
