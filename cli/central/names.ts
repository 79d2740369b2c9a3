import { Worker, workerKind } from '@shared/kernel/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { fold } from '@shared/kernel/text';
import type { Db } from '../../central/database/tables';
import { readOffices, readOwnReference } from '../../central/offices';
import { quoted } from '../input/input-refused';

type Named = { id: string; name: string | null };

export type NamedOffice = { id: string; name: string; isSetUp: boolean };

/** By id, or by the whole name in any case and with or without accents. `list` is the subcommand that shows them. */
export function getNamed<Item extends Named>(
  items: readonly Item[],
  given: string,
  what: string,
  list: string,
): Item {
  const wanted = fold(given.trim());
  const withId = items.filter(({ id }) => id === wanted);
  const found = withId.length > 0 ? withId : items.filter(({ name }) => name && fold(name) === wanted);
  const [only, other] = found;
  if (!only)
    throw new Error(`No ${what} has the name or id ${quoted(given)}. See "countyline central ${list}".`);
  if (other) {
    const ids = found.map(({ id }) => id).join(', ');
    throw new Error(`More than one ${what} is named ${quoted(given)}. Give the id: ${ids}.`);
  }
  return only;
}

export async function namedOffices(db: Db): Promise<(NamedOffice & { missingFiles: number })[]> {
  return (await readOffices(db)).map(({ id, name, missingFiles }) => ({
    id,
    name: name ?? (id === HEADQUARTERS ? 'Headquarters' : '(not synced yet)'),
    isSetUp: name !== null,
    missingFiles,
  }));
}

export async function officeNames(db: Db): Promise<Map<string | null, string>> {
  return new Map((await namedOffices(db)).map(({ id, name }) => [id, name]));
}

/** "headquarters" always means headquarters' own office, whatever it or any other has called itself. */
export async function getNamedOffice(db: Db, given: string): Promise<NamedOffice> {
  const wanted = fold(given.trim()) === 'headquarters' ? HEADQUARTERS : given;
  return getNamed(await namedOffices(db), wanted, 'office', 'offices list');
}

export async function workersOf(db: Db, officeId: string): Promise<Worker[]> {
  const records = await readOwnReference(db, workerKind.name, officeId);
  return records.map(({ data }) => Worker.parse(data)).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export async function getNamedWorker(db: Db, office: NamedOffice, given: string): Promise<Worker> {
  return getNamed(await workersOf(db, office.id), given, `worker of ${office.name}`, 'accounts list');
}
