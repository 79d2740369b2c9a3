/** What a worker can do. Arguments and results are copied between the threads. */
type Jobs = Record<string, (...given: never[]) => unknown>;

type Request = { id: number; name: string; given: never[] };
type Reply = { id: number; result: unknown } | { id: number; error: string };
type Waiting = { resolve(result: never): void; reject(error: Error): void };

export type Background<All extends Jobs> = {
  ask<Name extends keyof All & string>(
    name: Name,
    ...given: Parameters<All[Name]>
  ): Promise<Awaited<ReturnType<All[Name]>>>;
  /** Ends the worker and rejects its unfinished jobs. A later job starts a new one. */
  stop(): void;
};

/** The worker's side. */
export function offerJobs(jobs: Jobs): void {
  self.addEventListener('message', async ({ data: { id, name, given } }: MessageEvent<Request>) => {
    try {
      self.postMessage({ id, result: await jobs[name]?.(...given) } satisfies Reply);
    } catch (error) {
      self.postMessage({ id, error: error instanceof Error ? error.message : String(error) } satisfies Reply);
    }
  });
}

/** The window's side. The worker starts at once, so that the first job does not wait for it. */
export function inBackground<All extends Jobs>(
  create: () => Worker,
  words: { failed: string; stopped: string },
): Background<All> {
  const waiting = new Map<number, Waiting>();
  let lastId = 0;
  let worker: Worker | undefined = start();

  function start(): Worker {
    const started = create();
    const fail = (): void => {
      if (worker === started) end(words.failed);
    };
    started.addEventListener('error', fail);
    started.addEventListener('messageerror', fail);
    started.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
      const job = waiting.get(reply.id);
      waiting.delete(reply.id);
      if ('error' in reply) job?.reject(new Error(reply.error));
      else job?.resolve(reply.result as never);
    });
    return started;
  }

  function end(reason: string): void {
    worker?.terminate();
    worker = undefined;
    for (const job of waiting.values()) job.reject(new Error(reason));
    waiting.clear();
  }

  return {
    ask: (name, ...given) =>
      new Promise((resolve, reject) => {
        const id = ++lastId;
        worker ??= start();
        worker.postMessage({ id, name, given });
        waiting.set(id, { resolve, reject });
      }),
    stop: () => end(words.stopped),
  };
}

/** With fewer jobs waiting, they are done before another worker would have started. */
const BACKLOG = 10;

/** Up to `most` workers that act as one. It begins with one, and adds another only when each has a backlog. */
export function inPool<All extends Jobs>(start: () => Background<All>, most: number): Background<All> {
  const first = { worker: start(), waiting: 0 };
  const lanes = [first];
  return {
    ask(name, ...given) {
      if (lanes.length < most && lanes.every(({ waiting }) => waiting >= BACKLOG))
        lanes.push({ worker: start(), waiting: 0 });
      const lane = lanes.reduce((best, each) => (each.waiting < best.waiting ? each : best), first);
      lane.waiting++;
      return lane.worker.ask(name, ...given).finally(() => lane.waiting--);
    },
    stop() {
      for (const { worker } of lanes) worker.stop();
    },
  };
}
