import { z } from 'zod';
import { NAME_LIMIT } from '../kernel/address';
import { Day } from '../kernel/calendar';
import { FileHash } from '../kernel/log-entry';
import { Office } from '../kernel/office';
import { Id } from '../kernel/records';
import { requiredText } from '../kernel/text';
import { defineEndpoint } from './endpoint';
import { Checkpoint, FeedItem, Objection, Ruling } from './feed';

export const COMMANDS_PER_BATCH = 5000;
export const FILES_PER_BATCH = 1000;
/** How long workstations keep what they would need to send again after a restore. */
export const DAYS_KEPT = 90;

/** Counted first, so that a huge list of junk is refused without looking at each piece. */
const listOf = <Each>(each: z.ZodType<Each>, most: number): z.ZodType<Each[]> =>
  z.preprocess((given, context) => {
    if (Array.isArray(given) && given.length > most) context.addIssue(`At most ${most} are allowed.`);
    return given;
  }, z.array(each).max(most));

/** It has a seal if headquarters ruled on it once, and then lost it in a restore. */
export const Sent = Ruling.partial({ objection: true, seal: true });
export type Sent = z.infer<typeof Sent>;

const Cursor = listOf(Checkpoint, 40).describe('The last item held, then ever older ones. Empty at first.');

export const ExchangeRequest = z.strictObject({
  id: Id,
  epoch: Id.nullable().describe('As headquarters last gave it.'),
  today: Day,
  lastNumber: z
    .int32()
    .min(0)
    .nullable()
    .describe('As headquarters last gave it. The commands count on from it.'),
  commands: listOf(Sent, COMMANDS_PER_BATCH),
  waiting: z.int32().min(0).describe('How many commands are unconfirmed, these included.'),
  cursors: z.strictObject({ office: Cursor, statewide: Cursor }),
  kilobytes: z.int().min(1).max(16_384).describe('About how much of each feed to send back.'),
});
export type ExchangeRequest = z.infer<typeof ExchangeRequest>;

export const Receipt = z.strictObject({
  id: Id,
  objection: Objection.shape.cause.nullable(),
  filed: z
    .enum(['here', 'passed-on', 'elsewhere', 'nowhere'])
    .describe("Only the first two reach the sender's feeds."),
});
export type Receipt = z.infer<typeof Receipt>;

export const Page = z.strictObject({
  after: z.int().min(0).describe('The last version on which both sides agree.'),
  items: z.array(FeedItem),
  head: z.int().min(0),
});
export type Page = z.infer<typeof Page>;

export const OfficeName = z.strictObject({ id: Id, name: z.string() });
export type OfficeName = z.infer<typeof OfficeName>;

export const PROPOSALS_PER_REPLY = 200;

/** What another office has put to this one. */
export const Proposed = z.strictObject({
  name: z.string(),
  officeId: Id,
  officeName: z.string(),
  subject: Id,
  row: z.unknown(),
});
export type Proposed = z.infer<typeof Proposed>;

export const ExchangeReply = z.strictObject({
  id: Id,
  epoch: Id,
  now: z.iso.datetime(),
  wasRestored: z.boolean().describe('If so, no command was taken.'),
  lastNumber: z.int().min(0),
  receipts: z.array(Receipt),
  pages: z.strictObject({ office: Page, statewide: Page }),
  offices: z.array(OfficeName),
  proposals: z.array(Proposed),
  wantedFiles: z.array(FileHash),
});
export type ExchangeReply = z.infer<typeof ExchangeReply>;

export const exchange = defineEndpoint({
  path: '/v1/exchange',
  title: "Send a batch of commands, and fetch the next page of the office's feed and the statewide one",
  access: 'workstation',
  input: ExchangeRequest,
  output: ExchangeReply,
  megabytes: 16,
});

export const answerProposal = defineEndpoint({
  path: '/v1/proposals/answer',
  title: "Answer what another office has put to the workstation's own, such as a case to take over",
  access: 'worker',
  input: z.strictObject({
    id: Id.describe('A new UUID. Sending it again does nothing more.'),
    officeId: Id.describe('The office that proposed it.'),
    name: z.string().max(100).describe('A command that answers a proposal.'),
    input: z.unknown(),
  }),
  output: z.strictObject({}),
});

export const Files = listOf(z.base64(), FILES_PER_BATCH);

export const sendFiles = defineEndpoint({
  path: '/v1/files/send',
  title: 'Send letter files that headquarters has asked for',
  access: 'workstation',
  input: z.strictObject({ files: Files }),
  output: z.strictObject({ kept: z.array(FileHash) }),
  megabytes: 16,
});

export const fetchFile = defineEndpoint({
  path: '/v1/files/fetch',
  title: "Fetch one of the office's letter files",
  access: 'workstation',
  input: z.strictObject({ hash: FileHash }),
  output: z.strictObject({ file: z.base64() }),
});

const Proof = z.string().max(200);
export const WorkstationName = requiredText('a name for this workstation', NAME_LIMIT);

export const Invitation = z.strictObject({
  officeId: Id.nullable().describe('Null if the code is for an office that headquarters does not know yet.'),
  office: Office.nullable().describe('Null if the office has yet to be set up.'),
  worker: z.strictObject({ id: Id, name: z.string() }).nullable(),
});
export type Invitation = z.infer<typeof Invitation>;

export const checkCode = defineEndpoint({
  path: '/v1/enrollment/check',
  title: 'Ask what an enrollment code is for, without using it up',
  access: 'anyone',
  input: z.strictObject({ code: Proof }),
  output: Invitation,
});

/** The workstation makes up its own id and secret, so that it can ask again when a reply is lost. */
export const Enrollment = z.strictObject({
  proof: Proof.describe('An enrollment code, or the secret of the workstation that this one is a copy of.'),
  deviceId: Id,
  secret: z.hash('sha256'),
  name: WorkstationName,
  officeId: Id,
});
export type Enrollment = z.infer<typeof Enrollment>;

export const enroll = defineEndpoint({
  path: '/v1/enrollment',
  title: 'Enroll a workstation',
  access: 'anyone',
  input: Enrollment,
  output: z.strictObject({ deviceId: Id }),
});
