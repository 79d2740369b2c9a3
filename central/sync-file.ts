import { plural } from '@shared/kernel/text';
import { Problem, type ProblemBody } from '@shared/sync/problem';
import type { ExchangeReply } from '@shared/sync/protocol';
import { type Content, readSyncFile, writeSyncFile } from '@shared/sync/sync-file';
import type { Central } from './central';
import { findCode } from './devices/codes';
import { checkActive, findDevice } from './devices/credentials';
import { enrollDevice } from './devices/enroll';
import { type Act, recordEvent } from './events';
import { answerExchange } from './exchange';
import { keepFiles, wantedFiles } from './files';

export type FileAnswer = { reply: Uint8Array; workstation: string; summary: string };

function summaryOf(answer: ExchangeReply | ProblemBody): string {
  if ('problem' in answer) return `Nothing was taken. ${answer.message}`;
  const { receipts, pages, wasRestored } = answer;
  if (wasRestored)
    return 'Nothing was taken yet: the workstation must first hear of the restore. Its next file brings the work.';
  const setAside = receipts.filter(({ objection }) => objection).length;
  const news = pages.office.items.length + pages.statewide.items.length;
  return `${plural(receipts.length, 'entry', 'entries')} taken, ${setAside} set aside. The reply carries ${plural(news, 'entry', 'entries')}.`;
}

/** Only the workstation, or the holder of its enrollment code, can have sealed the file. Whoever carries it learns nothing. */
export async function answerFile(central: Central, act: Act, bytes: Uint8Array): Promise<FileAnswer> {
  const { db } = central;
  const { content, keys } = await readSyncFile('request', bytes, async (verifier) => {
    const holder = (await findDevice(db, verifier)) ?? (await findCode(db, verifier));
    if (holder) return holder;
    throw new Problem(
      'refused',
      'Headquarters knows neither the workstation nor the enrollment code that made this file.',
    );
  });
  const { enrollment, exchange, files, round } = content;
  let device = await findDevice(db, keys.verifier);
  let isEnrolled = false;
  let answer: Content<'reply'>['answer'];
  try {
    if (enrollment) device = await enrollDevice(db, enrollment, act.at);
    isEnrolled = enrollment !== null;
    const sender = checkActive(device?.purpose === 'workstation' ? device : undefined);
    const reply = await answerExchange(central, sender, exchange, 'file');
    await keepFiles(db, sender.officeId, files);
    answer = { ...reply, wantedFiles: await wantedFiles(db, sender.officeId) };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    answer = { problem: error.kind, message: error.message };
  }
  const [workstation, summary] = [enrollment?.name ?? device?.name ?? '', summaryOf(answer)];
  await recordEvent(db, act, `Answered a sync file from ${workstation}. ${summary}`, {
    officeId: device?.officeId,
  });
  return { reply: await writeSyncFile('reply', keys, { round, isEnrolled, answer }), workstation, summary };
}
