import type { Inquiry } from '@shared/kernel/inquiry';
import type { Worker } from '@shared/kernel/office';
import { isProposal } from '@shared/kernel/proposal';
import * as admin from '@shared/sync/administration';
import type { Endpoint } from '@shared/sync/endpoint';
import { answerProposal, checkCode, enroll, exchange, fetchFile, sendFiles } from '@shared/sync/protocol';
import { answerInOffice, runInOffice, runOnMany } from '../act-in-office';
import { pageOfAudit } from '../audit';
import type { Central } from '../central';
import { expireCode, invitationOf, makeCode, readCodes } from '../devices/codes';
import type { Device } from '../devices/credentials';
import { changeStatus, makeSystemKey, readDevices } from '../devices/devices';
import { enrollDevice } from '../devices/enroll';
import { type Act, pageOfEvents } from '../events';
import { answerExchange } from '../exchange';
import { keepFiles, readFile } from '../files';
import { answerInquiry, answerPart } from '../inquiries';
import { readOffices, readOwnReference } from '../offices';
import { answerFile } from '../sync-file';
import { Turns } from './turns';

/** Asking for a part that the endpoint's access does not give is a fault. */
export type Call = { act: Act; device(): Device; worker(): Worker };

export type Route = { endpoint: Endpoint; answer(input: unknown, call: Call): Promise<unknown> };

function route<Input, Output, Given>(
  endpoint: Endpoint<Input, Output, Given>,
  answer: (input: Input, call: Call) => Promise<NoInfer<Output>>,
): Route {
  return { endpoint, answer };
}

async function done(work: Promise<void>): Promise<Record<string, never>> {
  await work;
  return {};
}

export function routesOf(central: Central): Route[] {
  const { db, catalog } = central;
  const turns = new Turns();
  return [
    route(checkCode, ({ code }, { act }) => invitationOf(db, code, act.at)),
    route(enroll, async (input, { act }) => ({ deviceId: (await enrollDevice(db, input, act.at)).id })),
    route(exchange, (input, { device }) => {
      // A batch locks its office, and any exchange locks its workstation.
      const lock = input.commands.length > 0 ? device().officeId : device().id;
      return turns.take(lock, () => answerExchange(central, device(), input, 'line'));
    }),
    route(sendFiles, async ({ files }, { device }) => ({
      kept: await keepFiles(db, device().officeId, files),
    })),
    route(fetchFile, async ({ hash }, { device }) => ({ file: await readFile(db, device().officeId, hash) })),
    route(answerProposal, (order, { worker, device }) =>
      done(turns.take(order.officeId, () => answerInOffice(central, worker(), device(), order))),
    ),

    route(admin.listOffices, async () => {
      const { restoreNoticedAt } = await db.selectFrom('installation').selectAll().executeTakeFirstOrThrow();
      return {
        offices: await readOffices(db),
        devices: await readDevices(db),
        restoreNoticedAt: restoreNoticedAt?.toISOString() ?? null,
      };
    }),
    route(admin.setDeviceStatus, ({ deviceId, status }, { act }) =>
      done(changeStatus(db, act, deviceId, status)),
    ),
    route(admin.addSystemKey, ({ name }, { act }) => makeSystemKey(db, act, name)),
    route(admin.listCodes, async (_, { act }) => ({ codes: await readCodes(db, act.at) })),
    route(admin.addCode, (terms, { act }) => makeCode(db, act, terms)),
    route(admin.cancelCode, ({ id }, { act }) => done(expireCode(db, act, id))),
    route(admin.listReference, async ({ kind, officeId }) => ({
      records: await readOwnReference(db, kind, officeId),
    })),
    route(admin.actInOffice, (order, { worker, device }) =>
      done(runInOffice(central, worker(), device().id, order)),
    ),
    route(admin.actOnMany, async (batch, { worker, device }) => ({
      outcomes: await turns.take(batch.officeId, () => runOnMany(central, worker(), device().id, batch)),
    })),
    route(admin.readAudit, (filter) => pageOfAudit(central, filter)),
    route(admin.readEvents, ({ before }) => pageOfEvents(db, before)),
    route(admin.answerSyncFile, async ({ file }, { act }) => {
      const { reply, ...words } = await answerFile(central, act, Buffer.from(file, 'base64'));
      return { ...words, file: Buffer.from(reply).toString('base64') };
    }),
    ...(catalog.inquiries.filter((each) => !isProposal(each)) as Inquiry<unknown, object>[]).map((inquiry) =>
      inquiry.comesInParts
        ? route(admin.endpointOfParts(inquiry), (input, { act, worker }) =>
            answerPart(central, { ...act, worker }, inquiry, input),
          )
        : route(admin.endpointOf(inquiry), (input, { act, worker }) =>
            answerInquiry(central, { ...act, worker }, inquiry, input),
          ),
    ),
  ];
}
