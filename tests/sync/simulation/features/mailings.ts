import { formLetterKind } from '@shared/features/form-letters';
import { MOVING } from '@shared/features/form-letters/form-letter.fixture';
import { idFor, providerMailId } from '@shared/features/mailings';
import { LABELS } from '@shared/features/mailings/mailings.fixture';
import { findMember } from '@shared/features/members';
import { providerKind } from '@shared/features/providers';
import { officeKind } from '@shared/kernel/office';
import type { Moves } from '../features';

function someRecipient({ any, dice, records }) {
  const provider = records.find(providerKind, any(providerKind));
  if (!provider || dice.oneIn(2))
    return { memberId: undefined, subject: findMember(records)?.id, provider: null };
  const { id, name, address } = provider;
  return {
    memberId: undefined,
    subject: providerMailId(records.all(officeKind)[0].id, id),
    provider: { id, site: null, showsId: false, addressee: { name, address } },
  };
}

export const moves: Moves = {
  'mailings.save': ({ dice }) => ({
    ...LABELS,
    memberId: undefined,
    mailingId: idFor(dice.between(1, 3)),
    ageFrom: dice.between(60, 70),
  }),
  // So few mailings that two workstations often queue the same one.
  'mailings.enclose': (scene) => {
    const version = scene.records.find(formLetterKind, scene.any(formLetterKind));
    return {
      ...someRecipient(scene),
      mailing: { id: idFor(scene.dice.between(1, 3)), name: 'We are moving' },
      place: 0,
      letterId: version?.letterId,
      versionId: version?.id,
      isForCase: false,
    };
  },
  'mailings.takeBack': (scene) => ({
    memberId: undefined,
    subject: someRecipient(scene).subject,
    key: `${idFor(scene.dice.between(1, 3))}/`,
  }),
};

export const statewide: Moves = {
  'formLetters.createStatewide': ({ dice }) => ({ ...MOVING, letterId: idFor('letter', dice.between(1, 2)) }),
};
