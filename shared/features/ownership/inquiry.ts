import { formatMemberNumber } from '@shared/kernel/identifiers';
import { defineInquiry } from '@shared/kernel/inquiry';
import { z } from 'zod';
import { careOf } from '../level-of-care';
import { findMember, listName } from '../members';
import { changesBy, OwnershipChange, ownershipChangeKind } from './change';
import { careAtOldProvider, isSamePlace, matchesOf, Order } from './order';

const Reached = z.strictObject({
  name: z.string().describe("The member's name, last name first."),
  number: z.string().describe("The member's Medicaid ID, with hyphens."),
  isMatch: z.boolean().describe('Whether the request would now change this member.'),
  hasOtherCare: z
    .boolean()
    .describe('Whether the member has care there that the request leaves: another site or level.'),
  changes: z.array(OwnershipChange).describe('What the request has done to this member so far.'),
});
export type Reached = z.infer<typeof Reached>;

export const ownershipInquiry = defineInquiry({
  name: 'ownership-change',
  title: 'Members of a provider that changes hands',
  isForSystems: false,
  comesInParts: true,
  input: Order,
  row: Reached,
  keysOf(records) {
    const changed = records.all(ownershipChangeKind).map(({ from }) => from);
    return [...careOf(records), ...changed].flatMap(({ providerId }) => providerId ?? []);
  },
  keyFor: ({ from }) => from.providerId,
  answer(order, records): Reached[] {
    const member = findMember(records);
    if (!member || member.mergedInto) return [];
    const changes = changesBy(order, records);
    const [all, matches] = [careAtOldProvider(order, records), matchesOf(order, records)];
    if (all.length + changes.length === 0) return [];
    const hasOtherCare = all.some((care) => !matches.includes(care) && !isSamePlace(care, order.to));
    const named = { name: listName(member), number: formatMemberNumber(member.number) };
    return [{ ...named, isMatch: matches.length > 0, hasOtherCare, changes }];
  },
});
