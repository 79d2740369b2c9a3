import { Dice } from '@shared/sample/dice';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Filings } from '../../../central/feed/filings';
import { startTestPostgres, type TestPostgres } from '../../../central/postgres/postgres.fixture';
import { type World, weakenPassphrases } from '../world';
import { FEATURES, type Feature } from './features';
import { LINE_FAULTS } from './line';
import type { Tally } from './run';
import { simulate } from './simulate';

const QUICK = '1-16';
const FEATURE_SEED = 17;
const { SEEDS, WITH } = process.env;

/** "7", "1-1000" or "3,20-25". */
function seedsIn(text: string): number[] {
  if (!/^\d+(-\d+)?(,\d+(-\d+)?)*$/.test(text)) throw new Error('Give SEEDS as 7, 1-1000 or 3,20-25.');
  return text.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, place) => first + place);
  });
}

/** "appeals,penalty", or "any" for two that the seed chooses. */
function featuresIn(text: string, seed: number): Feature[] {
  const [dice, all] = [new Dice(seed + 1e6), Object.values(FEATURES)];
  if (text === 'any') return [dice.pick(all), dice.pick(all)];
  const names = text.split(',').filter(Boolean);
  if (!names.every((name) => Object.hasOwn(FEATURES, name)))
    throw new Error(`Give WITH as "any", or as some of ${Object.keys(FEATURES)}.`);
  return names.map((name) => FEATURES[name]);
}

const MUST_HAPPEN = [
  ...Object.keys(LINE_FAULTS),
  ...['file lost', 'file late', 'file repeated', 'failed write', 'wipe', 'clone', 'wrong clock'],
  ...['workstation restart', 'headquarters restart', 'revocation', 'connected again'],
  ...['restore', 'forgotten restore', 'runs checked for false conflicts'],
  ...['letters', 'acts of headquarters', 'conflicts redone', 'conflicts withdrawn'],
  ...['clash', 'held', 'moved', 'date', 'workstation'].map((cause) => `set aside: ${cause}`),
  ...['members.transfer', 'members.retireDuplicate', 'patientPay.change', 'standards.publish'].map(
    (name) => `accepted: ${name}`,
  ),
];

let postgres: TestPostgres;
weakenPassphrases();
beforeAll(async () => {
  postgres = await startTestPostgres();
});
afterAll(() => postgres.stop());

describe('workstations and headquarters, through random work and faults', () => {
  const totals: Tally = {};
  afterAll(() => {
    const lines = Object.keys(totals).map((name) => `${String(totals[name]).padStart(8)}  ${name}`);
    if (SEEDS)
      process.stdout.write(`${lines.sort((a, b) => a.slice(10).localeCompare(b.slice(10))).join('\n')}\n`);
  });

  async function expectSound(seed: number, features: Feature[]): Promise<void> {
    const { tally, trace, violations } = await simulate(postgres, seed, { features });
    for (const [name, times] of Object.entries({ ...tally, seeds: 1 }))
      totals[name] = (totals[name] ?? 0) + times;
    if (violations.length > 0)
      process.stdout.write(`Seed ${seed}\n${[...trace, ...violations].join('\n')}\n`);
    expect(violations).toEqual([]);
  }

  it.each(seedsIn(SEEDS ?? QUICK))('end up alike, with nothing lost or doubled: seed %i', (seed) =>
    expectSound(seed, featuresIn(WITH ?? '', seed)),
  );

  if (SEEDS) return;

  it('met every kind of fault and of work', () => {
    expect(MUST_HAPPEN.filter((name) => !totals[name])).toEqual([]);
  });

  it.each(Object.keys(FEATURES))('end up alike with the work of %s too', (name) =>
    expectSound(FEATURE_SEED, [FEATURES[name]]),
  );

  it('do the same again for the same seed', async () => {
    expect(await simulate(postgres, 2)).toEqual(await simulate(postgres, 2));
  });

  it('SYN-2 are caught filing a command twice when the duplicate check is broken', async () => {
    const find = vi.spyOn(Filings.prototype, 'find').mockReturnValue(undefined);
    onTestFinished(() => find.mockRestore());
    const dropSecondGuard = ({ central }: World) => sql`drop index feed_by_command`.execute(central.db);
    const violations = [];
    for (const seed of [1, 2])
      violations.push(...(await simulate(postgres, seed, { prepare: dropSecondGuard })).violations);
    expect(violations).toContainEqual(expect.stringMatching(/was filed 2 times/));
  });
});
