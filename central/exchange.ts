import { daysBetween, earliest, latest, localDay } from '@shared/kernel/calendar';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import { Problem } from '@shared/sync/problem';
import type { ExchangeReply, ExchangeRequest, OfficeName, Receipt, Sent } from '@shared/sync/protocol';
import type { Central } from './central';
import { inTransaction } from './database/connect';
import type { Db } from './database/tables';
import { checkActive, type Device } from './devices/credentials';
import { recordEvent } from './events';
import { Clerk } from './feed/clerk';
import { Intake } from './feed/intake';
import { agreedVersion, readPage } from './feed/read-feed';
import { wantedFiles } from './files';
import { proposalsTo } from './inquiries';

const COPIED =
  'Another computer is using the identity of this workstation, so this one must enroll as a copy.';

/** Files can be answered in any order, and say nothing of the workstation's clock as it is now. */
export type Carrier = 'line' | 'file';

type Taken = Pick<ExchangeReply, 'epoch' | 'wasRestored' | 'lastNumber' | 'receipts'>;

async function takeCommands(
  { catalog, clock, statewide }: Central,
  tx: Db,
  device: Device,
  secret: string,
  commands: readonly Sent[],
  repeats: number,
): Promise<{ receipts: Receipt[]; filed: number }> {
  if (commands.length === 0) return { receipts: [], filed: 0 };
  const { officeId } = device;
  const desk = { tx, catalog, at: clock(), sentBy: device.id };
  const revoked = await tx
    .selectFrom('devices')
    .select('id')
    .where('officeId', '=', officeId)
    .where('status', '=', 'revoked')
    .execute();
  const days = { first: device.emptiedOn, last: localDay(desk.at) };
  const clerk = new Clerk(desk, secret, await statewide.read(tx));
  const intake = new Intake(
    desk,
    clerk,
    { officeId, days, revokedDevices: new Set(revoked.map(({ id }) => id)) },
    secret,
  );
  await intake.prepare(commands);
  // SYN-6: a number that is used up, on a command that is new.
  const isNew = commands
    .slice(0, repeats)
    .some((sent) => intake.isHeard(sent) && !intake.filings.find(sent.entry.officeId, sent.entry.id));
  if (isNew) throw new Problem('copied', COPIED);
  const receipts: Receipt[] = [];
  for (const sent of commands) receipts.push(await intake.take(sent));
  await clerk.flush();
  return { receipts, filed: intake.filed };
}

/** SYN-5: the step that changes the epoch was left out, as when the database's own files are put back. */
async function noticeRestore(tx: Db, device: Device, at: Date): Promise<void> {
  await tx.updateTable('installation').set({ restoreNoticedAt: at }).execute();
  const what = 'Held work that headquarters no longer had: the database has been set back';
  await recordEvent(tx, { who: device.name, at }, what, { officeId: device.officeId });
}

/** SYN-2: the effects, the rulings and the workstation's number are committed together. */
async function take(
  central: Central,
  tx: Db,
  deviceId: string,
  request: ExchangeRequest,
  hasForked: boolean,
  carrier: Carrier,
): Promise<Taken> {
  const device = checkActive(
    await tx.selectFrom('devices').selectAll().where('id', '=', deviceId).forUpdate().executeTakeFirst(),
  );
  const { epoch, secret } = await tx.selectFrom('installation').selectAll().executeTakeFirstOrThrow();
  const [now, { commands, waiting }] = [central.clock(), request];
  const repeats = device.lastNumber - (request.lastNumber ?? device.lastNumber);
  const isNewEpoch = request.epoch !== null && request.epoch !== epoch;
  const wasRestored = isNewEpoch || hasForked || repeats < 0;
  if (wasRestored && request.epoch === epoch) await noticeRestore(tx, device, now);
  // A file may simply be older than one that has been answered.
  if (!wasRestored && carrier === 'line' && repeats > waiting) throw new Problem('copied', COPIED);

  const batch = wasRestored ? [] : commands;
  const { receipts, filed } = await takeCommands(central, tx, device, secret, batch, repeats);
  // Without a number to count from, a repeated request shows only in that its commands are on file.
  const lastNumber =
    device.lastNumber +
    (request.lastNumber === null ? filed : Math.max(0, batch.length - Math.max(0, repeats)));
  // A request may have been days on its way, so it vouches only for the day on which it was made.
  const day = earliest(request.today, localDay(now));
  const isEmptied = !wasRestored && waiting === commands.length;
  await tx
    .updateTable('devices')
    .set({
      lastNumber,
      lastSyncAt: now,
      waiting: Math.max(0, waiting - receipts.length),
      emptiedOn: isEmptied ? latest(day, device.emptiedOn ?? day) : device.emptiedOn,
      daysOff: daysBetween(carrier === 'line' ? localDay(now) : day, request.today),
    })
    .where('id', '=', deviceId)
    .execute();
  return { epoch, wasRestored, lastNumber, receipts };
}

async function otherOffices(db: Db, officeId: string): Promise<OfficeName[]> {
  const offices = db
    .selectFrom('scopes')
    .select(['id', 'name'])
    .where('id', 'not in', [officeId, HEADQUARTERS]);
  return offices.where('name', 'is not', null).$narrowType<OfficeName>().orderBy('name').execute();
}

/** Takes a workstation's batch, and gives it the next pages of its office's feed and the statewide one. */
export async function answerExchange(
  central: Central,
  device: Device,
  request: ExchangeRequest,
  carrier: Carrier,
): Promise<ExchangeReply> {
  const { db, clock } = central;
  const { cursors, kilobytes } = request;
  const agreed = {
    office: await agreedVersion(db, device.officeId, cursors.office),
    statewide: await agreedVersion(db, STATEWIDE, cursors.statewide),
  };
  const hasForked =
    agreed.office < (cursors.office[0]?.version ?? 0) ||
    agreed.statewide < (cursors.statewide[0]?.version ?? 0);
  const taken = await inTransaction(db, (tx) => take(central, tx, device.id, request, hasForked, carrier));
  return {
    ...taken,
    id: request.id,
    now: clock().toISOString(),
    pages: {
      office: await readPage(db, device.officeId, agreed.office, kilobytes),
      statewide: await readPage(db, STATEWIDE, agreed.statewide, kilobytes),
    },
    offices: await otherOffices(db, device.officeId),
    proposals: await proposalsTo(central, device.officeId),
    wantedFiles: await wantedFiles(db, device.officeId),
  };
}
