import { z } from 'zod';
import { NAME_LIMIT } from '../kernel/address';
import { Day } from '../kernel/calendar';
import { LogEntry } from '../kernel/log-entry';
import { Id } from '../kernel/records';
import { requiredText } from '../kernel/text';
import { defineEndpoint } from './endpoint';
import { Objection } from './feed';
import { SYNC_FILE_MEGABYTES } from './sync-file';

const Nothing = z.strictObject({});
const Instant = z.iso.datetime();
export const ROWS_PER_PAGE = 100;

export const DeviceStatus = z.enum(['active', 'suspended', 'revoked']);
export type DeviceStatus = z.infer<typeof DeviceStatus>;

export const DeviceRow = z.strictObject({
  id: Id,
  officeId: Id,
  name: z.string(),
  purpose: z.enum(['workstation', 'system']),
  status: DeviceStatus,
  copyOf: Id.nullable(),
  enrolledAt: Instant,
  lastSyncAt: Instant.nullable(),
  waiting: z.int().describe('Commands that it still had to send after its last batch.'),
  daysOff: z.int().describe("By how many days its calendar was ahead of headquarters'."),
});
export type DeviceRow = z.infer<typeof DeviceRow>;

export const OfficeRow = z.strictObject({
  id: Id,
  name: z.string().nullable().describe('Null until its first batch has come.'),
  missingFiles: z.int().describe('Letter files that no workstation has sent yet.'),
});
export type OfficeRow = z.infer<typeof OfficeRow>;

export const listOffices = defineEndpoint({
  path: '/v1/offices',
  title: 'List the offices, with their workstations and the keys of other systems',
  access: 'staff',
  input: Nothing,
  output: z.strictObject({
    offices: z.array(OfficeRow),
    devices: z.array(DeviceRow),
    restoreNoticedAt: Instant.nullable().describe(
      'When a workstation last showed that the database had been set back by other means than a restore.',
    ),
  }),
});

export const setDeviceStatus = defineEndpoint({
  path: '/v1/devices/status',
  title: 'Revoke a workstation or a key for good, or confirm one that a restore has suspended',
  access: 'administrator',
  input: z.strictObject({ deviceId: Id, status: DeviceStatus.exclude(['suspended']) }),
  output: Nothing,
});

export const addSystemKey = defineEndpoint({
  path: '/v1/keys/add',
  title: 'Make a key for another system, such as claims. It is shown only once',
  access: 'administrator',
  input: z.strictObject({ name: requiredText("the system's name", NAME_LIMIT) }),
  output: z.strictObject({ deviceId: Id, key: z.string() }),
});

export const CodeTerms = z.strictObject({
  label: requiredText('whom the code is for', NAME_LIMIT),
  officeId: Id.nullable().default(null).describe('Null for an office that headquarters does not know yet.'),
  workerId: Id.nullable()
    .default(null)
    .describe('Who opens a new workstation first. Null to connect one again.'),
  days: z.int().min(1).max(60).default(7),
});
export type CodeTerms = z.infer<typeof CodeTerms>;

export const CodeRow = CodeTerms.omit({ days: true }).extend({
  id: Id,
  madeAt: Instant,
  expiresAt: Instant,
  status: z.enum(['open', 'used', 'expired']),
});
export type CodeRow = z.infer<typeof CodeRow>;

export const addCode = defineEndpoint({
  path: '/v1/codes/add',
  title: 'Make a one-time enrollment code. It is shown only once',
  access: 'administrator',
  input: CodeTerms,
  output: z.strictObject({ id: Id, code: z.string(), expiresAt: Instant }),
});

export const listCodes = defineEndpoint({
  path: '/v1/codes',
  title: 'List the enrollment codes that are open, and the latest others',
  access: 'staff',
  input: Nothing,
  output: z.strictObject({ codes: z.array(CodeRow) }),
});

export const cancelCode = defineEndpoint({
  path: '/v1/codes/cancel',
  title: 'Let an enrollment code expire now',
  access: 'administrator',
  input: z.strictObject({ id: Id }),
  output: Nothing,
});

