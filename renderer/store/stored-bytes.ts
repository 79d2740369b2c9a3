import { decode, encode } from '@msgpack/msgpack';

/** Rows as bytes, for the journal and for backups. MessagePack keeps their sealed parts binary. */
export const toBytes = (rows: unknown): Uint8Array => encode(rows, { ignoreUndefined: true });

/** Each binary part gets a buffer of its own: IndexedDB would store the whole buffer behind a view. */
function detached(value: unknown): unknown {
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (Array.isArray(value)) return value.map(detached);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, detached(part)]));
}

export const fromBytes = <Rows>(bytes: Uint8Array): Rows => detached(decode(bytes)) as Rows;
