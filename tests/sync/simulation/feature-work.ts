import { mailLetters } from '../casework';
import type { Desk } from '../world';
import { type Feature, isChange, type Moves, movesInTurn } from './features';
import type { Run, Step } from './run';
import { answer, membersAt, onMember, order } from './steps';

/** As much as all the ordinary work of an office, or of headquarters' staff. */
const WEIGHT = { office: 40, staff: 7, proposal: 20, answer: 20, statewide: 30 };

async function move(feature: Feature, run: Run, desk: Desk, memberId: string): Promise<void> {
  const [{ dice }, { store }] = [run, desk];
  const [records, { today, offices }] = [await store.load(memberId), store.snapshot()];
  const scene = { dice, today, records, offices, memberIds: await membersAt(desk) };
  for (const { command, input } of movesInTurn(feature, memberId, scene)) {
    if (!isChange(store.preview(command, input, records))) continue;
    await store.run(command, input);
    if (dice.oneIn(2)) await mailLetters(desk, memberId);
    return;
  }
}

const proposingOf = (features: readonly Feature[]): Record<string, Step> =>
  Object.fromEntries(
    features.flatMap(({ moves, proposing }) =>
      proposing
        ? [
            [
              `propose by ${proposing.at(-1)}`,
              onMember(WEIGHT.proposal, async (run, desk, memberId) => {
                for (const name of proposing)
                  await move({ moves: { [name]: moves[name] } }, run, desk, memberId);
              }),
            ],
          ]
        : [],
    ),
  );

const answeringOf = (features: readonly Feature[]): Record<string, Step> =>
  Object.fromEntries(
    features
      .flatMap(({ answers = {} }) => Object.entries(answers))
      .map(([name, inputOf]): [string, Step] => [
        `answer ${name}`,
        { weight: WEIGHT.answer, take: (run, desk) => answer(run, desk, name, inputOf(desk)) },
      ]),
  );

export const officeWorkOf = (features: readonly Feature[]): Record<string, Step> =>
  features.length === 0
    ? {}
    : {
        ...proposingOf(features),
        ...answeringOf(features),
        'work of a feature': onMember(WEIGHT.office, async (run, desk, memberId) => {
          // Several at once, since a run is short and an appeal takes many steps.
          for (let left = run.dice.between(1, 4); left > 0; left--)
            await move(run.dice.pick(features), run, desk, memberId);
        }),
      };

const ordersOf = (features: readonly Feature[]): Record<string, Step> =>
  Object.fromEntries(
    features
      .flatMap(({ orders = {} }) => Object.entries(orders))
      .map(([name, inputOf]): [string, Step] => [
        `order ${name}`,
        {
          weight: WEIGHT.staff,
          take: (run, desk) =>
            order(run, desk, name, () => inputOf({ dice: run.dice, today: desk.store.snapshot().today })),
        },
      ]),
  );

async function publish(moves: Moves, { dice }: Run, { store }: Desk): Promise<void> {
  // Many at once, since staff get few turns and a release takes many steps.
  for (let left = dice.between(12, 20); left > 0; left--) {
    const { today, reference: records } = store.snapshot();
    for (const { command, input } of movesInTurn({ moves }, undefined, { dice, today, records })) {
      if (!isChange(store.preview(command, input, records))) continue;
      await store.run(command, input);
      break;
    }
  }
}

export function staffWorkOf(features: readonly Feature[]): Record<string, Step> {
  const all = features.flatMap(({ statewide }) => statewide ?? []);
  const take: Step['take'] = (run, desk) => publish(run.dice.pick(all), run, desk);
  return {
    ...ordersOf(features),
    ...(all.length > 0 && { 'publish for a feature': { weight: WEIGHT.statewide, take } }),
  };
}
