import type { Command } from '@shared/kernel/command';
import { officeByOffice } from '@shared/kernel/office-by-office';
import type { RecordReader } from '@shared/kernel/records';
import { inOneText, Refused, refuse, refuseIf } from '@shared/kernel/refusal';
import type { Runner } from '@shared/kernel/runner';
import { plural } from '@shared/kernel/text';
import type { Watch } from '@shared/kernel/watch';
import { findFormLetter } from '../form-letters';
import { finishQueuing, keepPart, runMailing } from './commands';
import { providerMailId } from './enclosure';
import { type Enclosing, encloseLetter, takeBackLetter } from './letter-commands';
import {
  MOST_MISSED,
  MOST_PIECES,
  PIECES_PER_PART,
  partIdsOf,
  partKind,
  type Run,
  type Standing,
} from './mailing';
import { counted, type Piece, withCause } from './piece';
import type { Request } from './request';
import { isOnItsWay, type Sent } from './sent';

/** How a workstation reaches records: its own, and from headquarters those of any office. */
export type Reach = {
  officeId: string;
  load(subject: string): Promise<RecordReader>;
  runnerFor(officeId: string): Runner;
};

async function runOwn<Input, Result, Given>(
  { officeId, runnerFor }: Reach,
  command: Command<Input, Result, Given>,
  input: NoInfer<Given>,
): Promise<void> {
  const [ran] = await runnerFor(officeId).run(command, [input], false);
  if (ran && !ran.ok) throw new Refused(ran.refusals);
}

type Freezing = Pick<Run, 'listId' | 'coverage'> & { pieces: readonly Piece[] };

/** AM-18: keeps the pieces, and then the run that names them. Stopped before that, the mailing is still only saved. */
export async function freezeRun(
  { id: mailingId, request }: Standing,
  { pieces, ...rest }: Freezing,
  reach: Reach,
  { signal, onProgress }: Watch = {},
): Promise<void> {
  refuseIf(pieces.length > MOST_PIECES, {
    rule: 'AM-18',
    message: `A mailing reaches at most ${plural(MOST_PIECES, 'recipient')}. Divide this one, for instance by county.`,
  });
  const letter = findFormLetter(await reach.load(mailingId), request.letterId ?? '');
  refuseIf(letter?.isRetired === true, {
    rule: 'AM-4',
    message: 'The letter has been retired. Choose another.',
  });
  const total = counted(pieces).length;
  const run = {
    ...rest,
    request,
    total,
    exceptions: pieces.length - total,
    versionId: letter?.latest.id ?? null,
  };
  for (const [place, id] of partIdsOf(run).entries()) {
    if (signal?.aborted) return;
    const first = place * PIECES_PER_PART;
    onProgress?.(first, pieces.length);
    await runOwn(reach, keepPart, { id, pieces: pieces.slice(first, first + PIECES_PER_PART) });
  }
  if (!signal?.aborted) await runOwn(reach, runMailing, { ...run, mailingId });
}

/** In the order that was chosen, exceptions among them. */
export async function frozenPieces(
  run: Parameters<typeof partIdsOf>[0],
  source: Pick<Reach, 'load'>,
): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for (const id of partIdsOf(run)) {
    const part =
      (await source.load(id)).find(partKind, id) ??
      refuse({
        rule: 'AM-18',
        message: "Some of this mailing's recipients have yet to reach this workstation. Sync first.",
      });
    pieces.push(...part.pieces);
  }
  return pieces;
}

/** Gives each order that was reached, with the reason if it was refused. */
async function inEachOffice<Order extends { officeId: string }, Input, Result, Given>(
  orders: readonly Order[],
  command: Command<Input, Result, Given>,
  inputFor: (order: Order) => NoInfer<Given>,
  { runnerFor }: Reach,
  watch: Watch,
): Promise<{ order: Order; refusal: string | undefined }[]> {
  const all = orders
    .toSorted((a, b) => Number(a.officeId > b.officeId) - Number(a.officeId < b.officeId))
    .map((order) => ({ order }));
  return officeByOffice(
    all,
    {
      officeOf: ({ order }) => order.officeId,
      // The members of one mailing are all reached in the same way.
      step: runnerFor(orders[0]?.officeId ?? '').step,
      apply: async (some, officeId) =>
        (
          await runnerFor(officeId).run(
            command,
            some.map(({ order }) => inputFor(order)),
            false,
          )
        ).map((ran) => ({
          refusal: ran.ok ? undefined : inOneText(ran.refusals),
        })),
    },
    watch,
  );
}

type Sending = { mailingId: string; request: Request; letterId: string; versionId: string };

export const enclosingFor = (
  { recipientId, officeId, site, addressee }: Piece,
  place: number,
  { mailingId, request, letterId, versionId }: Sending,
): Enclosing => ({
  mailing: { id: mailingId, name: request.name },
  place,
  letterId,
  versionId,
  isForCase: request.pieceFor === 'case',
  ...(request.audience === 'members'
    ? { subject: recipientId, provider: null }
    : {
        subject: providerMailId(officeId, recipientId),
        provider: { id: recipientId, site, showsId: request.showsProviderId, addressee },
      }),
});

/** Makes each recipient's letter due. It can be stopped, and started again from any workstation. */
export async function queueLetters(
  { id, request, run }: Standing,
  reach: Reach,
  watch: Watch = {},
): Promise<void> {
  if (!run?.versionId || !request.letterId) return;
  const sending = { mailingId: id, request, letterId: request.letterId, versionId: run.versionId };
  const pieces = counted(await frozenPieces(run, reach));
  const places = new Map(pieces.map((piece, place) => [piece, place]));
  const inputFor = (piece: Piece): Enclosing => enclosingFor(piece, places.get(piece) ?? 0, sending);
  const reached = await inEachOffice(pieces, encloseLetter, inputFor, reach, watch);
  if (reached.length < pieces.length) return;
  const missed = reached.flatMap(({ order, refusal }) => (refusal ? withCause(order, refusal) : []));
  refuseIf(missed.length > MOST_MISSED, {
    rule: 'AM-18',
    message: `${plural(missed.length, 'letter')} could not be queued. The first for this reason: ${missed[0]?.cause}`,
  });
  await runOwn(reach, finishQueuing, { mailingId: id, missed });
}

/** Whose records a letter is kept with. */
export type SentRow = Sent & { subject: string; officeId: string };

/** Takes back those that are not yet mailed, and gives how many that was. */
export async function takeBackLetters(
  sent: readonly SentRow[],
  reach: Reach,
  watch: Watch = {},
): Promise<number> {
  const inputFor = ({ subject, key }: SentRow) => ({ subject, key });
  const reached = await inEachOffice(sent.filter(isOnItsWay), takeBackLetter, inputFor, reach, watch);
  return reached.filter(({ refusal }) => !refusal).length;
}
