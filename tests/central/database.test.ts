import { catalog } from '@shared/features';
import { patientPayInquiry } from '@shared/features/patient-pay';
import * as admin from '@shared/sync/administration';
import { fetchFile } from '@shared/sync/protocol';
import { CompiledQuery, PostgresQueryCompiler } from 'kysely';
import { expect, it } from 'vitest';
import { openCentral } from '../../central/central';
import { buildServer } from '../../central/http/server';
import { addResident, newMember } from '../sync/casework';
import { must, post, rowsOf, stateOf } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();

it('refuses to change or remove anything in the audit trail', async () => {
  for (const table of ['feed', 'events'])
    for (const statement of [`update ${table} set what = ''`, `delete from ${table}`])
      await expect(rowsOf(scene.world, statement)).rejects.toThrow('append-only');
});

it('refuses a database that a newer release has used, and leaves it as it is', async () => {
  const { world } = scene;
  await rowsOf(world, "insert into kysely_migration values ('999-future', '2199-01-01T00:00:00.000Z')");
  const before = await stateOf(world);
  await expect(openCentral(world.database.url, catalog)).rejects.toThrow('A newer Countyline');
  expect(await stateOf(world)).toEqual(before);
});

const ROWS = 20_000;
const ID = 'gen_random_uuid()';
/** Half of it is in the office that syncs, so that an index on the office alone would not do. */
const fillings = (officeId: string, scope = `case when n % 2 = 0 then '${officeId}' else ${ID} end`) => ({
  feed: `${scope}, n + 1000000, '', ${ID}, now(), 'command', '{}', 2, ${scope}, ${ID}, ${ID}, now()`,
  records: `${scope}, ${ID}, ${ID}, 'comment', false, '{}'`,
  departures: `${scope}, ${ID}, ${ID}`,
  lookups: `'patient-pay', n, ${scope}, ${ID}`,
  files: `${scope}, n, ''`,
  file_uses: `${scope}, n, ${scope}`,
  devices: `${ID}, ${ID}, '', 'workstation', 'active', null, n, '', now()`,
  events: `n + 1000000, now(), '', ''`,
});

function stepsOf(plan): object[] {
  return [plan, ...(plan.Plans ?? []).flatMap(stepsOf)];
}

it('syncs, looks up and fetches through indexes, on filled tables', async () => {
  const { world, alder, staff, memberId } = scene;
  const { db } = world.central;
  const tables = fillings(alder.officeId);
  for (const [table, row] of Object.entries(tables))
    await rowsOf(world, `insert into ${table} select ${row} from generate_series(1, ${ROWS}) n`);
  await rowsOf(world, 'analyze');

  const queries = new Map<string, CompiledQuery>();
  const watched = db.withPlugin({
    transformQuery({ node, queryId }) {
      const query = new PostgresQueryCompiler().compileQuery(node, queryId);
      queries.set(query.sql, query);
      return node;
    },
    transformResult: async ({ result }) => result,
  });
  await world.app.close();
  world.app = await buildServer({ ...world.central, db: watched });
  await addResident(alder, 2);
  await alder.sync();
  const question = { memberNumber: newMember(alder).number, month: '2026-09' };
  await must(world, staff, admin.endpointOf(patientPayInquiry), question);
  await must(world, staff, admin.readAudit, { scope: alder.officeId, subject: memberId });
  await must(world, staff, admin.readAudit, { scope: alder.officeId, before: 1000 });
  await must(world, staff, admin.readEvents);
  await post(world, alder, fetchFile, { hash: '0'.repeat(64) });

  const read = new Set<string>();
  for (const { sql, parameters } of queries.values()) {
    if (sql.startsWith('insert')) continue;
    const explain = CompiledQuery.raw(`explain (analyze, format json) ${sql}`, [...parameters]);
    const [row] = (await db.withoutPlugins().executeQuery(explain)).rows;
    for (const step of stepsOf(row['QUERY PLAN'][0].Plan).filter((each) => each['Relation Name'] in tables)) {
      read.add(step['Relation Name']);
      expect(step['Node Type'], sql).not.toBe('Seq Scan');
      expect(step['Actual Rows'] + (step['Rows Removed by Filter'] ?? 0), sql).toBeLessThan(200);
    }
  }
  expect([...read].sort()).toEqual(Object.keys(tables).sort());
});
