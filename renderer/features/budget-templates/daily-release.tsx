import { Button } from '@mantine/core';
import { clashesOf, dueReleases, releaseVersions, versionName } from '@shared/features/budget-templates';
import { dayInWords } from '@shared/kernel/calendar';
import { inOneText } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { type ReactElement, useEffect, useState } from 'react';
import { useReference, useSession, useStanding, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { announce, announceFailure } from '../../components/use-run';
import type { Store } from '../../store';
import { useMayEdit } from './parts';

async function releaseDue(store: Store): Promise<void> {
  const preview = store.preview(releaseVersions, {}, store.snapshot().reference);
  if (!preview.ok || preview.changes.length === 0) return;
  const outcome = await store.run(releaseVersions, {});
  if (outcome.ok && outcome.result.length > 0) announce(`Released ${listInWords(outcome.result)}.`);
}

/**
 * BT-5: headquarters' server runs no jobs, so its staff's workstations do this one. It waits for the first sync after
 * unlocking, and after midnight, so that it never releases what a colleague has since taken back.
 */
export function DailyRelease(): null {
  const [{ store }, today] = [useSession(), useToday()];
  const { lastSyncAt } = useStanding().progress;
  const [start, setStart] = useState({ today, lastSyncAt });
  if (start.today !== today) setStart({ today, lastSyncAt });
  const hasSynced = lastSyncAt !== start.lastSyncAt;
  useEffect(() => {
    if (hasSynced) releaseDue(store).catch(announceFailure);
  }, [store, hasSynced]);
  return null;
}

export const DueCount = (): ReactElement => <>{dueReleases(useReference(), useToday()).length || null}</>;

/** What the next release will take, or cannot. */
export function DueReleases({ only }: { only?: string }): ReactElement | null {
  const [{ store }, reference, today, mayEdit] = [useSession(), useReference(), useToday(), useMayEdit()];
  if (!mayEdit) return null;
  const due = dueReleases(reference, today);
  const label = due.length > 1 ? 'Release all that are due' : 'Release now';
  const button = (
    <Button size="compact-sm" onClick={() => releaseDue(store).catch(announceFailure)}>
      {label}
    </Button>
  );
  return (
    <>
      {due
        .filter(({ id }) => id === (only ?? id))
        .map((version) => {
          const clashes = clashesOf(version, reference);
          return clashes.length > 0 ? (
            <Callout key={version.id} tone="problem">
              {versionName(version)} cannot be released. {inOneText(clashes)}
            </Callout>
          ) : (
            <Callout key={version.id} tone="caution" action={button}>
              {versionName(version)} applies from {dayInWords(version.releaseDate)}. It will be released when
              Countyline is next opened at headquarters, and can then no longer be taken back.
            </Callout>
          );
        })}
    </>
  );
}
