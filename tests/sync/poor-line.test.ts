import { addComment, commentKind } from '@shared/features/members';
import { enroll, exchange } from '@shared/sync/protocol';
import { describe, expect, it } from 'vitest';
import { readDevices } from '../../central/devices/devices';
import { addOne, addResident, changeIncome, mailLetters } from './casework';
import { commentsAt, expectSettled, loseReplies, SILENCE } from './stories';
import { withWorld } from './with-world';

const world = withWorld({ sizes: { least: 1, first: 2, most: 4 } });

async function oneMember() {
  const desk = await world().office('Alder');
  const memberId = await addOne(desk);
  await desk.sync();
  return { desk, memberId };
}

const deviceNames = async () => (await readDevices(world().central.db)).map(({ name }) => name).sort();

/** Fails the next sync, and gives the way to deliver its request after all. */
async function holdRequest(desk) {
  let held: unknown;
  desk.line = () => async (request) => {
    held = request;
    return SILENCE;
  };
  await expect(desk.sync()).rejects.toThrow();
  desk.line = (send) => send;
  return () => world().http(held);
}

describe('a poor line', () => {
  it('SYN-2 that loses replies applies each command once', async () => {
    const { desk, memberId } = await oneMember();
    await desk.must(addComment, { memberId, text: 'One.' });
    await loseReplies(desk);
    await desk.must(addComment, { memberId, text: 'Two.' });
    await loseReplies(desk);
    expect(desk.store.snapshot().changesWaiting).toBe(2);
    await desk.sync();
    expect(await commentsAt(await world().join('Second', desk), memberId)).toEqual(['One.', 'Two.']);
    expect((await desk.store.view(memberId)).history).toHaveLength(3);
    expectSettled(desk);
    expect(await deviceNames()).toEqual(['Alder', 'Second']);
  });

  it('SYN-7 that delivers a request days late does not make the work since look backdated', async () => {
    const { desk, memberId } = await oneMember();
    const deliver = await holdRequest(desk);
    await desk.must(addComment, { memberId, text: 'Monday.' });
    world().passDays(4);
    expect((await deliver()).code).toBe(200);
    await desk.sync();
    expectSettled(desk);
  });

  it("SYN-6 that repeats a workstation's first request does not make it look like a copy", async () => {
    const desk = await world().loneOffice('Alder');
    await desk.connect(await world().code());
    let first: unknown;
    desk.line = (send) => (request) => {
      if (request.url.endsWith(exchange.path)) first ??= request;
      return send(request);
    };
    await desk.sync();
    expect((await world().http(first)).code).toBe(200);
    await desk.sync();
    expect(await deviceNames()).toEqual(['Alder']);
  });

  it('SYN-11 gets a first sync through a page at a time, across restarts, fetching nothing twice', async () => {
    const one = await world().office('Alder');
    const members = [await addResident(one, 1), await addResident(one, 2)];
    await one.sync();
    const two = await world().join('Second', one);
    await two.wipe();
    const fetched = [];
    let cuts = 0;
    for (let isDone = false; !isDone; cuts++) {
      let pages = 0;
      two.line = (send) => async (request) => {
        if (pages++ === 2) return SILENCE;
        const answer = await send(request);
        fetched.push(...JSON.parse(answer.body).pages.office.items.map(({ version }) => version));
        return answer;
      };
      isDone = await two.sync().then(
        () => true,
        () => false,
      );
      await two.restart();
      const { progress } = two.store.replica.standing.get();
      expect([progress.fetched.done, progress.lastSyncAt !== null]).toEqual([fetched.length, isDone]);
    }
    expect(cuts).toBeGreaterThan(3);
    expect(fetched).toEqual(fetched.map((_, place) => place + 1));
    for (const id of members) expect(await two.store.view(id)).toEqual(await one.store.view(id));
  });
});

describe('SYN-3 whatever a proxy answers', () => {
  const answered = (code: number, text: string) => ({ status: 'answered', code, body: Buffer.from(text) });

  it('nothing is settled, and saving and letters go on', async () => {
    const desk = await world().office('Alder');
    const memberId = await addResident(desk);
    let stale: unknown;
    desk.line = (send) => async (request) => {
      const answer = await send(request);
      if (request.url.endsWith(exchange.path)) stale = answer;
      return answer;
    };
    await desk.sync();
    const answers = [
      answered(200, '<html>Sign in</html>'),
      answered(200, ''),
      answered(200, '{}'),
      answered(200, 'null'),
      answered(200, '['.repeat(100_000)),
      answered(204, ''),
      answered(302, ''),
      answered(401, '{"error":"Unauthorized"}'),
      answered(502, 'Bad Gateway'),
      { ...stale, body: stale.body.subarray(0, 100) },
      stale,
    ];
    const { link } = desk.store.replica.standing.get();
    for (const [place, answer] of answers.entries()) {
      await desk.must(addComment, { memberId, text: `Try ${place}` });
      desk.line = () => async () => answer;
      await expect(desk.sync()).rejects.toThrow(/proxy/);
      expect(desk.store.snapshot().changesWaiting).toBe(place + 1);
    }
    await changeIncome(desk, memberId, 1400);
    expect(await mailLetters(desk, memberId)).toHaveLength(1);
    expect(desk.store.replica.standing.get().link).toEqual(link);

    desk.line = (send) => send;
    await desk.sync();
    expectSettled(desk);
    expect((await desk.store.load(memberId)).all(commentKind)).toHaveLength(answers.length);
  });

  it('the answer to an earlier enrollment does not use up a new code', async () => {
    const { desk } = await oneMember();
    const stale = answered(200, JSON.stringify({ deviceId: desk.deviceId }));
    await desk.connect(await world().code(desk.officeId));
    desk.line = (send) => async (request) => (request.url.endsWith(enroll.path) ? stale : send(request));
    await expect(desk.sync()).rejects.toThrow(/proxy/);
    desk.line = (send) => send;
    await desk.sync();
    expect(await deviceNames()).toEqual(['Alder', 'Alder']);
  });
});
