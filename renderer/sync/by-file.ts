import { toBase64 } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';
import { FILES_PER_BATCH } from '@shared/sync/protocol';
import { derive } from '@shared/sync/secrets';
import { readSyncFile, writeSyncFile } from '@shared/sync/sync-file';
import { type Connection, type Replica, type Store, StoreError } from '../store';
import { becomeCopy, enrollmentOf } from './identity';

/** Of commands, of letter files, and of each feed. A trip may take days, so a file carries much. */
const KILOBYTES = 12_288;

function connectionOf({ standing }: Replica): Connection {
  const { connection } = standing.get().link;
  if (!connection)
    throw new StoreError('Connect this workstation first, with an enrollment code from headquarters.');
  return connection;
}

/** The same batch that the line would carry. Making it changes nothing, so it can be lost or made again. */
export async function makeSyncFile({ replica }: Store): Promise<Uint8Array> {
  const { secret, proof } = connectionOf(replica);
  const { request, round } = await replica.outgoing(KILOBYTES);
  const files = await replica.unsentFiles(KILOBYTES, request.commands);
  const content = {
    round,
    enrollment: enrollmentOf(replica),
    exchange: request,
    files: files.slice(0, FILES_PER_BATCH).map(toBase64),
  };
  return writeSyncFile('request', await derive(proof ?? secret), content);
}

/** Gives whether another trip is needed. */
export async function openReplyFile(store: Store, bytes: Uint8Array, newId: () => string): Promise<boolean> {
  const { replica } = store;
  const connection = connectionOf(replica);
  const keys = await derive(connection.proof ?? connection.secret);
  const { content } = await readSyncFile('reply', bytes, async (verifier) => {
    if (verifier === keys.verifier) return keys;
    throw new Problem(
      'refused',
      'This reply is for another workstation, or this one has opened it before. Nothing was changed.',
    );
  });
  const { answer, round, isEnrolled } = content;
  replica.checkRound(round);
  const enrolled = isEnrolled ? { ...connection, proof: null } : connection;
  if (isEnrolled) await replica.setLink(enrolled);
  if ('problem' in answer) {
    if (answer.problem !== 'copied') throw new Problem(answer.problem, answer.message);
    await becomeCopy(replica, enrolled, newId());
    return true;
  }
  const hasMore = await replica.receive(answer, round, true);
  await store.refresh();
  await replica.tidy(new Date(answer.now));
  return hasMore || replica.standing.get().progress.unsentFiles.length > 0;
}
