import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { byRank, defineGathering } from './gathering';

const summaryOf = (subject, ranks) => ({ subject, stamp: '', digests: { ranks } });
const itemsOf = ({ subject, digests }) => digests.ranks.map((rank) => ({ rank: `${rank}${subject}` }));

it('gives what reading every summary would, whatever is replaced, removed or put back', () => {
  const step = fc.record({
    subject: fc.constantFrom(...'abcdef'),
    isRemovedFirst: fc.boolean(),
    ranks: fc.option(fc.array(fc.nat(9), { maxLength: 3 })),
  });
  holds(
    fc.property(fc.array(fc.array(step, { maxLength: 4 })), (commits) => {
      const [gathering, store] = [defineGathering({ picker: () => itemsOf, order: byRank }), {}];
      let summaries = new Map();
      for (const steps of commits) {
        summaries = new Map(summaries);
        for (const { subject, isRemovedFirst, ranks } of steps) {
          if (isRemovedFirst) summaries.delete(subject);
          if (ranks) summaries.set(subject, summaryOf(subject, ranks));
        }
        expect(gathering({ summaries }, store)).toEqual(
          [...summaries.values()].flatMap(itemsOf).sort(byRank),
        );
      }
    }),
    200,
  );
});

it('reads only the summaries that were replaced, and all of them on a new day', () => {
  const [read, store] = [[], {}];
  const gathering = defineGathering({
    restsOn: ['today'],
    picker: () => (summary) => {
      read.push(summary.subject);
      return itemsOf(summary);
    },
  });
  const first = new Map(
    [...'abc'].map((subject) => [subject, summaryOf(subject, subject === 'a' ? [1] : [])]),
  );
  const items = gathering({ summaries: first, today: '2026-03-10' }, store);
  const summaries = new Map(first).set('b', summaryOf('b', []));
  expect(gathering({ summaries, today: '2026-03-10' }, store)).toBe(items);
  gathering({ summaries, today: '2026-03-11' }, store);
  expect(read.join('')).toBe('abc' + 'b' + 'abc');
});
