import { Button } from '@mantine/core';
import {
  type Audience,
  type Candidate,
  candidateDigest,
  candidatesInquiry,
  type Pool,
} from '@shared/features/mailings';
import { digestOf } from '@shared/kernel/digest';
import { type ReactElement, useMemo, useState } from 'react';
import { defineGathering, useGathered } from '../../components/gathering';
import { formatInstant } from '../../components/instants';
import {
  useIsHeadquarters,
  useIsPartial,
  useMay,
  useReference,
  useSession,
  useStanding,
  useToday,
} from '../../components/session';
import { Callout } from '../../components/tone';
import { useLongWork } from '../../components/use-long-work';
import type { Store } from '../../store';
import { askInParts } from '../../sync';

const ownCandidates = defineGathering<Omit<Candidate, 'officeId'>>({
  picker: () => (summary) => {
    const facts = digestOf(summary, candidateDigest);
    return facts ? [{ ...facts, subject: summary.subject }] : [];
  },
});

type Fetched = { members: readonly Candidate[]; at: string };

/** Kept from page to page, and weakly, so that it goes when the workstation locks. */
const fetchedBy = new WeakMap<Store, Fetched>();

export type Source = {
  /** Undefined until the records are all there. */
  pool: Pool | undefined;
  /** AM-19: how fresh they are. */
  coverage: string;
  /** Says why there is no pool, and has the way to get one. */
  view: ReactElement | null;
};

/** Whom a mailing is chosen from: an office's own records or, at headquarters, what the offices have sent. */
export function usePool(audience: Audience): Source {
  const { store, client } = useSession();
  const [reference, today, isPartial, work] = [useReference(), useToday(), useIsPartial(), useLongWork()];
  const [own, mayFetch, { lastSyncAt }] = [
    useGathered(ownCandidates),
    useMay('mailings.write'),
    useStanding().progress,
  ];
  const isStatewide = useIsHeadquarters() && audience === 'members';
  const [fetched, setFetched] = useState(fetchedBy.get(store));
  const pool = useMemo(() => {
    const { officeId } = store;
    const members = isStatewide ? fetched?.members : own.map((member) => ({ ...member, officeId }));
    return members && !isPartial ? { members, reference, officeId, today } : undefined;
  }, [store, isStatewide, fetched, own, isPartial, reference, today]);

  const fetchMembers = (): void =>
    work.start(async (watch, signal) => {
      const at = new Date().toISOString();
      const members = await askInParts(client, candidatesInquiry, {}, watch('Fetching the members'));
      if (signal.aborted) return undefined;
      fetchedBy.set(store, { members, at });
      setFetched(fetchedBy.get(store));
      return undefined;
    });

  if (isPartial) {
    const view = (
      <Callout tone="plain">
        Recipients can be counted once this workstation has fetched all of its records.
      </Callout>
    );
    return { pool, coverage: '', view };
  }
  if (!isStatewide) {
    const coverage = `From this office's records. ${lastSyncAt ? `Last synced ${formatInstant(lastSyncAt)}` : 'Never synced'}.`;
    return { pool, coverage, view: null };
  }
  const button = (
    <Button size="xs" variant={fetched ? 'default' : 'filled'} disabled={!mayFetch} onClick={fetchMembers}>
      {fetched ? 'Fetch again' : 'Fetch the members'}
    </Button>
  );
  return {
    pool,
    coverage: fetched
      ? `From what the offices had sent to headquarters by ${formatInstant(fetched.at)}.`
      : '',
    view: (
      <>
        <Callout tone="plain" action={button}>
          {fetched
            ? 'This covers every office.'
            : "To choose from every office's members, fetch them first. That needs a connection."}
        </Callout>
        {work.view}
      </>
    ),
  };
}
