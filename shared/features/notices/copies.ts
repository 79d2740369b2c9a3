import type { Addressee, Block } from '@shared/letters/document';
import { fullName, type Member, type Recipient } from '../members';
import type { NoticeWords } from './words';

type Words = NoticeWords<'every-notice'>;

/** Tells a reader who is not the member why the letter came to them. */
function openingBlocks(role: Recipient['role'], member: Member, say: Words): Block[] {
  const blanks = { member: fullName(member) };
  const hasDied = member.deathDate !== null;
  const sentences = [
    ...(hasDied ? [say('copy.died', blanks)] : []),
    ...(role !== 'member' ? [say(`copy.${role}`, blanks)] : hasDied ? [say('copy.family', blanks)] : []),
  ];
  return sentences.length > 0 ? [{ type: 'paragraph', text: sentences.join(' ') }] : [];
}

/** POL-63: how one copy is addressed, and how it begins. */
export function copyFor(
  { role, addressee }: Recipient,
  member: Member,
  say: Words,
): { addressee: Addressee; opening: Block[] } {
  return {
    addressee:
      role === 'member' && member.deathDate ? { attention: say('copy.estate'), ...addressee } : addressee,
    opening: openingBlocks(role, member, say),
  };
}
