import { type Day, dayInWords } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { Block } from '@shared/letters/document';
import type { Composed } from '../letters';
import { listName, type Member } from '../members';
import { type Provider, shownNumber } from '../providers';

type Letter = { title: string; attention: string; blocks: Block[] };

/** The frame of a letter to a provider about one member. */
export const copyToProvider = (
  provider: Provider,
  member: Member,
  date: Day,
  { title, attention, blocks }: Letter,
): Composed['copies'][number] => ({
  language: 'en',
  title,
  addressee: { attention, name: provider.name, address: provider.address },
  particulars: [
    { label: 'Date', value: dayInWords(date) },
    { label: 'Member', value: listName(member) },
    { label: 'Member ID', value: formatMemberNumber(member.number) },
    shownNumber(provider),
  ],
  blocks,
});
