import type { LogEntry } from '@shared/kernel/log-entry';
import { inChunks } from '../database/connect';
import type { Db } from '../database/tables';
import type { Filing } from './clerk';

const keyOf = (officeId: string, commandId: string | null): string => `${officeId}/${commandId}`;

/** What became of the commands that a batch names. An id counts only within the office that made it. */
export class Filings {
  private readonly known = new Map<string, Filing>();

  constructor(private readonly tx: Db) {}

  async load(officeId: string, commandIds: readonly string[]): Promise<void> {
    await inChunks([...new Set(commandIds)], async (chunk) => {
      const rows = await this.tx
        .selectFrom('feed')
        .select(['commandId', 'scope', 'objection'])
        .where('officeId', '=', officeId)
        .where('commandId', 'in', chunk)
        .where('type', '=', 'command')
        .execute();
      for (const { commandId, scope, objection } of rows) {
        this.known.set(keyOf(officeId, commandId), { objection, scope });
      }
    });
  }

  find(officeId: string, commandId: string): Filing | undefined {
    return this.known.get(keyOf(officeId, commandId));
  }

  note({ officeId, id }: LogEntry, filing: Filing): void {
    this.known.set(keyOf(officeId, id), filing);
  }
}
