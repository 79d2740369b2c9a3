type Held = { workerId: string };

/** `shares` gives each worker as many of the cases. `caseloads` gives more to those who have fewer others. */
export type Evenness = 'shares' | 'caseloads';

export type Move<Case> = { case: Case; to: string };

type Wish<Case> = {
  /** In the order in which they are dealt, so that each worker gets a run of names. */
  chosen: readonly Case[];
  /** Every case of the office, the chosen ones included. */
  all: readonly Held[];
  to: readonly string[];
  evenness: Evenness;
};

export function countByWorker(cases: readonly Held[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { workerId } of cases) counts.set(workerId, (counts.get(workerId) ?? 0) + 1);
  return counts;
}

/** How many of the chosen cases each worker is to have. An odd one goes to the smaller caseload. */
function quotasFor({ chosen, all, to, evenness }: Wish<Held>): Map<string, number> {
  const [now, among] = [countByWorker(all), countByWorker(chosen)];
  const takers = to.map((id) => {
    const held = among.get(id) ?? 0;
    return { id, held, others: (now.get(id) ?? 0) - held, quota: 0 };
  });
  type Taker = (typeof takers)[number];
  const level = ({ others, quota }: Taker): number => (evenness === 'caseloads' ? others + quota : quota);
  const isHolding = ({ held, quota }: Taker): number => Number(held > quota);
  const comesBefore = (a: Taker, b: Taker): boolean =>
    (level(a) - level(b) || isHolding(b) - isHolding(a) || a.others - b.others) < 0;
  for (let left = takers.length > 0 ? chosen.length : 0; left > 0; left--)
    takers.reduce((next, each) => (comesBefore(each, next) ? each : next)).quota++;
  return new Map(takers.map(({ id, quota }) => [id, quota]));
}

/** A case stays with its worker while that worker's share has room, so that few members get a new one. */
export function planMoves<Case extends Held>(wish: Wish<Case>): Move<Case>[] {
  const quotas = quotasFor(wish);
  const leaving = wish.chosen.filter(({ workerId }) => {
    const room = quotas.get(workerId) ?? 0;
    if (room > 0) quotas.set(workerId, room - 1);
    return room === 0;
  });
  let dealt = 0;
  return [...quotas].flatMap(([to, room]) => {
    dealt += room;
    return leaving.slice(dealt - room, dealt).map((each) => ({ case: each, to }));
  });
}
