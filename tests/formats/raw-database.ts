import { fromBytes, toBytes } from '../../renderer/store/stored-bytes';

type Layout = { name: string; keyPath: string | string[] };
type Dump = {
  version: number;
  stores: (Layout & { indexes: (Layout & { unique: boolean })[]; rows: unknown[] })[];
};

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** An IndexedDB database with its version and layout, taken without the store's code. */
export async function dumpDatabase(name: string): Promise<Uint8Array> {
  const database = await resultOf(indexedDB.open(name));
  const dump: Dump = { version: database.version, stores: [] };
  for (const table of database.objectStoreNames) {
    const store = database.transaction(table).objectStore(table);
    const indexes = [...store.indexNames]
      .map((index) => store.index(index))
      .map(({ name, keyPath, unique }) => ({ name, keyPath, unique }));
    dump.stores.push({ name: table, keyPath: store.keyPath, indexes, rows: await resultOf(store.getAll()) });
  }
  database.close();
  return toBytes(dump);
}

export async function loadDatabase(name: string, bytes: Uint8Array): Promise<void> {
  const { version, stores } = fromBytes<Dump>(bytes);
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const { name: table, keyPath, indexes, rows } of stores) {
      const store = request.result.createObjectStore(table, { keyPath });
      for (const index of indexes) store.createIndex(index.name, index.keyPath, { unique: index.unique });
      for (const row of rows) store.add(row);
    }
  };
  (await resultOf(request)).close();
}

export function layoutOf(bytes: Uint8Array) {
  const { version, stores } = fromBytes<Dump>(bytes);
  return { version, stores: stores.map(({ rows: _, ...layout }) => layout) };
}
