import type { Inquiry } from '@shared/kernel/inquiry';
import type { Records } from '@shared/kernel/records';
import type { Answer } from '@shared/sync/administration';
import type { Central } from './central';
import { type Act, recordEvent } from './events';
import { readSubject, referenceFor } from './feed/records';

const SUBJECTS_PER_ANSWER = 1000;

type Found = { officeId: string; subject: string };

async function lookUp(
  { db, statewide }: Central,
  inquiry: Inquiry<unknown, object>,
  input: unknown,
): Promise<{ found: Found[]; rows: Answer<object>['rows'] }> {
  const filed = db
    .selectFrom('lookups')
    .innerJoin('scopes', 'scopes.id', 'lookups.scope')
    .select(['scope as officeId', 'name', 'subject'])
    .where('inquiry', '=', inquiry.name)
    .where('key', '=', inquiry.keyFor(input));
  const after = inquiry.resumesAfter?.(input);
  const rest = after ? filed.where('subject', '>', after) : filed;
  const found = await (inquiry.resumesAfter ? rest : rest.orderBy('name')).orderBy('subject').execute();
  const references = new Map<string, Records>();
  const rows: Answer<object>['rows'] = [];
  for (const { officeId, name, subject } of found.slice(0, SUBJECTS_PER_ANSWER)) {
    const reference = references.get(officeId) ?? (await referenceFor(db, statewide, officeId));
    references.set(officeId, reference);
    const answers = inquiry.answer(input, reference.over(await readSubject(db, officeId, subject)));
    rows.push(...answers.map((row) => ({ ...row, officeId, officeName: name ?? '', subject })));
  }
  return { found, rows };
}

/** Each look-up goes into the audit trail, with the subject if it found just one. */
export async function answerInquiry(
  central: Central,
  act: Act,
  inquiry: Inquiry<unknown, object>,
  input: unknown,
): Promise<Answer<object>> {
  const { db } = central;
  // From one snapshot, so that a member who is being transferred is found whole in one office.
  const snapshot = db.transaction().setIsolationLevel('repeatable read');
  const { found, rows } = await snapshot.execute((tx) => lookUp({ ...central, db: tx }, inquiry, input));
  const [only] = found.length === 1 ? found : [];
  await recordEvent(db, act, `Looked up: ${inquiry.title} (${found.length} found)`, {
    officeId: only?.officeId,
    subject: only?.subject,
  });
  return { matched: found.length, isComplete: found.length <= SUBJECTS_PER_ANSWER, rows };
}
