import type { Day } from '@shared/kernel/calendar';
import { type FeedItem, rulingsIn } from '@shared/sync/feed';
import { type View, type Viewpoint, viewOf } from '@shared/sync/view';
import type { Batch, Queued } from './batch';
import { referenceAfter, understood } from './cabinet';
import { summarize } from './summarize';
import type { Vault } from './vault';

type Sources = { subject: string; items: FeedItem[]; pending: Queued[] };

/** What is about to change in the feeds and the outbox. `touched` are further subjects to look at. */
export type Movement = Pick<Batch, 'undone' | 'items' | 'queued' | 'dequeued'> & {
  touched?: readonly string[];
};

function bySubject<Each>(all: readonly Each[], subjectOf: (each: Each) => string): Map<string, Each[]> {
  const groups = new Map<string, Each[]>();
  for (const each of all) {
    const group = groups.get(subjectOf(each)) ?? [];
    group.push(each);
    groups.set(subjectOf(each), group);
  }
  return groups;
}

async function sourcesAfter(movement: Movement, vault: Vault): Promise<Sources[]> {
  const { undone = [], items = [], queued = [], dequeued = [], touched = [] } = movement;
  const gone = new Set(undone.map(({ scope, version }) => `${scope}/${version}`));
  const [newItems, newPending] = [
    bySubject(items, ({ subject }) => subject),
    bySubject(queued, ({ entry }) => entry.subject),
  ];
  const subjects = new Set([
    ...undone.map(({ subject }) => subject),
    ...newItems.keys(),
    ...newPending.keys(),
    ...touched,
  ]);
  return Promise.all(
    [...subjects].map(async (subject) => ({
      subject,
      items: [
        ...(await vault.itemsAbout(subject)).filter(({ scope, version }) => !gone.has(`${scope}/${version}`)),
        ...(newItems.get(subject) ?? []),
      ],
      pending: [...(await vault.queuedAbout(subject)), ...(newPending.get(subject) ?? [])]
        .filter(({ place }) => !dequeued.includes(place))
        .sort((a, b) => a.place - b.place),
    })),
  );
}

/** Leaves out the commands that a feed has confirmed, and any that stand in the outbox twice. */
function unconfirmed({ items, pending }: Sources): Queued[] {
  const seen = new Set(items.flatMap(rulingsIn).map(({ entry }) => entry.id));
  return pending.filter(({ entry }) => !seen.has(entry.id) && seen.add(entry.id));
}

/** Completes a movement with the records, summaries and conflicts that follow from it. */
export async function rebuild(
  movement: Movement,
  vault: Vault,
  viewpoint: Viewpoint,
  today: Day,
): Promise<Batch> {
  const { catalog } = viewpoint;
  const before = await sourcesAfter(movement, vault);
  const sources = before.map((each) => ({ ...each, pending: unconfirmed(each) }));
  const rebuilt = sources.map(({ subject }) => subject);
  const first = sources.map(({ items, pending }) => viewOf(items, pending, viewpoint));
  const reference = referenceAfter(viewpoint.reference, {
    rebuilt,
    records: first.flatMap(({ records }) => records),
  });
  // A forecast rests on the reference records, which this same movement may have changed.
  const views = sources.map(({ subject, items, pending }, place): View & { subject: string } => ({
    subject,
    ...((pending.length === 0 || reference === viewpoint.reference ? first[place] : undefined) ??
      viewOf(items, pending, { ...viewpoint, reference })),
  }));

  const staying = new Set(sources.flatMap(({ pending }) => pending.map(({ place }) => place)));
  const leaving = before
    .flatMap(({ pending }) => pending.map(({ place }) => place))
    .filter((place) => !staying.has(place));
  return {
    undone: movement.undone,
    items: movement.items,
    queued: movement.queued?.filter(({ place }) => staying.has(place)),
    dequeued: [...(movement.dequeued ?? []), ...leaving],
    rebuilt,
    records: understood(
      views.flatMap(({ records }) => records),
      catalog,
    ),
    conflicts: views.flatMap(({ subject, conflicts }) =>
      conflicts.map(({ entry }) => ({ subject, id: entry.id })),
    ),
    summaries: views.flatMap(({ subject, records }) => {
      const own = records.filter(({ shelf }) => shelf === 'subject');
      return own.length > 0 ? summarize(subject, reference.over(own), catalog, today) : [];
    }),
  };
}
