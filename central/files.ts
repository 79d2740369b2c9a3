import { sha256 } from '@shared/kernel/cipher';
import { Problem } from '@shared/sync/problem';
import { FILES_PER_BATCH } from '@shared/sync/protocol';
import { sql } from 'kysely';
import { inChunks } from './database/connect';
import type { Db, Tables } from './database/tables';

export type FileUse = Tables['fileUses'];

/** Lets each scope read a file, and asks the office that named it for the bytes unless the scope already has it. */
export async function noteFiles(tx: Db, uses: readonly FileUse[]): Promise<void> {
  await inChunks(uses, async (chunk) => {
    const added = await tx
      .insertInto('fileUses')
      .values(chunk)
      .onConflict((clash) => clash.doNothing())
      .returning(['officeId', 'hash'])
      .execute();
    await inChunks(added, (files) =>
      tx
        .insertInto('files')
        .values(files)
        .onConflict((clash) => clash.doNothing())
        .execute(),
    );
  });
}

/** Lets another scope read the same files. */
export async function shareFiles(tx: Db, hashes: readonly string[], from: string, to: string): Promise<void> {
  await inChunks(hashes, async (chunk) => {
    const uses = await tx
      .selectFrom('fileUses')
      .selectAll()
      .where('scope', '=', from)
      .where('hash', 'in', chunk)
      .execute();
    await noteFiles(
      tx,
      uses.map((use) => ({ ...use, scope: to })),
    );
  });
}

/** In random order, so that files which this workstation lacks cannot crowd out those that it has. */
export async function wantedFiles(db: Db, officeId: string): Promise<string[]> {
  const missing = db
    .selectFrom('files')
    .select('hash')
    .where('officeId', '=', officeId)
    .where('bytes', 'is', null);
  return (await missing.orderBy(sql`random()`).limit(FILES_PER_BATCH).execute()).map(({ hash }) => hash);
}

/** Gives the hashes that headquarters now holds. A file that no command of the office names is not kept. */
export async function keepFiles(db: Db, officeId: string, files: readonly string[]): Promise<string[]> {
  const kept: string[] = [];
  for (const file of files) {
    const bytes = Buffer.from(file, 'base64');
    const hash = await sha256(bytes);
    const update = db
      .updateTable('files')
      .set({ bytes })
      .where('officeId', '=', officeId)
      .where('hash', '=', hash);
    if (await update.returning('hash').executeTakeFirst()) kept.push(hash);
  }
  return kept;
}

export async function readFile(db: Db, scope: string, hash: string): Promise<string> {
  const row = await db
    .selectFrom('fileUses')
    .innerJoin('files', (join) =>
      join.onRef('files.officeId', '=', 'fileUses.officeId').onRef('files.hash', '=', 'fileUses.hash'),
    )
    .select('bytes')
    .where('scope', '=', scope)
    .where('files.hash', '=', hash)
    .where('bytes', 'is not', null)
    .executeTakeFirst();
  if (!row?.bytes) throw new Problem('not-found', 'Headquarters holds no such file for this office.');
  return row.bytes.toString('base64');
}
