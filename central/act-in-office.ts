import { localDay } from '@shared/kernel/calendar';
import { decide, subjectOf } from '@shared/kernel/command';
import { entryFor, LogEntry } from '@shared/kernel/log-entry';
import type { Worker } from '@shared/kernel/office';
import { type Attempt, inOneText } from '@shared/kernel/refusal';
import { latestEdition } from '@shared/kernel/standards';
import { readAs } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';
import type { Central } from './central';
import { inTransaction } from './database/connect';
import { Clerk } from './feed/clerk';
import { Filings } from './feed/filings';
import { getOffice } from './offices';

export type Order = { id: string; officeId: string; name: string; input: unknown };

function succeeded<Success>(attempt: Attempt<Success>): Success {
  if (attempt.ok) return attempt;
  throw new Problem('refused', inOneText(attempt.refusals).slice(0, 2000));
}

/** Runs a command on an office's records for one of headquarters' staff. The office gets it in its feed. */
export async function runInOffice(
  central: Central,
  actor: Worker,
  sentBy: string | null,
  { id, officeId, name, input }: Order,
): Promise<void> {
  const { db, catalog, clock, statewide } = central;
  const command = catalog.commands.get(name);
  if (!command || command.isStatewide)
    throw new Problem('refused', "No command of this name works on an office's records.");
  const { subject } = succeeded(subjectOf(command, input));
  await getOffice(db, officeId);
  await inTransaction(db, async (tx) => {
    const at = clock();
    const { secret } = await tx.selectFrom('installation').select('secret').executeTakeFirstOrThrow();
    const clerk = new Clerk({ tx, catalog, at, sentBy }, secret, await statewide.read(tx));
    const records = await clerk.recordsFor(await clerk.book(officeId), subject);
    const filings = new Filings(tx);
    await filings.load(officeId, [id]);
    if (filings.find(officeId, id)) return;

    const occasion = { id, workerId: actor.id, officeId, day: localDay(at), edition: latestEdition(records) };
    const decision = succeeded(decide(command, input, records, occasion, actor));
    // As it would be after travelling.
    const entry = readAs(
      LogEntry,
      JSON.parse(JSON.stringify(entryFor(command, occasion, decision, at.toISOString()))),
    );
    if ((await clerk.file({ entry, actor })).objection)
      throw new Problem('refused', 'This cannot be done in that office.');
    await clerk.flush();
  });
}
