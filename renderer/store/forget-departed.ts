import type { Day } from '@shared/kernel/calendar';
import { type FeedItem, filesNamedBy, rulingsIn } from '@shared/sync/feed';
import type { Batch } from './batch';
import type { Cabinet } from './cabinet';

/** It keeps the item's place in the feed, and nothing of the member. */
const emptied = (item: FeedItem): FeedItem => ({ ...item, what: { type: 'departure', to: item.scope } });

/**
 * SYN-10. A member who leaves is gone from every screen at once, but the history and letter files stay sealed on
 * disk for as long as a restore could need them. This erases those of members who left before `day`.
 */
export async function forgetDeparted({ vault, office, host }: Cabinet, day: Day): Promise<Batch> {
  const { feed, records } = vault.database;
  const present = new Set(await records.orderBy('subject').uniqueKeys());
  const undone: FeedItem[] = [];
  for (const subject of await feed.orderBy('subject').uniqueKeys()) {
    if (present.has(subject)) continue;
    const items = (await vault.itemsAbout(String(subject))).filter(({ scope }) => scope === office.id);
    const hasLeft = items.findLast(({ what }) => what.type !== 'passed-on')?.what.type === 'departure';
    if (hasLeft && items.every(({ at }) => at < day))
      undone.push(...items.filter(({ what }) => what.type !== 'departure'));
  }
  const droppedFiles = filesNamedBy(undone.flatMap(rulingsIn), host.catalog);
  return { undone, items: undone.map(emptied), droppedFiles };
}
