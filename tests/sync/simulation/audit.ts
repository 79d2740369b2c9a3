import { isDeepStrictEqual } from 'node:util';
import { letterFilesKind, letterKind } from '@shared/features/letters';
import { addComment, addMember, commentKind, memberKind } from '@shared/features/members';
import { activeSegments } from '@shared/features/patient-pay';
import { sha256 } from '@shared/kernel/cipher';
import { overlaps } from '@shared/kernel/period';
import { Records, type StoredRecord } from '@shared/kernel/records';
import { STATEWIDE } from '@shared/kernel/scopes';
import type { Ruling } from '@shared/sync/feed';
import { readFile } from '../../../central/files';
import type { Desk } from '../world';
import { type Books, type Folder, recordsIn, replayFeeds } from './books';
import { checkConflictsHaveCauses } from './false-conflicts';
import { short } from './ledger';
import type { Run } from './run';

const keyed = (records: StoredRecord[]) => new Map(records.map((record) => [record.id, record]));
const verdicts = (history: Pick<Ruling, 'entry' | 'objection'>[]) =>
  history.map(({ entry, objection }) => [entry, objection]);

const foldersOf = ({ scopes }: Books, subject: string): (Folder & { scope: string })[] =>
  [...scopes].flatMap(([scope, folders]) => (folders.has(subject) ? { ...folders.get(subject), scope } : []));

/**
 * A known limit. If a restore undoes a transfer for good, and a wipe takes the new office's proof of it, that
 * office's work on the member stays on record there, apart from the member.
 */
const mayBeStranded = (run: Run, { scope, history }: Folder & { scope: string }): boolean =>
  run.saw('restore', 'forgotten restore') &&
  run.wipedOffices.has(scope) &&
  history.every(({ entry }) => entry.name !== addMember.name);

function checkRulings(run: Run, books: Books): void {
  for (const { entry } of books.filed)
    run.insist(run.ledger.commands.has(entry.id), `${short(entry.id)} is on file, and was never saved.`);
  for (const [id, { name, subject, changes, mayBeLost }] of run.ledger.commands) {
    const label = `${short(id)} (${name})`;
    const rulings = books.filed.filter(({ entry }) => entry.id === id);
    if (mayBeLost && rulings.length === 0) {
      run.count('acts of headquarters lost in a restore');
      continue;
    }
    run.insist(rulings.length === 1, `${label} was filed ${rulings.length} times.`);
    const shown = foldersOf(books, subject).flatMap(({ history }) =>
      history.filter(({ entry }) => entry.id === id),
    );
    run.insist(shown.length === 1, `${label} is in the history ${shown.length} times.`);
    if (changes && shown[0])
      run.insist(isDeepStrictEqual(shown[0].entry.changes, changes), `${label} was altered.`);
  }
}

async function checkRecords(run: Run, { scopes }: Books): Promise<void> {
  const rows = await run.world.central.db.selectFrom('records').select(['scope', 'record']).execute();
  for (const scope of new Set([...scopes.keys(), ...rows.map((row) => row.scope)])) {
    const held = rows.filter((row) => row.scope === scope).map(({ record }) => JSON.parse(record));
    run.insist(
      isDeepStrictEqual(keyed(held), keyed(recordsIn(scopes.get(scope)))),
      `Headquarters' records for ${short(scope)} do not follow from its feed.`,
    );
  }
}

function checkMembers(run: Run, books: Books): void {
  const accepted = books.filed.flatMap(({ entry, objection }) => (objection ? [] : entry));
  for (const { subject } of accepted.filter(({ name }) => name === addMember.name)) {
    const folders = foldersOf(books, subject).filter(({ history }) => history.length > 0);
    const homes = folders.filter((folder) => !mayBeStranded(run, folder));
    run.count('work stranded by a wipe and a restore', folders.length - homes.length);
    run.insist(homes.length === 1, `Member ${short(subject)} is in ${homes.length} offices.`);
    const records = Records.none.with(homes.flatMap((home) => [...home.records.values()]));
    run.insist(records.find(memberKind, subject), `Member ${short(subject)} is not on file.`);
    const segments = activeSegments(records);
    const isTwice = segments.some((one) =>
      segments.some((other) => one !== other && one.providerId === other.providerId && overlaps(one, other)),
    );
    run.insist(!isTwice, `Member ${short(subject)} has overlapping patient pay.`);
    for (const { name, input } of accepted.filter((entry) => entry.subject === subject)) {
      if (name !== addComment.name) continue;
      const times = records.all(commentKind).filter(({ text }) => text === input.text).length;
      run.insist(times === 1, `"${input.text}" was applied ${times} times.`);
    }
  }
}

