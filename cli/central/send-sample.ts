import { randomUUID } from 'node:crypto';
import { localDay } from '@shared/kernel/calendar';
import type { LogEntry } from '@shared/kernel/log-entry';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { ExchangeRequest } from '@shared/sync/protocol';
import { newSecret } from '@shared/sync/secrets';
import type { Central } from '../../central/central';
import { makeCode } from '../../central/devices/codes';
import { enrollDevice } from '../../central/devices/enroll';
import type { Act } from '../../central/events';
import { answerExchange } from '../../central/exchange';

/** Stands in for an office's first workstation: it enrolls by a code, and sends the whole log as one batch. */
export async function sendSample(
  central: Central,
  act: Act,
  { officeId, log }: { officeId: string; log: readonly LogEntry[] },
): Promise<void> {
  const { db } = central;
  const terms = {
    label: 'the sample data',
    officeId: officeId === HEADQUARTERS ? officeId : null,
    workerId: null,
    days: 1,
  };
  const { code } = await makeCode(db, act, terms);
  const enrollment = {
    proof: code,
    deviceId: randomUUID(),
    secret: newSecret(),
    name: 'Sample data',
    officeId,
  };
  const device = await enrollDevice(db, enrollment, act.at);
  const request = ExchangeRequest.parse({
    id: randomUUID(),
    epoch: null,
    today: localDay(act.at),
    lastNumber: null,
    // As they would be after travelling.
    commands: JSON.parse(JSON.stringify(log.map((entry) => ({ entry })))),
    waiting: log.length,
    cursors: { office: [], statewide: [] },
    kilobytes: 1,
  });
  const { receipts } = await answerExchange(central, device, request, 'line');
  const setAside = receipts.find(({ objection }) => objection);
  if (setAside) throw new Error(`Headquarters set a command of the sample aside (${setAside.objection}).`);
}
