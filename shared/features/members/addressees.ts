import type { Day } from '@shared/kernel/calendar';
import type { Addressee } from '@shared/letters/document';
import { fullName, type Member } from './member';

export type Recipient = { role: 'member' | 'representative' | 'spouse'; addressee: Addressee };

/** PP-13 and POL-63: one copy as the member chose or, with a community spouse, one for each who may appeal. */
export function recipientsOf(member: Member, day: Day): [Recipient, ...Recipient[]] {
  const { representative, spouse, mailTo } = member;
  const own: Recipient = {
    role: 'member',
    addressee: {
      name: fullName(member),
      address: mailTo === 'E' ? member.address : (member.caseAddress ?? member.address),
    },
  };
  const forRepresentative: Recipient[] =
    representative && representative.effective <= day
      ? [
          {
            role: 'representative',
            addressee: { name: representative.name, address: representative.address },
          },
        ]
      : [];
  if (spouse) return [own, ...forRepresentative, { role: 'spouse', addressee: spouse }];
  return [(mailTo === 'A' && forRepresentative[0]) || own];
}
