import { localDay } from '@shared/kernel/calendar';
import { type Command, decide, subjectOf } from '@shared/kernel/command';
import { entryFor, LogEntry } from '@shared/kernel/log-entry';
import type { Worker } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { inOneText } from '@shared/kernel/refusal';
import { latestEdition } from '@shared/kernel/standards';
import type { OrderOutcome } from '@shared/sync/administration';
import { readAs } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';
import { v5 } from 'uuid';
import type { Central } from './central';
import { inTransaction } from './database/connect';
import type { Device } from './devices/credentials';
import { Clerk } from './feed/clerk';
import { Filings } from './feed/filings';
import { getOffice } from './offices';

type Request = { id: string; input: unknown };
export type Order = Request & { officeId: string; name: string };
export type Batch = { officeId: string; name: string; isTrial: boolean; orders: Request[] };

const LONGEST_REFUSAL = 2000;

const refused = (message: string): OrderOutcome => ({
  refusal: message.slice(0, LONGEST_REFUSAL),
  isChange: false,
  result: null,
});

function commandNamed({ catalog }: Central, name: string): Command {
  const command = catalog.commands.get(name);
  if (command && !command.isStatewide) return command;
  throw new Problem('refused', "No command of this name works on an office's records.");
}

/** In one transaction. `isFiled` says which of the decisions go into the office's feed. `check` may bar a subject. */
async function carryOut(
  central: Central,
  actor: Worker,
  sentBy: string | null,
  { officeId, name, orders }: Omit<Batch, 'isTrial'>,
  isFiled: (isChange: boolean) => boolean,
  check?: (records: Records) => void,
): Promise<OrderOutcome[]> {
  const { db, catalog, clock, statewide } = central;
  const ordered = commandNamed(central, name);
  await getOffice(db, officeId);
  return inTransaction(db, async (tx) => {
    const at = clock();
    const { secret } = await tx.selectFrom('installation').select('secret').executeTakeFirstOrThrow();
    const clerk = new Clerk({ tx, catalog, at, sentBy }, secret, await statewide.read(tx));
    const book = await clerk.book(officeId);
    const filings = new Filings(tx);
    await filings.load(
      officeId,
      orders.map(({ id }) => id),
    );

    async function carryOutOne({ id, input }: Request, followUp?: Command): Promise<OrderOutcome> {
      const command = followUp ?? ordered;
      const found = subjectOf(command, input);
      if (!found.ok) return refused(inOneText(found.refusals));
      if (filings.find(officeId, id)) return { refusal: null, isChange: false, result: null };
      const records = await clerk.recordsFor(book, found.subject);
      if (!followUp) check?.(records);
      const occasion = {
        id,
        workerId: actor.id,
        officeId,
        day: localDay(at),
        edition: latestEdition(records),
      };
      const decision = decide(command, input, records, occasion, actor);
      if (!decision.ok) return refused(inOneText(decision.refusals));
      const outcome = {
        refusal: null,
        isChange: decision.changes.length > 0,
        result: decision.result ?? null,
      };
      if (!isFiled(outcome.isChange)) return outcome;
      // As it would be after travelling.
      const entry = readAs(
        LogEntry,
        JSON.parse(JSON.stringify(entryFor(command, occasion, decision, at.toISOString()))),
      );
      const filing = await clerk.file({ entry, actor });
      if (filing.objection) throw new Problem('refused', 'This cannot be done in that office.');
      filings.note(entry, filing);
      for (const [place, next] of (command.followUps?.(decision.result) ?? []).entries())
        await carryOutOne({ id: v5(`${id} ${place}`, v5.URL), input: next.input }, next.command);
      return outcome;
    }

    const outcomes: OrderOutcome[] = [];
    for (const order of orders) outcomes.push(await carryOutOne(order));
    await clerk.flush();
    return outcomes;
  });
}

/** Runs a command on an office's records for one of headquarters' staff. The office gets it in its feed. */
export async function runInOffice(
  central: Central,
  actor: Worker,
  sentBy: string | null,
  { officeId, name, ...order }: Order,
): Promise<void> {
  const [outcome] = await carryOut(central, actor, sentBy, { officeId, name, orders: [order] }, () => true);
  if (outcome?.refusal) throw new Problem('refused', outcome.refusal);
}

/** The same for a worker of another office, who can only answer what has been put to that office. */
export async function answerInOffice(
  central: Central,
  actor: Worker,
  device: Device,
  { officeId, name, ...order }: Order,
): Promise<void> {
  const { answers } = commandNamed(central, name);
  if (!answers) throw new Problem('forbidden', "This command is not open to another office's workers.");
  const check = (records: Records): void => {
    if (!answers.keysOf(records).includes(device.officeId))
      throw new Problem(
        'not-found',
        'This is not waiting for your office. It may have been withdrawn, or answered already.',
      );
  };
  const [outcome] = await carryOut(
    central,
    actor,
    device.id,
    { officeId, name, orders: [order] },
    () => true,
    check,
  );
  if (outcome?.refusal) throw new Problem('refused', outcome.refusal);
}

/** As `runInOffice`, for many subjects. The feed gets only what changes something. */
export function runOnMany(
  central: Central,
  actor: Worker,
  sentBy: string,
  batch: Batch,
): Promise<OrderOutcome[]> {
  return carryOut(central, actor, sentBy, batch, (isChange) => isChange && !batch.isTrial);
}
