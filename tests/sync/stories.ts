import { transferMember } from '@shared/features';
import type { Letter } from '@shared/features/letters';
import { commentKind } from '@shared/features/members';
import { sha256 } from '@shared/kernel/cipher';
import { expect } from 'vitest';
import { fileOf } from './casework';
import type { Desk } from './world';

export const SILENCE = { status: 'failed', reason: 'The line went dead.' } as const;

export async function syncInTurn(...desks: Desk[]): Promise<void> {
  for (const desk of desks) await desk.sync();
}

/** One try at syncing, in which headquarters gets the request and the workstation hears nothing. */
export async function loseReplies(desk: Desk): Promise<void> {
  desk.line = (send) => (request) => send(request).then(() => SILENCE);
  await expect(desk.sync()).rejects.toThrow(SILENCE.reason);
  desk.line = (send) => send;
}

export const commentsAt = async ({ store }: Desk, memberId: string) =>
  (await store.load(memberId)).all(commentKind).map(({ text }) => text);

export const causesAt = async ({ store }: Desk, subject: string) =>
  (await store.view(subject)).conflicts.map(({ objection }) => objection.cause);

export const transfer = (from: Desk, memberId: string, to: Desk) =>
  from.must(transferMember, { memberId, toOfficeId: to.officeId, toOfficeName: `${to.name} County` });

export function expectSettled(...desks: Desk[]): void {
  for (const { store } of desks) expect(store.snapshot()).toMatchObject({ changesWaiting: 0, conflicts: [] });
}

export const hashOf = (letter: Letter) => sha256(fileOf(letter, 0));

export async function expectFile({ store }: Desk, letter: Letter): Promise<void> {
  expect(await store.findFile(await hashOf(letter))).toEqual(fileOf(letter, 0));
}
