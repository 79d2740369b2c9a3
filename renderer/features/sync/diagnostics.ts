import { memberCard } from '@shared/features/members';
import { digestOf } from '@shared/kernel/digest';
import type { Platform } from '@shared/platform';
import { PROTOCOL } from '@shared/sync/endpoint';
import { version } from '../../../package.json';
import { isIncomplete, recentFailures, type Store } from '../../store';
import type { LineState } from '../../sync';

export type Computer = {
  host: Platform['kind'];
  userAgent: string;
  processors: number;
  storage: { usedBytes?: number; allowedBytes?: number; isPersistent?: boolean; journalFiles?: number };
};

/** A part that fails is left out, since a failing computer is when the rest is needed. */
export async function describeComputer({ kind, journal }: Platform): Promise<Computer> {
  const [estimate, isPersistent, names] = await Promise.all([
    navigator.storage.estimate().catch(() => undefined),
    navigator.storage.persisted().catch(() => undefined),
    journal.list().catch(() => undefined),
  ]);
  return {
    host: kind,
    userAgent: navigator.userAgent,
    processors: navigator.hardwareConcurrency,
    storage: {
      usedBytes: estimate?.usage,
      allowedBytes: estimate?.quota,
      isPersistent,
      journalFiles: names?.length,
    },
  };
}

/** Each value from the store is a count, a time or a word from a fixed list: never an id, a name or a message. */
export function writeDiagnostics(store: Store, line: LineState, computer: Computer): string {
  const { summaries, changesWaiting, conflicts } = store.snapshot();
  const { link, progress, journalNotice } = store.replica.standing.get();
  const subjects = [...summaries.values()];
  const diagnostics = {
    savedAt: new Date().toISOString(),
    versions: { countyline: version, protocol: PROTOCOL },
    computer,
    counts: {
      subjects: subjects.length,
      members: subjects.filter((summary) => digestOf(summary, memberCard)).length,
      incompleteSummaries: subjects.filter(isIncomplete).length,
    },
    sync: {
      way: link.connection ? (link.connection.address ? 'line' : 'file') : 'none',
      trouble: line.trouble?.kind ?? null,
      lastSyncAt: progress.lastSyncAt,
      isPartial: progress.isPartial,
      fetched: progress.fetched,
      minutesOff: progress.minutesOff,
      changesWaiting,
      unsentFiles: progress.unsentFiles.length,
      conflicts: conflicts.length,
      hasJournalProblem: journalNotice?.tone === 'problem',
    },
    failures: recentFailures(),
  };
  return `${JSON.stringify(diagnostics, null, 2)}\n`;
}
