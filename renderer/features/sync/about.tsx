import { catalog, otherSubject } from '@shared/features';
import type { Heading } from '@shared/features/letters';
import { memberCard } from '@shared/features/members';
import { nameOfRecord } from '@shared/kernel/describe-change';
import { digestOf } from '@shared/kernel/digest';
import type { ReactElement } from 'react';
import { TextLink } from '../../components/links';
import { memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import type { Snapshot } from '../../store';

function findMemberName(subject: string, { summaries }: Snapshot): string | undefined {
  const summary = summaries.get(subject);
  return summary && digestOf(summary, memberCard)?.name;
}

function findHeading(subject: string, { summaries }: Snapshot): Heading | undefined {
  const summary = summaries.get(subject);
  return summary && digestOf(summary, otherSubject);
}

/** Whom or what a subject stands for. */
export const nameOfSubject = (subject: string, snapshot: Snapshot): string =>
  findMemberName(subject, snapshot) ??
  findHeading(subject, snapshot)?.name ??
  nameOfRecord(subject, snapshot.reference, catalog) ??
  'Not on file yet';

export const isMember = (subject: string, snapshot: Snapshot): boolean =>
  findMemberName(subject, snapshot) !== undefined;

export function About({ subject }: { subject: string }): ReactElement {
  const snapshot = useSnapshot();
  const name = nameOfSubject(subject, snapshot);
  const path = isMember(subject, snapshot)
    ? memberPath(subject, 'history')
    : findHeading(subject, snapshot)?.path;
  return path ? <TextLink to={path}>{name}</TextLink> : <span>{name}</span>;
}
