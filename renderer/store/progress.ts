import { rulingsIn } from '@shared/sync/feed';
import type { ExchangeReply, Page, Receipt } from '@shared/sync/protocol';
import type { BatchReport, Progress } from './link';

const BATCHES_KEPT = 100;

const reached = ({ after, items }: Page): number => after + items.length;

/** Whether the reply brings the workstation to the end of both feeds. */
export const isDrained = ({ pages }: ExchangeReply): boolean =>
  Object.values(pages).every((page) => reached(page) >= page.head);

type Circumstances = { now: Date; isByFile: boolean; unsentFiles: string[]; deviceId: string };

function reportOf(
  { receipts, pages, wasRestored }: ExchangeReply,
  deviceId: string,
): Omit<BatchReport, 'round' | 'at' | 'isByFile'> {
  const count = (test: (receipt: Receipt) => boolean): number => receipts.filter(test).length;
  const rulings = [...pages.office.items, ...pages.statewide.items].flatMap(rulingsIn);
  return {
    wasRestored,
    accepted: count(({ objection, filed }) => !objection && filed !== 'passed-on' && filed !== 'nowhere'),
    setAside: count(({ objection }) => objection !== null),
    passedOn: count(({ filed }) => filed === 'passed-on'),
    received: rulings.filter(({ entry }) => entry.deviceId !== deviceId).length,
  };
}

export function progressAfter(
  was: Progress,
  reply: ExchangeReply,
  { now, isByFile, unsentFiles, deviceId }: Circumstances,
): Progress {
  const { epoch, lastNumber, offices, proposals, pages } = reply;
  const [round, at, report] = [was.round + 1, now.toISOString(), reportOf(reply, deviceId)];
  const isNews = isByFile || Object.values(report).some(Boolean);
  return {
    round,
    epoch,
    lastNumber,
    offices,
    proposals,
    unsentFiles,
    // A file may have been days on its way.
    lastSyncAt: isDrained(reply) ? (isByFile ? reply.now : at) : was.lastSyncAt,
    isPartial: was.isPartial && !isDrained(reply),
    fetched: {
      done: reached(pages.office) + reached(pages.statewide),
      total: pages.office.head + pages.statewide.head,
    },
    // A file says nothing of the time at which it is opened.
    minutesOff: isByFile ? was.minutesOff : Math.round((now.getTime() - Date.parse(reply.now)) / 60_000),
    batches: isNews
      ? [{ round, at, isByFile, ...report }, ...was.batches].slice(0, BATCHES_KEPT)
      : was.batches,
  };
}