export const listReference = defineEndpoint({
  path: '/v1/reference',
  title: "List offices' own reference records of one kind, such as worker or provider",
  access: 'staff',
  input: z.strictObject({ kind: z.string().regex(/^[a-z-]{1,100}$/), officeId: Id.optional() }),
  output: z.strictObject({
    records: z.array(z.strictObject({ officeId: Id, data: z.looseObject({ id: Id }) })),
  }),
});

export const actInOffice = defineEndpoint({
  path: '/v1/offices/command',
  title:
    "Run a command on an office's records, such as approving a level of care or making a worker inactive",
  access: 'administrator',
  input: z.strictObject({
    id: Id.describe('A new UUID. Sending it again does nothing more.'),
    officeId: Id,
    name: z.string().max(100),
    input: z.unknown(),
  }),
  output: Nothing,
});

/** An office cannot sync while its orders are carried out, so one request holds few. */
export const ORDERS_PER_REQUEST = 100;

export const OrderOutcome = z.strictObject({
  refusal: z.string().nullable(),
  isChange: z.boolean(),
  result: z
    .unknown()
    .describe("The command's own answer. Null for a refusal, and for an id that is on file."),
});
export type OrderOutcome = z.infer<typeof OrderOutcome>;

export const actOnMany = defineEndpoint({
  path: '/v1/offices/commands',
  title:
    'Run or try one command for many subjects of an office. One that is refused, or changes nothing, is not filed and holds up no other',
  access: 'administrator',
  megabytes: 16,
  input: z.strictObject({
    officeId: Id,
    name: z.string().max(100),
    isTrial: z.boolean().describe('Says what each would do on its own, and saves nothing.'),
    orders: z
      .array(
        z.strictObject({
          id: Id.describe('A new UUID. Sending it again does nothing more.'),
          input: z.unknown(),
        }),
      )
      .max(ORDERS_PER_REQUEST),
  }),
  output: z.strictObject({ outcomes: z.array(OrderOutcome).describe('One for each order.') }),
});

export const AuditRow = z.strictObject({
  version: z.int(),
  receivedAt: Instant,
  entry: LogEntry,
  objection: Objection.nullable(),
  workstation: z.string().nullable().describe('The one that sent it.'),
  about: z.string().describe("The subject's name."),
  lines: z.array(z.string()).describe('What it changed, in words.'),
});
export type AuditRow = z.infer<typeof AuditRow>;

export const readAudit = defineEndpoint({
  path: '/v1/audit',
  title: 'Read the commands of one office, or the statewide ones, newest first',
  access: 'staff',
  input: z.strictObject({
    scope: Id,
    subject: Id.optional(),
    workerId: Id.optional(),
    from: Day.optional(),
    through: Day.optional(),
    onlySetAside: z.boolean().default(false),
    before: z.int32().optional().describe('The last version of the page before.'),
  }),
  output: z.strictObject({ rows: z.array(AuditRow), hasMore: z.boolean() }),
});

export const EventRow = z.strictObject({
  number: z.int(),
  at: Instant,
  who: z.string(),
  what: z.string(),
  officeId: Id.nullable(),
  subject: Id.nullable(),
});
export type EventRow = z.infer<typeof EventRow>;

export const readEvents = defineEndpoint({
  path: '/v1/events',
  title:
    'Read what was done at headquarters itself, newest first: enrollments, revocations, look-ups, restores',
  access: 'staff',
  input: z.strictObject({ before: z.int().optional() }),
  output: z.strictObject({ rows: z.array(EventRow), hasMore: z.boolean() }),
});

export const answerSyncFile = defineEndpoint({
  path: '/v1/sync-file',
  title: "Take in an office's sync file, and make the reply",
  access: 'administrator',
  input: z.strictObject({ file: z.base64() }),
  output: z.strictObject({ file: z.base64(), workstation: z.string(), summary: z.string() }),
  megabytes: SYNC_FILE_MEGABYTES * 1.5,
});

export * from './inquiries';
