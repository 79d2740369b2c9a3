import { createHmac, timingSafeEqual } from 'node:crypto';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Objection, Ruling } from '@shared/sync/feed';
import type { Sent } from '@shared/sync/protocol';
import { stringify } from 'safe-stable-stringify';

export function sealed(entry: LogEntry, objection: Objection | null, secret: string): Ruling {
  return {
    entry,
    objection,
    seal: createHmac('sha256', secret)
      .update(stringify([entry, objection]))
      .digest('hex'),
  };
}

/** Whether headquarters itself once gave this ruling. */
export function isSealed({ entry, objection = null, seal }: Sent, secret: string): boolean {
  return (
    seal !== undefined &&
    timingSafeEqual(Buffer.from(seal), Buffer.from(sealed(entry, objection, secret).seal))
  );
}
