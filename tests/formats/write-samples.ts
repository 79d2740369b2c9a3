import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { catalog, wholeCaseload } from '@shared/features';
import { Export } from '@shared/features/imports/export';
import { addComment } from '@shared/features/members';
import type { LogEntry } from '@shared/kernel/log-entry';
import { buildSampleCounty, buildSampleState } from '@shared/sample';
import { PROTOCOL } from '@shared/sync/endpoint';
import { writeCsv } from '@shared/tables';
import { beforeAll, onTestFinished, test } from 'vitest';
import { backUp } from '../../central/backup';
import { MIGRATIONS } from '../../central/database/migrate';
import { startTestPostgres } from '../../central/postgres/postgres.fixture';
import { answerFile } from '../../central/sync-file';
import { makeSyncFile } from '../../renderer/sync';
import { addResident } from '../sync/casework';
import { PASSPHRASE, World } from '../sync/world';
import { dumpDatabase } from './raw-database';
import { COMMENT, Samples } from './samples';
import { currentShapes, schemaOf } from './shapes';

const TODAY = '2026-08-10';
const samples = new Samples(JSON.parse(readFileSync('package.json', 'utf8')).version);

const write = (name: string, bytes: string | Uint8Array) => writeFileSync(samples.path(name), bytes);
const writeLines = (name: string, lines: unknown[]) =>
  write(`${name}.jsonl`, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

function oneOfEach<Each>(all: Each[], nameOf: (each: Each) => string): Each[] {
  const byName = new Map(all.map((each) => [nameOf(each), each]));
  return [...byName.keys()].sort().map((name) => byName.get(name));
}

beforeAll(() => {
  rmSync(samples.path(), { recursive: true, force: true });
  mkdirSync(samples.path('journal'), { recursive: true });
});

test('writes the shapes, and one record of each kind and one input of each command', async () => {
  writeLines('shapes', currentShapes());
  const offices = [(await buildSampleState(TODAY)).headquarters, await buildSampleCounty(TODAY)];
  const records = offices.flatMap((office) =>
    oneOfEach(
      office.log.flatMap(({ changes }) => changes),
      ({ kind }) => kind,
    ).map(({ id, subject }) => office.recordsOf(subject).findStored(id)),
  );
  writeLines(
    'records',
    oneOfEach(records, ({ kind }) => kind),
  );
  const entries = oneOfEach<LogEntry>(
    offices.flatMap(({ log }) => log),
    ({ name }) => name,
  );
  writeLines(
    'commands',
    entries.map((entry) => ({ ...entry, changes: [] })),
  );
  console.info(
    `Sampled ${samples.lines('records').length} of ${catalog.kinds.size} kinds and ${entries.length} of ${catalog.commands.size} commands.`,
  );
});

test('writes the files of an office with one resident, and one comment that is not yet sent', async () => {
  const postgres = await startTestPostgres();
  const world = await World.start(postgres);
  onTestFinished(() => world.end().finally(() => postgres.stop()));
  const { db } = world.central;
  const desk = await world.office('Alder');
  const memberId = await addResident(desk);
  await desk.sync();
  await backUp(db, samples.path('headquarters.backup'), { act: world.act, passphrase: PASSPHRASE });
  writeLines('headquarters-schema', [Object.keys(MIGRATIONS).at(-1), ...(await schemaOf(db))]);

  await desk.must(addComment, { memberId, text: COMMENT });
  writeLines('office', [{ memberId, workerId: desk.workerId, secret: desk.secret, protocol: PROTOCOL }]);
  write('workstation.database', await dumpDatabase(desk.database));
  write('workstation.backup', await desk.workstation.backUp());
  for (const [name, bytes] of desk.journal.files) write(`journal/${name}`, bytes);

  const gathered = new Export(wholeCaseload, desk.store.snapshot().reference, TODAY);
  gathered.add(await desk.store.load(memberId));
  write('caseload.csv', writeCsv(gathered.tables[0]));

  writeLines('exchange-request', [(await desk.store.replica.outgoing(64)).request]);
  const request = await makeSyncFile(desk.store);
  write('request.sync', request);
  write('reply.sync', (await answerFile(world.central, world.act, request)).reply);
});
