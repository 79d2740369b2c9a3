import {
  isOf,
  type MailingCard,
  mailingCard,
  type Reach,
  type SentMark,
  type SentRow,
  sentDigest,
  sentInquiry,
  sentOf,
} from '@shared/features/mailings';
import { digestOf } from '@shared/kernel/digest';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { Watch } from '@shared/kernel/watch';
import { defineGathering } from '../../components/gathering';
import { officeRunner, ownRunner } from '../../components/runners';
import type { Session } from '../../components/session';
import { askInParts } from '../../sync';

type Workstation = Pick<Session, 'store' | 'client'>;

const LETTERS_PER_STEP = 50;

export const reachOf = ({ store, client }: Workstation): Reach => ({
  officeId: store.officeId,
  load: (subject) => store.load(subject),
  runnerFor: (officeId) =>
    officeId === store.officeId ? ownRunner(store, LETTERS_PER_STEP) : officeRunner(client, officeId),
});

/** Newest first. */
export const allMailings = defineGathering<MailingCard>({
  picker: () => (summary) => [digestOf(summary, mailingCard) ?? []].flat(),
  order: (a, b) => (b.runOn ?? b.day).localeCompare(a.runOn ?? a.day) || b.id.localeCompare(a.id),
});

export const allMarks = defineGathering<SentMark & { subject: string }>({
  picker: () => (summary) =>
    (digestOf(summary, sentDigest) ?? []).map((mark) => ({ ...mark, subject: summary.subject })),
});

/** AM-26: the recipients of a mailing or of a letter. Headquarters asks about the offices' members, unless `isOwn`. */
export async function findSent(
  { store, client }: Workstation,
  id: string,
  isOwn: boolean,
  watch: Watch = {},
): Promise<SentRow[]> {
  const { officeId } = store;
  if (officeId === HEADQUARTERS && !isOwn) return askInParts(client, sentInquiry, { id }, watch);
  const marks = allMarks(store.snapshot(), store).filter((mark) => isOf(id, mark));
  const subjects = [...new Set(marks.map(({ subject }) => subject))];
  const rows: SentRow[] = [];
  for (let done = 0; done < subjects.length && !watch.signal?.aborted; done += LETTERS_PER_STEP) {
    watch.onProgress?.(done, subjects.length);
    const step = subjects.slice(done, done + LETTERS_PER_STEP).map(async (subject) =>
      sentOf(await store.load(subject))
        .filter((sent) => isOf(id, sent))
        .map((sent) => ({ ...sent, subject, officeId })),
    );
    rows.push(...(await Promise.all(step)).flat());
  }
  return rows;
}
