import { isDeepStrictEqual } from 'node:util';
import { catalog } from '@shared/features';
import type { LogEntry } from '@shared/kernel/log-entry';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import type { Books, Filed } from './books';
import { type Saved, short } from './ledger';
import type { Run } from './run';

const IDS = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

const changing = (entries: LogEntry[]) =>
  new Set(entries.flatMap(({ id, changes, resolves }) => (changes.length > 0 || resolves ? id : [])));
const isStatewide = ({ changes }: LogEntry) => changes.some(({ scope }) => scope === STATEWIDE);

/** Whether the workstation's idea of the subject, or of a worker or provider that it named, was not headquarters'. */
function wasConcurrent({ entry, earlier, reference }: Filed, { knew }: Saved, { filed }: Books): boolean {
  const published = filed.filter(({ scope }) => scope === STATEWIDE).map((each) => each.entry);
  const accepted = earlier.flatMap((each) => (each.objection ? [] : each.entry));
  if (entry.officeId === HEADQUARTERS) {
    const known = changing(knew.entries);
    const isNews = ({ id, subject, deviceId }: LogEntry) =>
      subject === entry.subject && !known.has(id) && deviceId !== undefined;
    return published.some(isNews) || earlier.some((each) => known.has(each.entry.id) && each.objection);
  }
  const known = knew.entries.filter((each) => !isStatewide(each));
  if (!isDeepStrictEqual(changing(known), changing(accepted))) return true;
  if (earlier.some((each) => entry.resolves && each.entry.resolves === entry.resolves)) return true;
  return JSON.stringify(entry)
    .match(IDS)
    .some((id) => {
      const seen = knew.reference.findStored(id);
      const isRevised = published.some((each) => each.subject === id && !changing(known).has(each.id));
      if (seen?.scope === STATEWIDE) return isRevised;
      return !isDeepStrictEqual(seen?.data, reference.get(id));
    });
}

/** Short of a wrong clock, a revocation or a restore, work is set aside only for a change that it did not know of. */
export function checkConflictsHaveCauses(run: Run, books: Books): void {
  if (run.saw('wrong clock', 'revocation', 'restore', 'forgotten restore')) return;
  run.count('runs checked for false conflicts');
  for (const filed of books.filed) {
    const { entry, objection, earlier, scope } = filed;
    if (!objection) continue;
    const isExplained = {
      moved: () =>
        scope !== entry.officeId && earlier.some((each) => catalog.commands.get(each.entry.name)?.movesTo),
      held: () => books.filed.some((each) => each.entry.id === entry.after && each.objection),
      // Until a copy is noticed, its twin's word that nothing is waiting is taken for both.
      date: () => run.sharedDevices.has(entry.deviceId),
      unreadable: () => false,
      workstation: () => false,
    }[objection.cause];
    run.insist(
      isExplained ? isExplained() : wasConcurrent(filed, run.ledger.commands.get(entry.id), books),
      `${short(entry.id)} (${entry.name}) was set aside for nothing: ${objection.cause}. ${objection.notes}`,
    );
  }
}
