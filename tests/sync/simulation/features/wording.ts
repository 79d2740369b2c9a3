import { formLettersOf } from '@shared/features/form-letters';
import { MOVING } from '@shared/features/form-letters/form-letter.fixture';
import { LIBRARY } from '@shared/features/wording';
import { addDays } from '@shared/kernel/calendar';
import { v5 } from 'uuid';
import type { Moves, Scene } from '../features';

const label = ({ dice }: Scene) => `Trial ${dice.between(1, 1_000_000)}`;

function letterMoves(suffix: string): Moves {
  const some = ({ dice, records }: Scene) => {
    const own = formLettersOf(records).filter(({ latest }) => latest.isStatewide === Boolean(suffix));
    return own.length > 0 ? dice.pick(own) : undefined;
  };
  const anyLetter = (scene: Scene) => ({ memberId: null, letterId: some(scene)?.id });
  return {
    [`formLetters.create${suffix}`]: (scene) => ({
      ...MOVING,
      memberId: null,
      letterId: v5(label(scene), v5.URL),
    }),
    [`formLetters.revise${suffix}`]: (scene) => {
      const letter = some(scene);
      const follows = letter && [letter.latest, ...letter.rivals].map(({ id }) => id);
      return { ...MOVING, memberId: null, letterId: letter?.id, follows, name: label(scene) };
    },
    [`formLetters.retire${suffix}`]: anyLetter,
    [`formLetters.restore${suffix}`]: anyLetter,
  };
}

const place = ({ dice }: Scene) => ({
  catalogue: LIBRARY,
  key: dice.pick(['S52', 'S60']),
  language: dice.pick(['en', 'es']),
});
const dated = (scene: Scene) => ({
  ...place(scene),
  effective: addDays(scene.today, scene.dice.between(0, 2)),
});

export const moves = letterMoves('');

export const statewide: Moves = {
  ...letterMoves('Statewide'),
  'wording.addParagraph': (scene) => ({ key: 'S60', text: label(scene) }),
  'wording.draft': (scene) => ({ ...place(scene), text: label(scene) }),
  'wording.discardDraft': place,
  'wording.publish': (scene) => ({ ...dated(scene), text: label(scene) }),
  'wording.restore': dated,
};
