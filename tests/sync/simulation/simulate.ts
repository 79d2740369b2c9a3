import { saveWorker } from '@shared/features/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { Dice } from '@shared/sample/dice';
import type { TestPostgres } from '../../../central/postgres/postgres.fixture';
import { type Desk, World } from '../world';
import { audit } from './audit';
import type { Feature } from './features';
import { syncByFile, syncByLine } from './line';
import { backUp, confirmDevices, MISHAPS, signIn, UPHEAVALS } from './mishaps';
import { Run, type Step } from './run';
import { takeIn } from './steps';
import { enterProvider, OFFICE_WORK, settleConflicts, work } from './work';

const STEPS = 50;
const MOST_ROUNDS = 12;
const SIZES = [
  { least: 1, first: 1, most: 4 },
  { least: 2, first: 8, most: 32 },
  { least: 16, first: 256, most: 2048 },
];

async function found(run: Run, name: string, officeId?: string): Promise<Desk> {
  const { world } = run;
  const desk = await world.loneOffice(name, officeId);
  const workerId = world.newId();
  await run.ledger.noteFounding(desk);
  run.people.set(desk.officeId, { supervisorId: desk.workerId, workerId });
  run.desks.push(desk);
  run.watch(desk);
  if (!officeId) {
    const worker = { id: workerId, name: `${name} Worker`, role: 'worker', active: true };
    await desk.must(saveWorker, { ...worker, officeId: desk.officeId });
    await enterProvider(run, desk);
    await takeIn(run, desk);
  }
  await desk.connect(await world.code(officeId));
  await desk.sync();
  return desk;
}

/** Headquarters' staff and two or three offices. Some backups are older than an office or a workstation. */
async function populate(run: Run, hasRestores: boolean): Promise<void> {
  const { dice, world } = run;
  await found(run, 'Central', HEADQUARTERS);
  const first = await found(run, 'Alder');
  const isEarly = hasRestores && dice.oneIn(4);
  if (isEarly) await backUp(run);
  await found(run, 'Birch');
  if (dice.oneIn(4)) await found(run, 'Cedar');
  const second = await world.join('Alder 2', first);
  run.desks.push(second);
  await signIn(run, second);
  await first.sync();
  if (hasRestores && !isEarly) await backUp(run);
}

/** Another office hears of the transfer at once, and sets to work. */
async function handOver(run: Run, from: Desk): Promise<void> {
  if (from.officeId === HEADQUARTERS) return;
  await confirmDevices(run);
  await OFFICE_WORK.transfer.take(run, from);
  await syncByLine(run, from);
  const to = run.dice.pick(
    run.desks.filter(({ officeId }) => ![from.officeId, HEADQUARTERS].includes(officeId)),
  );
  await syncByLine(run, to);
  await OFFICE_WORK['patient pay'].take(run, to);
  await OFFICE_WORK.letters.take(run, to);
}

async function play(run: Run): Promise<void> {
  const { dice } = run;
  const upheavals = dice.oneIn(4) ? [] : UPHEAVALS.filter(() => !dice.oneIn(3));
  const mishaps: Record<string, Step> = Object.assign({}, MISHAPS, ...upheavals);
  const odds = dice.pick([2, 3, 5]);
  const steps: Record<string, Step> = {
    work: {
      weight: 7,
      async take(_, desk) {
        for (let left = dice.between(1, 3); left > 0; left--) await work(run, desk);
      },
    },
    sync: {
      weight: 6,
      async take(_, desk) {
        await syncByLine(run, desk, odds);
        if (dice.oneIn(2)) await settleConflicts(run, desk);
      },
    },
    'sync by file': { weight: dice.pick([0, 1, 3]), take: syncByFile },
    mishap: { weight: 7, take: (_, desk) => run.takeOne(mishaps, desk) },
  };
  // Restores among transfers are the hardest case, and would be rare by chance alone.
  if ('restore' in mishaps && dice.oneIn(3)) {
    steps['hand a member over'] = { weight: 4, take: handOver };
    steps.restore = { ...mishaps.restore, weight: 1 };
  }
  await populate(run, 'restore' in mishaps);
  for (let step = 0; step < STEPS; step++) {
    // The first office, which has two workstations, is the busiest.
    const busiest = run.desks.filter(({ officeId }) => officeId === run.desks[1].officeId);
    const desk = dice.pick(dice.oneIn(3) ? busiest : run.desks);
    await run.takeOne(steps, desk);
  }
}

/** The faults stop, and everyone syncs until a whole round brings headquarters nothing. */
async function quieten(run: Run): Promise<void> {
  const { db } = run.world.central;
  const heads = async () => JSON.stringify(await db.selectFrom('scopes').selectAll().orderBy('id').execute());
  await confirmDevices(run);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = await heads();
    let isQuiet = true;
    for (const desk of run.desks) {
      run.trace.push(`${desk.name}: last syncs`);
      if (!(await syncByLine(run, desk))) isQuiet = false;
    }
    if (isQuiet && before === (await heads())) return;
  }
  run.violations.push('Syncing never came to rest.');
}

export type Result = Pick<Run, 'tally' | 'trace' | 'violations'>;

/** `prepare` can damage the world first. */
type Options = { features?: readonly Feature[]; prepare?(world: World): Promise<unknown> };

/** The same seed gives the same run. */
export async function simulate(
  postgres: TestPostgres,
  seed: number,
  { features, prepare }: Options = {},
): Promise<Result> {
  const world = await World.start(postgres, { sizes: new Dice(-seed - 2).pick(SIZES) });
  const run = new Run(world, seed, features);
  try {
    await prepare?.(world);
    await play(run);
    await quieten(run);
    await audit(run);
  } catch (error) {
    run.violations.push(`It stopped with ${error.stack}`);
  } finally {
    for (const desk of run.desks) desk.workstation.close();
    await world.end();
  }
  return { tally: run.tally, trace: run.trace, violations: run.violations };
}
