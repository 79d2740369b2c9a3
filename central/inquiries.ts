import { createHmac } from 'node:crypto';
import { localDay } from '@shared/kernel/calendar';
import type { Inquiry } from '@shared/kernel/inquiry';
import type { Worker } from '@shared/kernel/office';
import { isProposal } from '@shared/kernel/proposal';
import { may } from '@shared/kernel/roles';
import type { Answer, Part, PartAsked, Resume, Whence } from '@shared/sync/administration';
import { Problem } from '@shared/sync/problem';
import { PROPOSALS_PER_REPLY, type Proposed } from '@shared/sync/protocol';
import type { SelectQueryBuilder } from 'kysely';
import { stringify } from 'safe-stable-stringify';
import type { Central } from './central';
import type { Db, Tables } from './database/tables';
import { type Act, recordEvent } from './events';
import { readMany } from './feed/read-many';

const SUBJECTS_PER_ANSWER = 1000;
/** A part holds its subjects' letters and history in memory, and holds up the node while it reads them. */
export const SUBJECTS_PER_PART = 250;

type AnyInquiry = Inquiry<unknown, object>;
type Filed = SelectQueryBuilder<Tables, 'lookups', object>;

/** Another system has no worker. */
export type Asker = Act & { worker?(): Worker };

function checkPermission({ worker }: Asker, inquiry: AnyInquiry, input: unknown): void {
  const permission = inquiry.permissionFor?.(input);
  if (permission && !(worker && may(worker(), permission)))
    throw new Problem('forbidden', 'Your role does not allow this. Ask a supervisor.');
}

function filedFor(db: Db, inquiry: AnyInquiry, input: unknown): Filed {
  const filed = db
    .selectFrom('lookups')
    .where('inquiry', '=', inquiry.name)
    .where('key', '=', inquiry.keyFor(input));
  const officeId = inquiry.officeOf?.(input);
  return officeId ? filed.where('scope', '=', officeId) : filed;
}

async function countOf(filed: Filed): Promise<number> {
  const { count } = await filed.select(({ fn }) => fn.countAll().as('count')).executeTakeFirstOrThrow();
  return Number(count);
}

async function placesIn(filed: Filed, order: 'name' | 'subject', most?: number): Promise<Whence[]> {
  const all = filed
    .innerJoin('scopes', 'scopes.id', 'lookups.scope')
    .select(['scope as officeId', 'name', 'subject'])
    .orderBy(order)
    .orderBy(order === 'name' ? 'subject' : 'name');
  const found = await (most === undefined ? all : all.limit(most)).execute();
  return found.map(({ name, ...place }) => ({ ...place, officeName: name ?? '' }));
}

async function rowsFor(
  central: Central,
  inquiry: AnyInquiry,
  input: unknown,
  places: readonly Whence[],
): Promise<Whence[]> {
  const subjects = await readMany(central, places, inquiry.readsHistory?.(input) ?? false);
  return subjects.flatMap(({ records, history, ...whence }) =>
    inquiry.answer(input, records, history).map((row) => ({ ...row, ...whence })),
  );
}

/** So that a member who is being transferred is found whole in one office. */
function inOneSnapshot<Value>(central: Central, work: (central: Central) => Promise<Value>): Promise<Value> {
  const snapshot = central.db.transaction().setIsolationLevel('repeatable read');
  return snapshot.execute((db) => work({ ...central, db }));
}

/** What other offices have put to this one. Their own commands have disclosed it, so this is no look-up to audit. */
export async function proposalsTo(central: Central, officeId: string): Promise<Proposed[]> {
  const all: Proposed[] = [];
  for (const proposal of central.catalog.inquiries.filter(isProposal) as AnyInquiry[]) {
    const places = await placesIn(filedFor(central.db, proposal, { officeId }), 'name', PROPOSALS_PER_REPLY);
    for (const { records, history: _, ...whence } of await readMany(central, places, false)) {
      // It may have been answered or withdrawn between the two readings.
      const rows = proposal.keysOf(records).includes(officeId) ? proposal.answer({ officeId }, records) : [];
      all.push(...rows.map((row) => ({ ...whence, name: proposal.name, row })));
    }
  }
  return all;
}

const inWords = (inquiry: AnyInquiry, input: unknown, found: number): string =>
  `Looked up: ${inquiry.titleFor?.(input) ?? inquiry.title} (${found} found)`;

/** Each look-up goes into the audit trail, with the subject if it found just one. */
export async function answerInquiry(
  central: Central,
  asker: Asker,
  inquiry: AnyInquiry,
  input: unknown,
): Promise<Answer<object>> {
  checkPermission(asker, inquiry, input);
  const { places, matched, rows } = await inOneSnapshot(central, async (snapshot) => {
    const filed = filedFor(snapshot.db, inquiry, input);
    const places = await placesIn(filed, 'name', SUBJECTS_PER_ANSWER);
    const matched = places.length < SUBJECTS_PER_ANSWER ? places.length : await countOf(filed);
    return { places, matched, rows: await rowsFor(snapshot, inquiry, input, places) };
  });
  const [only] = matched === 1 ? places : [];
  await recordEvent(central.db, asker, inWords(inquiry, input, matched), {
    officeId: only?.officeId,
    subject: only?.subject,
  });
  return { matched, isComplete: matched <= SUBJECTS_PER_ANSWER, rows };
}

/**
 * Parts follow the subjects' ids, which a transfer does not change, so that no member is missed or read twice.
 * A run goes into the audit trail once. The seal shows that a later part belongs to a run which is there.
 */
export async function answerPart(
  central: Central,
  asker: Asker,
  inquiry: AnyInquiry,
  { question, resume }: PartAsked<unknown>,
): Promise<Part<object>> {
  checkPermission(asker, inquiry, question);
  const { secret } = await central.db.selectFrom('installation').select('secret').executeTakeFirstOrThrow();
  const sealOf = (after: string): string =>
    createHmac('sha256', secret)
      .update(stringify([inquiry.name, question, asker.who, localDay(asker.at), after]))
      .digest('hex');

  const { total, ...part } = await inOneSnapshot(central, async (snapshot) => {
    const filed = filedFor(snapshot.db, inquiry, question);
    const total = resume?.total ?? (await countOf(filed));
    const rest = resume ? filed.where('subject', '>', resume.after) : filed;
    const edge = rest
      .select('subject')
      .orderBy('subject')
      .offset(SUBJECTS_PER_PART - 1);
    const after = (await edge.limit(1).executeTakeFirst())?.subject;
    const places = await placesIn(after ? rest.where('subject', '<=', after) : rest, 'subject');
    const done = Math.min(total, (resume?.done ?? 0) + places.length);
    const next: Resume | null = after ? { after, done, total, seal: sealOf(after) } : null;
    return { total, next, rows: await rowsFor(snapshot, inquiry, question, places) };
  });
  if (!resume || resume.seal !== sealOf(resume.after))
    await recordEvent(central.db, asker, inWords(inquiry, question, total), {
      officeId: inquiry.officeOf?.(question),
    });
  return part;
}
