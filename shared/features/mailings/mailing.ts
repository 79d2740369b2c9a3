import { Day, formatDay } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import { v5 } from 'uuid';
import { z } from 'zod';
import { shortReference } from '../letters';
import { Piece } from './piece';
import { Request } from './request';

export const MAILINGS_PATH = '/mailings';
export const mailingPath = (id: string): string => `${MAILINGS_PATH}/${id}`;

/** What people quote in place of the key. */
export const mailingReference = (id: string): string => `M-${shortReference(id)}`;

const NAMESPACE = '5e2a7c1d-9b34-4f68-a0d7-3c8e6b1f4a92';

/** Every workstation arrives at the same id for the same thing. */
export const idFor = (...parts: (string | number | null)[]): string => v5(parts.join('/'), NAMESPACE);

/** A saved selection. It is a subject of its own. */
const Mailing = z.strictObject({ id: Id, request: Request, day: Day, workerId: Id });
type Mailing = z.infer<typeof Mailing>;

export const mailingKind = defineKind({
  name: 'mailing',
  format: 1,
  shelf: 'subject',
  schema: Mailing,
  isToldWhole: true,
  describe: ({ request }) => request.name,
});

export const MOST_PIECES = 50_000;

/** A part then travels as about 200 KB, which the first batch of a sync holds. */
export const PIECES_PER_PART = 250;

/** Some of a run's pieces. Each part is a subject of its own, so that no save or sync has to load them all. */
export const Part = z.strictObject({ id: Id, pieces: z.array(Piece).max(PIECES_PER_PART) });

export const partKind = defineKind({
  name: 'mailing-part',
  format: 1,
  shelf: 'subject',
  schema: Part,
  isToldWhole: true,
  describe: ({ pieces }) => `${plural(pieces.length, 'recipient')} of a mailing`,
});

const Count = z
  .int()
  .min(0)
  .max(MOST_PIECES, `A mailing reaches at most ${plural(MOST_PIECES, 'recipient')}.`);

/** AM-18. It has its own copy of the request, which outweighs an edit made elsewhere meanwhile. */
export const Run = z.strictObject({
  id: Id,
  request: Request,
  /** New for each try, so that the parts of one that was interrupted count for nothing. */
  listId: Id,
  total: Count,
  exceptions: Count,
  versionId: Id.nullable(),
  /** AM-19: how fresh the records were, in words. */
  coverage: z.string().max(200),
  day: Day,
  workerId: Id,
});
export type Run = z.infer<typeof Run>;

export const runKind = defineKind({
  name: 'mailing-run',
  format: 1,
  shelf: 'subject',
  schema: Run,
  isToldWhole: true,
  describe: ({ total, exceptions }) => `${plural(total, 'recipient')} and ${plural(exceptions, 'exception')}`,
});

export const partIdsOf = ({
  listId,
  total,
  exceptions,
}: Pick<Run, 'listId' | 'total' | 'exceptions'>): string[] =>
  Array.from({ length: Math.ceil((total + exceptions) / PIECES_PER_PART) }, (_, place) =>
    idFor(listId, place),
  );

export const MOST_MISSED = 1000;

const EVENTS = { queued: 'Letters queued', printed: 'Printed', cancelled: 'Cancelled' } as const;

export const MailingEvent = z.strictObject({
  id: Id,
  what: z.enum(['queued', 'printed', 'cancelled']),
  /** Of `queued`: those whose letter was refused, each with the cause. */
  missed: z.array(Piece).max(MOST_MISSED),
  day: Day,
  workerId: Id,
});
export type MailingEvent = z.infer<typeof MailingEvent>;

export const mailingEventKind = defineKind({
  name: 'mailing-event',
  format: 1,
  shelf: 'subject',
  schema: MailingEvent,
  isToldWhole: true,
  describe: ({ what, day }) => `${EVENTS[what]} on ${formatDay(day)}`,
});

/** `queuing` is a run whose letters have not all reached the queue. */
type MailingStage = 'saved' | 'queuing' | 'run' | 'printed' | 'cancelled';

export type Standing = Mailing & { run: Run | undefined; missed: Piece[]; stage: MailingStage };

export function findMailing(records: RecordReader): Standing | undefined {
  const [[mailing], [run], events] = [
    records.all(mailingKind),
    records.all(runKind),
    records.all(mailingEventKind),
  ];
  if (!mailing) return undefined;
  const find = (wanted: MailingEvent['what']): MailingEvent | undefined =>
    events.findLast(({ what }) => what === wanted);
  function stageOf(): MailingStage {
    if (find('cancelled')) return 'cancelled';
    if (!run) return 'saved';
    if (find('printed')) return 'printed';
    return run.versionId && run.total > 0 && !find('queued') ? 'queuing' : 'run';
  }
  return {
    ...mailing,
    request: run?.request ?? mailing.request,
    run,
    missed: find('queued')?.missed ?? [],
    stage: stageOf(),
  };
}

/** What lists know about a mailing. */
export type MailingCard = Pick<Request, 'name' | 'audience' | 'output' | 'letterId'> &
  Pick<Standing, 'id' | 'day' | 'workerId' | 'stage'> & { runOn: Day | null; total: number | null };

export function cardOf({ id, day, workerId, stage, request, run, missed }: Standing): MailingCard {
  const { name, audience, output, letterId } = request;
  const total = run ? run.total - missed.length : null;
  return { id, name, audience, output, letterId, day, workerId, stage, runOn: run?.day ?? null, total };
}

export const mailingCard = defineDigest<MailingCard>({
  name: 'mailing',
  compute(records) {
    const mailing = findMailing(records);
    return mailing && cardOf(mailing);
  },
});
