import { access } from 'node:fs/promises';
import { plural } from '@shared/kernel/text';
import { backUp, restore } from '../../central/backup';
import { createClusterIfMissing } from '../../central/postgres/cluster';
import { type Embedded, reachEmbedded } from '../../central/postgres/embedded';
import { onFile } from '../input/input-refused';
import { readText } from '../input/read-text';
import { printMessages } from '../terminal';
import { makeDataFolder } from './data-folder';
import { commandLineAct, type DataOption, withCentral, withConnection, withDatabase } from './database';
import { timeOf } from './listing';

type Options = DataOption & { passphraseFile?: string; replace?: boolean };

/** Never from an argument, which other users of the computer can read. */
async function passphraseOf({ passphraseFile }: Options): Promise<string | undefined> {
  if (passphraseFile === undefined) return process.env.COUNTYLINE_BACKUP_PASSPHRASE;
  return (await readText(passphraseFile)).replace(/[\r\n]+$/, '');
}

export async function runBackup(file: string, options: Options): Promise<void> {
  const passphrase = await passphraseOf(options);
  const { rows } = await withDatabase(options, reachEmbedded, ({ url }, signal) =>
    withConnection(url, (db) =>
      onFile(file, () => backUp(db, file, { act: commandLineAct(), passphrase, signal })),
    ),
  );
  printMessages([
    `Backed up ${plural(rows, 'row')} to ${file}.`,
    passphrase
      ? 'It is encrypted. Without the passphrase it cannot be restored.'
      : "It is NOT encrypted: whoever has it can read every member's records. " +
        'To encrypt backups, give --passphrase-file or set COUNTYLINE_BACKUP_PASSPHRASE.',
  ]);
}

/** A restore may be the first thing that is done on a new computer. */
async function reachOrMake(folder: string): Promise<Embedded> {
  await onFile(folder, () => makeDataFolder(folder));
  await createClusterIfMissing(folder, true);
  return reachEmbedded(folder);
}

export async function runRestore(file: string, options: Options): Promise<void> {
  const passphrase = await passphraseOf(options);
  await onFile(file, () => access(file));
  await withDatabase(options, reachOrMake, async ({ name, url }, signal) => {
    const given = { act: commandLineAct(), passphrase, signal, replace: options.replace };
    const { madeAt, suspended, warnings } = await withConnection(url, (db) =>
      onFile(file, () => restore(db, file, given)),
    );
    printMessages([
      `Restored the backup of ${timeOf(madeAt.toISOString())} into ${name}.`,
      ...warnings.map((warning) => `Warning: ${warning}`),
      `${plural(suspended, 'workstation or key is', 'workstations and keys are')} suspended, and open codes have expired.`,
      'Next: "devices list", "devices revoke" for any that must stay out, then "devices confirm --all".',
    ]);
    // Opening brings the look-ups of an older backup up to date, for nodes that are still running.
    await withCentral(url, async () => undefined);
  });
}
