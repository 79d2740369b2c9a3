import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { IDBFactory } from 'fake-indexeddb';

/** Dexie keeps the IndexedDB that it found as it loaded, so both are replaced. */
export function emptyIndexedDb(): void {
  Dexie.dependencies.indexedDB = globalThis.indexedDB = new IDBFactory();
}
