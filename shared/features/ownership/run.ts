import type { Command } from '@shared/kernel/command';
import { officeByOffice } from '@shared/kernel/office-by-office';
import { inOneText } from '@shared/kernel/refusal';
import type { Runner } from '@shared/kernel/runner';
import type { Watch } from '@shared/kernel/watch';
import type { Whence } from '@shared/sync/administration';
import { changeOwnership, type OwnershipChange } from './change';
import { beginRun, endRun } from './commands';
import type { Reached } from './inquiry';
import type { Order } from './order';
import type { Fault, OwnershipRequest } from './request';

export type Found = Reached & Whence;
type Answer = { refusal: string | null; change: OwnershipChange | null };

/** All that differs between an office's run and headquarters'. */
export type Reach = {
  /** `unread` counts the records that could not be read, and may be of members who match. */
  find(order: Order, watch: Watch): Promise<{ members: Found[]; unread: number }>;
  runnerFor(officeId: string): Runner;
  /** Saves a step of the request itself, or throws. */
  save(command: Command, input: unknown): Promise<void>;
};

/** `watch` begins a step under that title. */
export type Follower = { watch(title: string): Watch; signal?: AbortSignal };

/** Where an order stands at one moment. */
export type Survey = {
  /** Those whom it has changed already, whoever ran it. */
  changed: Found[];
  /** Those who match, each with what a run would do. */
  tried: (Found & Answer)[];
  faults: Fault[];
  /** How many have care with the old provider that it leaves alone. */
  others: number;
  unread: number;
};

/** `isHeld` says that nothing was run, because the records had changed since the preview. */
export type Run = { survey: Survey; isHeld: boolean };

type Standing = Pick<OwnershipRequest, 'status'>;

const NO_MATCH: Fault = {
  member: null,
  message: 'No member has this level of care at this provider and site on or after this date.',
};

async function send(
  order: Order,
  members: readonly Found[],
  { runnerFor }: Reach,
  { isTrial, ...watch }: Watch & { isTrial: boolean },
): Promise<(Found & Answer)[]> {
  const [first] = members;
  if (!first) return [];
  async function apply(taken: readonly Found[], officeId: string): Promise<Answer[]> {
    const inputs = taken.map(({ subject }) => ({ ...order, memberId: subject }));
    return (await runnerFor(officeId).run(changeOwnership, inputs, isTrial)).map((ran) =>
      ran.ok ? { refusal: null, change: ran.result } : { refusal: inOneText(ran.refusals), change: null },
    );
  }
  return officeByOffice(
    members.toSorted((a, b) => a.officeId.localeCompare(b.officeId)),
    { officeOf: ({ officeId }) => officeId, step: runnerFor(first.officeId).step, apply },
    watch,
  );
}

/** It saves nothing. Undefined if it was cancelled. */
export async function takeSurvey(
  order: Order,
  reach: Reach,
  { watch, signal }: Follower,
): Promise<Survey | undefined> {
  const { members, unread } = await reach.find(order, watch('Finding the members'));
  const matching = members.filter(({ isMatch }) => isMatch);
  const tried = await send(order, matching, reach, { ...watch('Trying each member'), isTrial: true });
  if (signal?.aborted) return undefined;
  return {
    changed: members.filter(({ changes }) => changes.length > 0),
    tried,
    faults: tried.flatMap(({ name, number, officeName, refusal }) =>
      refusal ? { member: { name, number, officeName }, message: refusal } : [],
    ),
    others: members.filter(({ hasOtherCare }) => hasOtherCare).length,
    unread,
  };
}

/** Once some members have been changed, the rest are better changed too. */
export const isUnderWay = ({ status }: Standing, { changed }: Survey): boolean =>
  status === 'begun' && changed.length > 0;

/** LOC-36: what keeps a request from running. One member's fault holds up everyone. */
export function obstaclesTo(request: Standing, survey: Survey): Fault[] {
  if (isUnderWay(request, survey)) return [];
  return survey.tried.length === 0 ? [NO_MATCH] : survey.faults;
}

/**
 * Tries everyone again, and is held if that shows a fault or a member whom the preview did not. It can break off
 * at any point, and running it again does only what is left. Undefined if it was cancelled.
 */
export async function runRequest(
  request: Standing & { id: string; order: Order },
  previewed: Survey,
  reach: Reach,
  follower: Follower,
): Promise<Run | undefined> {
  const { id, order } = request;
  const before = await takeSurvey(order, reach, follower);
  if (!before) return undefined;
  const seen = new Set(previewed.tried.map(({ subject }) => subject));
  if (obstaclesTo(request, before).length > 0 || before.tried.some(({ subject }) => !seen.has(subject)))
    return { survey: before, isHeld: true };

  await reach.save(beginRun, { id });
  await send(order, before.tried, reach, { ...follower.watch('Changing the provider'), isTrial: false });
  // The records say what was done, whatever became of the replies.
  const after = follower.signal?.aborted ? undefined : await takeSurvey(order, reach, follower);
  if (!after) return undefined;
  if (after.tried.every(({ refusal }) => refusal))
    await reach.save(endRun, { id, changed: after.changed.length, faults: after.faults });
  return { survey: after, isHeld: false };
}
