import { catalog } from '@shared/features';
import type { Day } from '@shared/kernel/calendar';
import type { Command, Outcome } from '@shared/kernel/command';
import type { RecordKind, Records } from '@shared/kernel/records';
import type { Dice } from '@shared/sample/dice';
import type { OfficeName } from '@shared/sync/protocol';

/** What a workstation knows of one member. Most are in a nursing facility from August 1, 2026, on $1,500 a month. */
export type Scene = {
  dice: Dice;
  today: Day;
  records: Records;
  /** The office's members, and the other offices. */
  memberIds: readonly string[];
  offices: readonly OfficeName[];
  /** The id of one of the records of that kind, if there are any. */
  any(kind: RecordKind): string | undefined;
};

/**
 * For each command's name, an input that a worker might give it, without `memberId`. One that is refused, as for
 * an id that is undefined, costs nothing: another is tried. One that is about no member says `memberId: null`.
 */
export type Moves = Record<string, (scene: Scene) => object>;

/** The same for the commands that answer another office's proposal. */
export type Answers = Record<string, (answerer: { officeId: string; workerId: string }) => object>;

export type Feature = {
  moves: Moves;
  answers?: Answers;
  /** The moves that lead to a proposal, in order. By chance alone a short run would seldom get so far. */
  proposing?: string[];
  /** What headquarters' staff publish for every office. The scene holds the reference records, and no member. */
  statewide?: Moves;
  /** Those of its commands that headquarters' staff also order in an office, with no sight of the records. */
  orders?: Record<string, (scene: Pick<Scene, 'dice' | 'today'>) => object>;
};

/** Each file of the folder is one, and needs no registering. */
export const FEATURES: Record<string, Feature> = Object.fromEntries(
  Object.entries(import.meta.glob<Feature>('./features/*.ts', { eager: true })).map(([path, feature]) => [
    path.replace(/^.*\/|\.ts$/g, ''),
    feature,
  ]),
);

export const isChange = (outcome: Outcome): boolean => outcome.ok && outcome.changes.length > 0;

/** In a random order. Taking the first that changes something lets a story get on by itself. */
export function* movesInTurn(
  { moves }: Feature,
  memberId: string | undefined,
  scene: Pick<Scene, 'dice' | 'today' | 'records'> & Partial<Scene>,
): Generator<{ command: Command; input: object }> {
  const { dice, records } = scene;
  const any: Scene['any'] = (kind) => {
    const ids = records.all(kind).map(({ id }) => id);
    return ids.length > 0 ? dice.pick(ids.sort()) : undefined;
  };
  const names = Object.keys(moves);
  while (names.length > 0) {
    const [name] = names.splice(dice.between(0, names.length - 1), 1);
    const given = { memberId, ...moves[name]({ memberIds: [], offices: [], ...scene, any }) };
    const { memberId: about, ...input } = given;
    yield { command: catalog.commands.get(name), input: about ? given : input };
  }
}
