import type { Catalog } from '@shared/kernel/catalog';
import { filesNamedBy, historyIn, type Ruling } from '@shared/sync/feed';
import type { Db } from '../database/tables';
import { shareFiles } from '../files';
import type { Book } from './book';

const IDS = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/** Gives another office the workers and providers that these commands name, so that it can read them. */
export async function lend(
  rulings: readonly Ruling[],
  from: Book,
  to: Book,
  catalog: Catalog,
): Promise<void> {
  for (const id of new Set(JSON.stringify(rulings).match(IDS))) {
    const own = from.reference.get(id);
    const data = own && catalog.kinds.get(own.kind)?.lent?.(own.data);
    if (!data || to.reference.has(id)) continue;
    const record = { ...own, data, scope: to.scope };
    await to.put([record]);
    to.append(record.subject, { type: 'loan', record });
  }
}

/** SYN-10: the old office gets a removal, and the new one the whole history. */
export async function move(subject: string, from: Book, to: Book, tx: Db, catalog: Catalog): Promise<void> {
  const history = historyIn(await from.itemsAbout(subject));
  await lend(history, from, to, catalog);
  await to.put(await from.remove(subject));
  to.append(subject, { type: 'arrival', history });
  from.append(subject, { type: 'departure', to: to.scope });
  await tx.deleteFrom('departures').where('scope', '=', to.scope).where('subject', '=', subject).execute();
  await tx.insertInto('departures').values({ scope: from.scope, subject, destination: to.scope }).execute();
  const files = filesNamedBy(history, catalog);
  await shareFiles(tx, files, from.scope, to.scope);
}