async function checkLetters(run: Run, books: Books): Promise<void> {
  for (const [commandId, { subject, changes = [], name }] of run.ledger.commands) {
    if (!name.startsWith('letters.')) continue;
    const homes = foldersOf(books, subject);
    const filedIn = homes.find(({ history }) => history.some(({ entry }) => entry.id === commandId));
    const withMember = homes.find(({ records }) => records.has(subject));
    const home = !withMember || (filedIn && mayBeStranded(run, filedIn)) ? filedIn : withMember;
    for (const { id, kind, edits } of changes) {
      const [{ after }] = edits;
      if (kind === letterKind.name) run.count('letters');
      run.insist(
        isDeepStrictEqual(home?.records.get(id)?.data, after),
        `${kind} ${short(id)} is not on record.`,
      );
      for (const hash of kind === letterFilesKind.name && home ? after.hashes : []) {
        const file = await readFile(run.world.central.db, home.scope, hash).catch(() => '');
        run.insist(
          (await sha256(Buffer.from(file, 'base64'))) === hash,
          `A file of ${short(id)} is missing.`,
        );
      }
    }
  }
}

/** Work that was done twice is no conflict. Any other is open until a later command names it, other than a withdrawal that was itself set aside. */
function openIn(history: Ruling[]): string[] {
  const settles = (id: string) => (ruling: Ruling) =>
    ruling.entry.resolves === id && (!ruling.objection || ruling.entry.changes.length > 0);
  return history.flatMap(({ entry, objection }) =>
    objection && objection.cause !== 'repeat' && !history.some(settles(entry.id)) ? entry.id : [],
  );
}

async function checkDesk(run: Run, { scopes }: Books, { store, officeId, name }: Desk): Promise<void> {
  const same = (found: unknown, expected: unknown, what: string) =>
    run.insist(isDeepStrictEqual(found, expected), `${name} differs from headquarters in ${what}.`);
  const shelves = [scopes.get(officeId), scopes.get(STATEWIDE)];
  const records = [...keyed(shelves.flatMap(recordsIn)).values()];
  const { vault } = store.replica.cabinet;
  const { reference, summaries, conflicts, changesWaiting } = store.snapshot();
  const own = records.filter(({ shelf }) => shelf === 'subject');
  const shared = keyed(records.filter(({ shelf }) => shelf === 'reference'));

  same([await store.replica.countQueued(), changesWaiting], [0, 0], 'what is waiting');
  same(keyed(await vault.reference()), shared, 'its reference records');
  same(reference.own, shared, 'its reference records in memory');
  same(new Set(summaries.keys()), new Set(own.map(({ subject }) => subject)), 'its summaries');
  const open = [];
  for (const subject of new Set([...scopes.values()].flatMap((folders) => [...folders.keys()]))) {
    const history = shelves.flatMap((folders) => folders?.get(subject)?.history ?? []);
    const view = await store.view(subject);
    const about = own.filter((record) => record.subject === subject);
    same(keyed(await vault.records(subject)), keyed(about), `the records of ${short(subject)}`);
    same(verdicts(view.history), verdicts(history), `the history of ${short(subject)}`);
    same(
      view.conflicts.map(({ entry }) => entry.id),
      openIn(history),
      `the conflicts of ${short(subject)}`,
    );
    open.push(...openIn(history));
  }
  same(conflicts.map(({ id }) => id).sort(), open.sort(), 'its list of conflicts');
}

/** For when the faults have stopped and everyone has synced. */
export async function audit(run: Run): Promise<void> {
  const books = await replayFeeds(run);
  checkRulings(run, books);
  await checkRecords(run, books);
  checkMembers(run, books);
  await checkLetters(run, books);
  for (const desk of run.desks) await checkDesk(run, books, desk);
  checkConflictsHaveCauses(run, books);
  const copies = run.world.central.db.selectFrom('devices').select('name').where('copyOf', 'is not', null);
  if (!run.saw('clone', 'restore', 'forgotten restore'))
    for (const { name } of await copies.execute()) run.violations.push(`${name} was taken for a copy.`);

  run.count('commands', run.ledger.commands.size);
  for (const { entry, objection } of books.filed)
    run.count(objection ? `set aside: ${objection.cause}` : `accepted: ${entry.name}`);
}
