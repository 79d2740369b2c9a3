import pg from 'pg';

type Method = (...given: unknown[]) => unknown;

/** Makes the `nth` call of any of these methods during `work` go wrong. */
async function breaking<Value>(
  owner: object,
  names: string[],
  nth: number,
  instead: (original: Method, given: unknown[]) => unknown,
  work: () => Promise<Value>,
): Promise<Value> {
  const originals = Object.fromEntries(names.map((name) => [name, owner[name]]));
  let calls = 0;
  for (const name of names)
    owner[name] = function (...given: unknown[]) {
      const original = originals[name].bind(this);
      return ++calls === nth ? instead(original, given) : original(...given);
    };
  try {
    return await work();
  } finally {
    Object.assign(owner, originals);
  }
}

/** PostgreSQL itself fails one statement, and with it the transaction. */
export function withDatabaseError<Value>(nth: number, onFault: () => void, work: () => Promise<Value>) {
  const instead = (query: Method, given: unknown[]) => {
    if (given[0] === 'rollback') return query(...given);
    onFault();
    return query('select 1 / 0');
  };
  return breaking(pg.Client.prototype, ['query'], nth, instead, work);
}

/** IndexedDB refuses one row, after it has taken others of the same transaction. */
export function withFullDisk<Value>(nth: number, onFault: () => void, work: () => Promise<Value>) {
  const instead = () => {
    onFault();
    throw new DOMException('The disk is full.', 'QuotaExceededError');
  };
  return breaking(IDBObjectStore.prototype, ['put', 'add'], nth, instead, work);
}
