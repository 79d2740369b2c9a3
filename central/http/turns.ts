/**
 * Work that would wait for the same database lock waits here, without a connection. Otherwise one busy office could
 * take up all of a node's connections, and every other office would wait too.
 */
export class Turns {
  private readonly last = new Map<string, Promise<unknown>>();

  async take<Value>(key: string, work: () => Promise<Value>): Promise<Value> {
    const turn = (this.last.get(key) ?? Promise.resolve()).then(work, work);
    this.last.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.last.get(key) === turn) this.last.delete(key);
    }
  }
}
