import type { DeviceRow } from '@shared/sync/administration';
import type { Happening, Objection } from '@shared/sync/feed';
import type { Generated, Kysely } from 'kysely';

/** Records and feed items are JSON in `text` columns, since `jsonb` refuses some characters that people can type. */
export type Tables = {
  /** One row. */
  installation: { epoch: string; secret: string; lookupStamp: string; restoreNoticedAt: Date | null };
  /** SYN-1: whoever writes in a scope locks its row, and takes versions from it. */
  scopes: { id: string; name: string | null; version: Generated<number>; hash: Generated<string> };
  feed: {
    scope: string;
    version: number;
    hash: string;
    subject: string;
    at: Date;
    type: Happening['type'];
    what: string;
    size: number;
    /** The rest are null unless the item is a command. `officeId` is where it was made. */
    officeId: string | null;
    commandId: string | null;
    workerId: string | null;
    day: string | null;
    objection: Objection['cause'] | null;
    sentBy: string | null;
  };
  records: { scope: string; subject: string; id: string; kind: string; isReference: boolean; record: string };
  departures: { scope: string; subject: string; destination: string };
  lookups: { inquiry: string; key: string; scope: string; subject: string };
  /** `bytes` is null until a workstation of the office sends them. */
  files: { officeId: string; hash: string; bytes: Buffer | null };
  fileUses: { scope: string; hash: string; officeId: string };
  devices: Pick<DeviceRow, 'id' | 'officeId' | 'name' | 'purpose' | 'status' | 'copyOf'> & {
    verifier: string;
    fileKey: string;
    enrolledAt: Date;
    lastSyncAt: Date | null;
    lastNumber: Generated<number>;
    /** The last day on which it had nothing left to send. */
    emptiedOn: string | null;
    waiting: Generated<number>;
    daysOff: Generated<number>;
  };
  codes: {
    id: string;
    verifier: string;
    fileKey: string;
    label: string;
    officeId: string | null;
    workerId: string | null;
    madeAt: Date;
    expiresAt: Date;
    usedBy: string | null;
  };
  events: {
    number: Generated<number>;
    at: Date;
    who: string;
    what: string;
    officeId: string | null;
    subject: string | null;
  };
};

/** The database, or a transaction in it. */
export type Db = Kysely<Tables>;
