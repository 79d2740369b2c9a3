import type { WebContentsPrintOptions } from 'electron';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createPrintQueue, type PrintQueue } from './print-queue';

type Job = { options?: WebContentsPrintOptions; answer?: (success: boolean, reason: string) => void };

const named = { printer: 'Mail_Room', duplex: false };
const withDialog = { printer: null, duplex: true };

function setUp(): { queue: PrintQueue; jobs: Job[] } {
  const jobs: Job[] = [];
  return { jobs, queue: createPrintQueue({ print: (options, answer) => jobs.push({ options, answer }) }) };
}

const passMinutes = (minutes: number): Promise<unknown> => vi.advanceTimersByTimeAsync(minutes * 60_000);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('jobs go one at a time, on US Letter', async () => {
  const { queue, jobs } = setUp();
  void queue.print(named);
  void queue.print(withDialog);
  await passMinutes(1);
  expect(jobs).toHaveLength(1);
  jobs[0]?.answer?.(true, '');
  await passMinutes(1);

  const paper = { pageSize: 'Letter', margins: { marginType: 'none' }, printBackground: true };
  expect(jobs.map(({ options }) => options)).toEqual([
    { ...paper, silent: true, deviceName: 'Mail_Room', duplexMode: 'simplex' },
    { ...paper, silent: false, duplexMode: 'longEdge' },
  ]);
  expect(queue.isBusy()).toBe(true);
  jobs[1]?.answer?.(true, '');
  await queue.drained();
  expect(queue.isBusy()).toBe(false);
});

test('a roll of labels goes on paper of its own size, in microns', async () => {
  const { queue, jobs } = setUp();
  void queue.print({ ...named, paper: { width: 288, height: 144 } });
  await passMinutes(1);
  expect(jobs[0]?.options?.pageSize).toEqual({ width: 101_600, height: 50_800 });
});

test.each([
  [true, '', { status: 'sent' }],
  [false, 'Print job canceled', { status: 'cancelled' }],
  [false, 'cancelled', { status: 'cancelled' }],
  [false, 'Invalid printer settings', { status: 'failed', reason: 'Invalid printer settings' }],
])('the answer (%s, "%s") is %j', async (success, reason, outcome) => {
  const queue = createPrintQueue({ print: (_options, answer) => answer?.(success, reason) });
  expect(await queue.print(named)).toEqual(outcome);
});

test('a job that is never answered is unknown, and the next one goes on', async () => {
  const { queue, jobs } = setUp();
  const first = queue.print(named);
  void queue.print(named);
  await passMinutes(3);
  expect(await first).toEqual({ status: 'unknown' });
  expect(jobs).toHaveLength(2);
});

test('a person at the dialog has longer than a printer', async () => {
  const { queue, jobs } = setUp();
  const outcome = queue.print(withDialog);
  await passMinutes(9);
  jobs[0]?.answer?.(true, '');
  expect(await outcome).toEqual({ status: 'sent' });
});

test('a job that throws has failed, and does not block the queue', async () => {
  const queue = createPrintQueue({
    print() {
      throw new Error('No such printer');
    },
  });
  const failed = { status: 'failed', reason: 'No such printer' };
  expect(await Promise.all([queue.print(named), queue.print(named)])).toEqual([failed, failed]);
});
