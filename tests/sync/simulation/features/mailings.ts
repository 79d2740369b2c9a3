import { formLetterKind } from '@shared/features/form-letters';
import { MOVING } from '@shared/features/form-letters/form-letter.fixture';
import { enclosureKind, idFor } from '@shared/features/mailings';
import { LABELS } from '@shared/features/mailings/mailings.fixture';
import { findMember } from '@shared/features/members';
import type { Moves } from '../features';

export const moves: Moves = {
  'mailings.save': ({ dice }) => ({
    ...LABELS,
    memberId: undefined,
    mailingId: idFor(dice.between(1, 3)),
    ageFrom: dice.between(60, 70),
  }),
  // So few mailings that two workstations often queue the same one.
  'mailings.enclose': ({ any, dice, records }) => {
    const [member, version] = [findMember(records), records.find(formLetterKind, any(formLetterKind))];
    return {
      memberId: undefined,
      subject: member?.id,
      mailing: { id: idFor(dice.between(1, 3)), name: 'We are moving' },
      letterId: version?.letterId,
      versionId: version?.id,
      // The font lacks the second, so that its letter stays due.
      addressee: { name: dice.pick(['Ada Examplewood', '王']), address: member?.address },
      provider: null,
    };
  },
  'mailings.takeBack': ({ any, records }) => ({
    memberId: undefined,
    subject: findMember(records)?.id,
    enclosureId: any(enclosureKind),
  }),
};

export const statewide: Moves = {
  'formLetters.createStatewide': ({ dice }) => ({ ...MOVING, letterId: idFor('letter', dice.between(1, 2)) }),
};
