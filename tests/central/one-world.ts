import { afterAll, beforeAll } from 'vitest';
import { startTestPostgres, type TestPostgres } from '../../central/postgres/postgres.fixture';
import { addResident } from '../sync/casework';
import { type Desk, World, weakenPassphrases } from '../sync/world';

export type Scene = { world: World; staff: Desk; alder: Desk; birch: Desk; memberId: string };

/** One world for the whole file: headquarters' staff, two offices, and in Alder a resident with letters. */
export function oneWorld(options?: Parameters<typeof World.start>[1]): Scene {
  const scene = {} as Scene;
  let postgres: TestPostgres;
  weakenPassphrases();
  beforeAll(async () => {
    postgres = await startTestPostgres();
    const world = await World.start(postgres, options);
    const [staff, alder, birch] = [
      await world.staff(),
      await world.office('Alder'),
      await world.office('Birch'),
    ];
    Object.assign(scene, { world, staff, alder, birch, memberId: await addResident(alder) });
    await alder.sync();
  });
  afterAll(async () => {
    await scene.world?.end();
    await postgres.stop();
  });
  return scene;
}
