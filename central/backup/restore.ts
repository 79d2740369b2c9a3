import { randomUUID } from 'node:crypto';
import { daysBetween, localDay } from '@shared/kernel/calendar';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import { plural } from '@shared/kernel/text';
import { DAYS_KEPT } from '@shared/sync/protocol';
import { inTransaction } from '../database/connect';
import { MIGRATIONS } from '../database/migrate';
import type { Db } from '../database/tables';
import type { Device } from '../devices/credentials';
import { type Act, recordEvent } from '../events';
import type { BackupOptions } from './back-up';
import { readBackupFile } from './backup-file';
import { hasMigrationTable, lockMigrations, Manifest } from './schema';
import { Staging } from './staging';

/** Without `replace`, a database that holds offices is refused. */
export type RestoreOptions = BackupOptions & { replace?: boolean };

/** `suspended` counts the workstations and keys that wait to be confirmed. */
export type Restored = { madeAt: Date; suspended: number; warnings: string[] };

/** What outlives the replaced database. */
type Legacy = { secret: string; revoked: Device[] };

const UNREADABLE = 'The backup is whole, but Countyline did not write what is in it.';

function manifestOf(text: string | undefined): Manifest {
  let manifest: Manifest;
  try {
    manifest = Manifest.parse(JSON.parse(text ?? ''));
  } catch {
    throw new Error(UNREADABLE);
  }
  if (Object.hasOwn(MIGRATIONS, manifest.migration)) return manifest;
  throw new Error('A newer Countyline made this backup. Restore it with that version.');
}

/** The migration that the live database is at, unless it is empty. */
async function claimLive(tx: Db): Promise<string | undefined> {
  const names = (await hasMigrationTable(tx)) ? await lockMigrations(tx, 'exclusive') : [];
  if (names.every((name) => Object.hasOwn(MIGRATIONS, name))) return names.at(-1);
  throw new Error(
    'A newer Countyline has used the database. Restore into a new data folder, or an empty database.',
  );
}

async function checkHasNoOffices(tx: Db): Promise<void> {
  const used = tx
    .selectFrom('scopes')
    .select('id')
    .where((where) => where('id', 'not in', [STATEWIDE, HEADQUARTERS]).or('version', '>', 0));
  if (await used.limit(1).executeTakeFirst())
    throw new Error('The database already holds offices. To put the backup in their place, add --replace.');
}

async function readLegacy(tx: Db): Promise<Legacy> {
  const { secret } = await tx.selectFrom('installation').select('secret').executeTakeFirstOrThrow();
  return {
    secret,
    revoked: await tx.selectFrom('devices').selectAll().where('status', '=', 'revoked').execute(),
  };
}

/** Also those enrolled since the backup, so that their unsent work is still known to come from a revoked workstation. */
async function revokeAgain(tx: Db, act: Act, { secret, revoked }: Legacy): Promise<void> {
  const restored = await tx.selectFrom('installation').select('secret').executeTakeFirstOrThrow();
  if (restored.secret !== secret) return;
  for (const device of revoked) {
    const keepOut = tx
      .insertInto('devices')
      .values(device)
      .onConflict((clash) =>
        clash.column('id').doUpdateSet({ status: 'revoked' }).where('devices.status', '!=', 'revoked'),
      );
    if (await keepOut.returning('id').executeTakeFirst())
      await recordEvent(tx, act, `Revoked ${device.name} again after the restore`, {
        officeId: device.officeId,
      });
  }
}

/** SYN-5. The backup cannot know who has been shut out since, so nobody is let in until someone says so. */
async function startEpoch(tx: Db, at: Date): Promise<number> {
  await tx.updateTable('installation').set({ epoch: randomUUID(), restoreNoticedAt: null }).execute();
  await tx
    .updateTable('codes')
    .set({ expiresAt: at })
    .where('usedBy', 'is', null)
    .where('expiresAt', '>', at)
    .execute();
  const suspend = tx.updateTable('devices').set({ status: 'suspended' }).where('status', '!=', 'revoked');
  return Number((await suspend.executeTakeFirst()).numUpdatedRows);
}

function warningsAbout({ madeAt, tables }: Manifest, known: readonly string[], now: Date): string[] {
  const age = daysBetween(localDay(new Date(madeAt)), localDay(now));
  const tooOld =
    `The backup is ${plural(age, 'day')} old, and workstations keep what they would send again for only ${DAYS_KEPT}. ` +
    'Some of the work done since may not come back.';
  const foreign = tables.filter(({ name }) => !known.includes(name));
  return [
    ...(age > DAYS_KEPT ? [tooOld] : []),
    ...foreign.map(({ name }) => `The table "${name}" is not Countyline's, and was not restored.`),
  ];
}

async function restoreFrom(
  tx: Db,
  texts: AsyncGenerator<string, void>,
  options: RestoreOptions,
): Promise<Restored> {
  const { act, replace, signal } = options;
  const manifest = manifestOf((await texts.next()).value ?? undefined);
  const liveMigration = await claimLive(tx);
  if (liveMigration && !replace) await checkHasNoOffices(tx);

  const staging = await Staging.enter(tx);
  await staging.migrate(manifest.migration);
  const known = await staging.empty();
  for await (const text of texts) {
    signal?.throwIfAborted();
    const gap = text.indexOf(' ');
    const table = manifest.tables[Number(text.slice(0, gap))];
    if (!table) throw new Error(UNREADABLE);
    if (known.includes(table.name)) await staging.load(table, text.slice(gap + 1));
  }
  await staging.advanceCounters();
  await staging.migrate();

  await staging.leave(liveMigration);
  // Again, since a running node may have enrolled one meanwhile.
  if (liveMigration && !replace) await checkHasNoOffices(tx);
  const legacy = liveMigration && (await readLegacy(tx));
  await staging.replaceLive(liveMigration);
  await recordEvent(tx, act, `Restored the backup made at ${manifest.madeAt}`);
  if (legacy) await revokeAgain(tx, act, legacy);
  const suspended = await startEpoch(tx, act.at);
  signal?.throwIfAborted();
  return { madeAt: new Date(manifest.madeAt), suspended, warnings: warningsAbout(manifest, known, act.at) };
}

/** All or nothing. Nodes may go on running: their requests wait for the last step, and then find themselves suspended. */
export function restore(db: Db, file: string, options: RestoreOptions): Promise<Restored> {
  return inTransaction(db, (tx) => {
    const texts = readBackupFile(file, options.passphrase);
    return restoreFrom(tx, texts, options).finally(() => texts.return());
  });
}
