import { Problem } from '@shared/sync/problem';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Schedule } from '../../renderer/sync';
import { NoLine } from '../../renderer/sync/line';
import { addOne } from './casework';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();
const seconds = (count: number) => vi.advanceTimersByTimeAsync(count * 1000);

let desk: Desk;
let schedule: Schedule;
let stop: () => void;
const sync = vi.fn();

/** How many seconds off the next try is. */
const wait = () => (schedule.state.get().nextTryAt - Date.now()) / 1000;

beforeEach(async () => {
  desk = await world().office('Alder');
  // IndexedDB runs on setImmediate, which stays real.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  sync.mockReset().mockResolvedValue(undefined);
  schedule = new Schedule(desk.store, { sync });
  stop = schedule.start();
  return () => {
    stop();
    vi.useRealTimers();
  };
});

describe('the schedule', () => {
  it('syncs at once, then every minute, until it is stopped', async () => {
    await seconds(59);
    expect(sync).toHaveBeenCalledTimes(1);
    await seconds(62);
    expect(sync).toHaveBeenCalledTimes(3);
    stop();
    await seconds(600);
    expect(sync).toHaveBeenCalledTimes(3);
    expect(sync.mock.lastCall[0].aborted).toBe(true);
  });

  it('syncs two seconds after a save', async () => {
    await seconds(10);
    await addOne(desk);
    expect(wait()).toBe(2);
    await seconds(2);
    expect(sync).toHaveBeenCalledTimes(2);
  });

  it.each([
    [1, [5, 10, 20, 40, 80, 160, 300, 300]],
    [0, [2.5, 5, 10, 20, 40, 80, 150, 150]],
  ])('SYN-4 backs off to a cap, and never gives up (jitter %i)', async (chance, expected) => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(chance);
    onTestFinished(() => random.mockRestore());
    sync.mockRejectedValue(new NoLine('No line.'));
    await seconds(0);
    const waits = [];
    for (let tries = 0; tries < 1200; tries++) {
      waits.push(wait());
      await seconds(wait());
    }
    expect([waits.slice(0, 8), waits.at(-1)]).toEqual([expected, expected.at(-1)]);
    expect(schedule.state.get().trouble).toEqual({ kind: 'no-line', message: 'No line.' });

    sync.mockResolvedValue(undefined);
    await seconds(wait());
    expect([schedule.state.get().trouble, wait()]).toEqual([null, 60]);
  });

  it('is not hurried by a save while it backs off, but is by "Sync now"', async () => {
    sync.mockRejectedValue(new Problem('unavailable', 'Not now.'));
    await seconds(0);
    const planned = wait();
    await addOne(desk);
    expect(wait()).toBe(planned);
    await schedule.syncNow();
    expect(sync).toHaveBeenCalledTimes(2);
    expect(schedule.state.get().trouble.kind).toBe('unavailable');
  });

  it('runs one sync at a time', async () => {
    sync.mockReturnValue(new Promise(() => undefined));
    await seconds(0);
    void schedule.syncNow();
    await addOne(desk);
    await seconds(600);
    expect(sync).toHaveBeenCalledTimes(1);
    expect(schedule.state.get().isBusy).toBe(true);
  });

  it('goes on when it is stopped and started again in the middle of a sync', async () => {
    sync.mockImplementationOnce(() => new Promise((resolve) => setTimeout(resolve, 5000)));
    await seconds(1);
    stop();
    stop = schedule.start();
    await seconds(120);
    expect(sync.mock.calls.length).toBeGreaterThan(1);
  });

  it('leaves a workstation that syncs by file alone', async () => {
    await desk.connect('A-CODE', null);
    await addOne(desk);
    await seconds(600);
    expect(sync).not.toHaveBeenCalled();
  });
});
