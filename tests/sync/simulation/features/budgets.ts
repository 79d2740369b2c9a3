import { EXAMPLES, versionKind } from '@shared/features/budget-templates';
import { caseBudgetKind, caseItemKind, savedExampleKind } from '@shared/features/budgets';
import { personsOf } from '@shared/features/cases';
import type { Moves, Scene } from '../features';

const headOf = ({ records }: Scene) => personsOf(records)[0]?.id;
const monthIn = ({ dice }: Scene) => dice.pick(['2026-06', '2026-07', '2026-08']);
const itemOf = (scene: Scene) => ({
  personId: headOf(scene),
  type: scene.dice.pick(['pension', 'wages']),
  amount: scene.dice.between(100, 400) * 100,
  from: monthIn(scene),
});

export const moves: Moves = {
  'cases.open': () => ({}),
  'budgets.addItem': itemOf,
  'budgets.correctItem': (scene) => ({ ...itemOf(scene), id: scene.any(caseItemKind) }),
  'budgets.changeItem': (scene) => ({ id: scene.any(caseItemKind), amount: 25_000, from: monthIn(scene) }),
  'budgets.voidFact': ({ any }) => ({ id: any(caseItemKind) }),
  'budgets.answer': (scene) => ({
    question: 1,
    words: 'On strike?',
    reply: scene.dice.pick(['yes', 'no']),
    from: monthIn(scene),
  }),
  'budgets.setExemption': (scene) => ({
    personId: headOf(scene),
    from: monthIn(scene),
    thirty: 12,
    third: 4,
  }),
  'budgets.save': (scene) => ({
    [scene.dice.pick(['id', 'redoes'])]: scene.dice.oneIn(2) ? scene.any(caseBudgetKind) : null,
    group: 'va-aged-needy',
    month: monthIn(scene),
    entries: { months: 6, clientId: headOf(scene), people: [{ personId: headOf(scene), part: 'both' }] },
  }),
  'budgets.complete': ({ any }) => ({ id: any(caseBudgetKind) }),
  'budgets.discard': ({ any }) => ({ id: any(caseBudgetKind) }),
};

export const statewide: Moves = {
  'templates.add': () => ({ code: 'NEEDY', name: 'Trial', period: 'H', sourceId: EXAMPLES[1].id }),
  'templates.moveVersion': ({ any, dice }) => ({
    versionId: any(versionKind),
    status: dice.pick(['T', 'T', 'P']),
  }),
  'budgets.saveExample': (scene) => ({
    versionId: scene.any(versionKind),
    name: scene.dice.pick(['One', 'Two']),
    trial: { month: monthIn(scene), household: [{ part: 'both', age: 70 }], entries: { months: 6 } },
  }),
  'budgets.removeExample': ({ any }) => ({ id: any(savedExampleKind) }),
};
