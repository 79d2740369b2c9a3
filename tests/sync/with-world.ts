import { afterAll, afterEach, beforeAll, beforeEach } from 'vitest';
import { startTestPostgres, type TestPostgres } from '../../central/postgres/postgres.fixture';
import { World, weakenPassphrases } from './world';

/** Gives each test of the file a fresh world. */
export function withWorld(options?: Parameters<typeof World.start>[1]): () => World {
  let postgres: TestPostgres;
  let world: World;
  weakenPassphrases();
  beforeAll(async () => {
    postgres = await startTestPostgres();
  });
  afterAll(() => postgres.stop());
  beforeEach(async () => {
    world = await World.start(postgres, options);
  });
  afterEach(() => world.end());
  return () => world;
}
