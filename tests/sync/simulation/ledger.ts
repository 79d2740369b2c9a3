import type { Change } from '@shared/kernel/changes';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Records } from '@shared/kernel/records';
import type { Desk } from '../world';

/** Ids count up, so their first part tells them apart. */
export const short = (id: string): string => id.slice(0, 8).replace(/^0+/, '') || id.slice(-1);

export type Saved = {
  name: string;
  subject: string;
  /** Absent for what headquarters did in an office, whose changes only it knows. */
  changes?: Change[];
  /** The changes to the subject that stood on the workstation, and its reference records. */
  knew?: { entries: LogEntry[]; reference: Records };
  /** A restore took it from headquarters when no workstation held it. */
  mayBeLost?: boolean;
};

/** Every command that a worker was told had been saved, kept apart from all that is under test. */
export class Ledger {
  readonly commands = new Map<string, Saved>();

  watch({ store }: Desk, trace: (line: string) => void): void {
    const run = store.run.bind(store);
    store.run = async (command, given, extras) => {
      const { reference } = store.snapshot();
      const outcome = await run(command, given, extras);
      if (!outcome.ok) return outcome;
      const { name } = command;
      const { subject, changes } = outcome;
      const { history } = await store.view(subject);
      const { id } = history.pop().entry;
      if (this.commands.has(id)) throw new Error(`${name} was saved, and is not in the history.`);
      const entries = history.flatMap(({ entry, objection }) => (objection ? [] : entry));
      const frozen = JSON.parse(JSON.stringify(changes));
      this.commands.set(id, { name, subject, changes: frozen, knew: { entries, reference } });
      trace(`saved ${short(id)}: ${name} on ${short(subject)}`);
      return outcome;
    };
  }

  /** What set the office up, before there was a store to watch. */
  async noteFounding({ store, officeId }: Desk): Promise<void> {
    for (const { entry } of (await store.view(officeId)).history) this.commands.set(entry.id, entry);
  }
}
