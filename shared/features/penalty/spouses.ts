import { dayInWords } from '@shared/kernel/calendar';
import { defineDigest, digestOf } from '@shared/kernel/digest';
import { plural } from '@shared/kernel/text';
import { findCard, fullName, getMember, type Summaries, unlessMerged } from '../members';
import { livePenalties } from './impose';
import { daysHandedOver } from './length';
import type { Share } from './penalty';
import { standingsOf } from './standing';

type SharesCard = { member: Share['spouse']; given: Share[]; taken: Share[] };

const daysOf = (share: Share): number => daysHandedOver(share, share.part);

/** A command sees one member, so each spouse's record holds its own side of a share, and this shows both. */
export const sharesCard = unlessMerged(
  defineDigest<SharesCard>({
    name: 'penalty-shares',
    compute(records) {
      const given = standingsOf(records).flatMap(({ shares }) => shares.filter((share) => daysOf(share) > 0));
      const taken = livePenalties(records).flatMap(({ cause }) => (cause.type === 'spouse' ? [cause] : []));
      if (given.length + taken.length === 0) return undefined;
      const member = getMember(records);
      return { member: { name: fullName(member), number: member.number }, given, taken };
    },
  }),
);

/** `toRecord` is the share as this member's record should have it. It is null where the record has one too many. */
export type Mismatch = { memberId: string; text: string; toRecord: Share | null };

/** POL-58: where the records of two spouses on this workstation disagree about a share. */
export function mismatchedShares(summaries: Summaries): Mismatch[] {
  const cards = new Map<string, SharesCard>();
  for (const [id, summary] of summaries) {
    const card = digestOf(summary, sharesCard);
    if (card) cards.set(id, card);
  }
  const findId = ({ number }: Share['spouse']): string | undefined =>
    [...summaries.keys()].find((id) => {
      const card = findCard(id, summaries);
      return card?.number === number && !card.mergedInto;
    });

  return [...cards].flatMap(([ownId, { member, given, taken }]) => {
    const mirrors = (share: Share) => (other: Share) =>
      other.spouse.number === member.number && other.begin === share.begin;
    const missing = given.flatMap((share): Mismatch[] => {
      const memberId = findId(share.spouse);
      const onFile = memberId ? cards.get(memberId)?.taken.find(mirrors(share)) : undefined;
      if (!memberId || (onFile && daysOf(onFile) === daysOf(share))) return [];
      const moved = `${member.name}'s record moves ${plural(daysOf(share), 'day')} of penalty to this member`;
      const text = `${moved}, and this record has ${onFile ? daysOf(onFile) : 'none'}.`;
      return [{ memberId, text, toRecord: { ...share, spouse: member } }];
    });
    const groundless = taken.flatMap((share): Mismatch[] => {
      const spouseId = findId(share.spouse);
      if (!spouseId || cards.get(spouseId)?.given.some(mirrors(share))) return [];
      const text = `${share.spouse.name}'s record moves no penalty to this member from ${dayInWords(share.begin)}. Share it there, or void it here.`;
      return [{ memberId: ownId, text, toRecord: null }];
    });
    return [...missing, ...groundless];
  });
}
