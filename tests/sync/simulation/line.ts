import { withdrawChange } from '@shared/features/conflicts';
import { workerKind } from '@shared/kernel/office';
import type { Http } from '@shared/platform';
import { Problem } from '@shared/sync/problem';
import { answerFile } from '../../../central/sync-file';
import { StoreError } from '../../../renderer/store';
import { makeSyncFile, openReplyFile, troubleOf } from '../../../renderer/sync';
import type { Desk } from '../world';
import { withDatabaseError } from './breakage';
import type { Run } from './run';
import { work } from './work';

type Request = Parameters<Http>[0];
type Answer = Awaited<ReturnType<Http>>;
type Trip = { run: Run; desk: Desk; request: Request; send: Http; happened(): void };

const SILENCE: Answer = { status: 'failed', reason: 'The line went dead.' };
const page = (code: number): Answer => ({
  status: 'answered',
  code,
  body: Buffer.from('<html>Sign in</html>'),
});
const half = (body: Uint8Array): Uint8Array => body.slice(0, body.length >> 1);

/** The last answer that each workstation got at each address, as a proxy might keep it. */
const kept = new WeakMap<Desk, Map<string, Answer>>();

const always =
  (carry: (trip: Trip) => Promise<Answer>) =>
  (trip: Trip): Promise<Answer> => {
    trip.happened();
    return carry(trip);
  };

export const LINE_FAULTS: Record<string, (trip: Trip) => Promise<Answer>> = {
  'lost request': always(async () => SILENCE),
  'lost reply': always(({ send, request }) => send(request).then(() => SILENCE)),
  'duplicated request': always(({ send, request }) => send(request).then(() => send(request))),
  'late request': always(async ({ run, send, request }) => {
    run.stragglers.push(() => run.world.http(request));
    return run.dice.oneIn(2) ? SILENCE : send(request);
  }),
  "proxy's page": always(async ({ run, send, request }) => {
    if (run.dice.oneIn(2)) await send(request);
    return page(run.dice.pick([200, 502]));
  }),
  'stale answer': async ({ desk, request, send, happened }) => {
    const stale = kept.get(desk).get(request.url);
    if (stale) happened();
    return stale ?? send(request);
  },
  'request cut short': always(({ send, request }) => send({ ...request, body: half(request.body) })),
  'reply cut short': always(async ({ send, request }) => {
    const answer = await send(request);
    return { ...answer, body: half(answer.body) };
  }),
  'database error': ({ run, send, request, happened }) =>
    withDatabaseError(run.dice.between(5, 24), happened, () => send(request)),
  'work in flight': always(async ({ run, desk, send, request }) => {
    const answer = await send(request);
    const { line } = desk;
    desk.line = (plain) => plain;
    await work(run, desk);
    desk.line = line;
    return answer;
  }),
};

/** A workstation that headquarters has revoked, or lost in a restore, is given a new code. */
async function reconnect(run: Run, desk: Desk): Promise<void> {
  const scopes = run.world.central.db.selectFrom('scopes').select('id').where('id', '=', desk.officeId);
  await desk.connect(await run.world.code((await scopes.executeTakeFirst())?.id ?? null));
  run.note('connected again');
}

/** Every role may do this, and it changes nothing. */
async function checkStillSaves(run: Run, { store, officeId, workerId, name }: Desk): Promise<void> {
  if (!store.snapshot().reference.find(workerKind, workerId)?.active) return;
  const { ok } = await store.run(withdrawChange, { subject: officeId });
  run.insist(ok, `${name} could not save after a failed sync.`);
}

/** Gives whether it went through. Each request goes wrong once in `odds` times, or never. */
export async function syncByLine(run: Run, desk: Desk, odds = 0): Promise<boolean> {
  if (!kept.has(desk)) kept.set(desk, new Map());
  let isSound = true;
  desk.line = (plain) => (request) => {
    const send: Http = async (sent) => {
      const answer = await plain(sent);
      if (answer.code === 200) kept.get(desk).set(sent.url, answer);
      return answer;
    };
    if (odds === 0 || !run.dice.oneIn(odds)) return send(request);
    const name = run.dice.pick(Object.keys(LINE_FAULTS));
    const happened = () => {
      isSound = false;
      run.note(name);
    };
    return LINE_FAULTS[name]({ run, desk, request, send, happened });
  };
  const trouble = await desk.sync().then(() => null, troubleOf);
  desk.line = (plain) => plain;
  if (!trouble) return true;
  run.trace.push(`  failed: ${trouble.kind}: ${trouble.message}`);
  if (['revoked', 'unknown', 'code'].includes(trouble.kind)) {
    run.insist(run.saw('revocation', 'restore', 'forgotten restore'), `${desk.name} was turned away.`);
    await reconnect(run, desk);
  } else if (trouble.kind !== 'suspended')
    run.insist(!isSound && trouble.kind !== 'workstation', `${desk.name} failed to sync: ${trouble.message}`);
  await checkStillSaves(run, desk);
  return false;
}

/** A file that is stale, or from a workstation that headquarters turns away, is refused with an explanation. */
async function unlessRefused<Value>(run: Run, attempt: Promise<Value>): Promise<Value | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if (!(error instanceof Problem || error instanceof StoreError)) throw error;
    run.trace.push(`  refused: ${error.message}`);
    return undefined;
  }
}

/** Each leg of the trip may be lost, or made late, or made both now and again later. */
export async function syncByFile(run: Run, desk: Desk): Promise<void> {
  const { world, dice } = run;
  async function carry(deliver: () => Promise<unknown>): Promise<void> {
    const fate = dice.pick(['file lost', 'file late', 'file repeated', ...Array(4).fill('file delivered')]);
    run.note(fate);
    if (fate === 'file late' || fate === 'file repeated') run.stragglers.push(deliver);
    if (fate === 'file delivered' || fate === 'file repeated') await deliver();
  }
  const file = await makeSyncFile(desk.store);
  await carry(async () => {
    const answer = await unlessRefused(run, answerFile(world.central, world.act, file));
    if (answer) await carry(() => unlessRefused(run, openReplyFile(desk.store, answer.reply, world.newId)));
  });
}
