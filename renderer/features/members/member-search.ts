import { keptIdOf, type MemberCard, memberCard } from '@shared/features/members';
import type { Day } from '@shared/kernel/calendar';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { bare } from '@shared/kernel/identifiers';
import { parseDay } from '@shared/kernel/parse-day';
import { fold } from '@shared/kernel/text';
import MiniSearch from 'minisearch';

export type Listed = { id: string; card: MemberCard; summary: Summary };

const LONGEST_QUERY = 100;
const FEWEST_DIGITS = 3;

const collator = new Intl.Collator('en');
const byName = (a: Listed, b: Listed): number =>
  collator.compare(a.card.name, b.card.name) || collator.compare(a.card.number, b.card.number);

const numbersOf = (card: MemberCard): string[] =>
  [card.number, ...card.formerNumbers, card.caseNumber, card.ssn, card.medicareNumber].filter(
    (each) => each !== null,
  );

/** Finds members in memory, so that no name or number needs an index on disk. */
export class MemberSearch {
  private readonly listed = new Map<string, Listed>();
  private sorted: Listed[] = [];
  private seen: ReadonlyMap<string, Summary> | undefined;
  private readonly names = new MiniSearch<Listed>({
    fields: ['ownNames', 'otherNames'],
    extractField: (member, field) =>
      field === 'id' ? member.id : member.card[field as 'ownNames' | 'otherNames'],
    tokenize: (text) => fold(text).split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      prefix: true,
      // One slip in a short word and two in a long one. Two letters swapped count as two.
      fuzzy: (word) => (word.length < 4 ? 0 : word.length < 5 ? 1 : 2),
      combineWith: 'AND',
      boost: { ownNames: 4 },
      weights: { prefix: 0.8, fuzzy: 0.15 },
    },
  });

  /** Indexes only what has changed since the last call. */
  update(summaries: ReadonlyMap<string, Summary>): this {
    if (summaries === this.seen) return this;
    this.seen = summaries;
    const isMergedAway = (id: string, card: MemberCard): boolean =>
      card.mergedInto !== null && keptIdOf(id, summaries) !== id;
    for (const [id, was] of this.listed) {
      if (summaries.get(id) === was.summary && !isMergedAway(id, was.card)) continue;
      this.names.remove(was);
      this.listed.delete(id);
    }
    // Starting from the old order makes the sort nearly free.
    const members = this.sorted.filter(({ id }) => this.listed.has(id));
    for (const [id, summary] of summaries) {
      const card = digestOf(summary, memberCard);
      if (!card || this.listed.has(id) || isMergedAway(id, card)) continue;
      const member = { id, card, summary };
      this.names.add(member);
      this.listed.set(id, member);
      members.push(member);
    }
    this.sorted = members.sort(byName);
    return this;
  }

  get(id: string): Listed {
    const member = this.listed.get(id);
    if (!member) throw new Error(`No listed member ${id}`);
    return member;
  }

  /** In name order, without the records that were merged into another. */
  all(): readonly Listed[] {
    return this.sorted;
  }

  /** By any part of a name, a few digits of any number, or a birth date. The best matches come first. */
  find(typed: string, today: Day): readonly Listed[] {
    const query = typed.slice(0, LONGEST_QUERY).trim();
    if (!query) return this.sorted;
    const parts = query.split(/\s+/);
    const [words, figures] = [
      parts.filter((part) => !/\d/.test(part)),
      parts.filter((part) => /\d/.test(part)),
    ];
    const named = words.length > 0 ? this.named(words.join(' ')) : this.sorted;
    if (figures.length === 0) return named;
    const born = parseDay(figures.join(' '), today, { past: true });
    const digits = bare(figures.join(''));
    return named.filter(
      ({ card }) =>
        (born.ok && card.birthDate === born.value) ||
        (digits.length >= FEWEST_DIGITS && numbersOf(card).some((number) => number.includes(digits))),
    );
  }

  /** Near misses are offered only when nothing matches as typed. */
  private named(words: string): Listed[] {
    const exact = this.names.search(words, { fuzzy: false });
    return (exact.length > 0 ? exact : this.names.search(words)).flatMap(
      ({ id }) => this.listed.get(id) ?? [],
    );
  }
}
