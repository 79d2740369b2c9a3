import { List } from '@mantine/core';
import {
  doubtsAbout,
  dueReleases,
  EXAMPLE_WARNING,
  type Version,
  validate,
} from '@shared/features/budget-templates';
import { dayInWords } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { FindingText } from '../../components/findings';
import { useReference, useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { DueReleases } from './daily-release';

/** BT-19, at all times: what stands between a version and its next status. */
export function VersionStanding({ version }: { version: Version }): ReactElement | null {
  const [reference, standards, today] = [useReference(), useStandards(), useToday()];
  const { id, status, isExample, releaseDate } = version;
  if (isExample) return <Callout tone="caution">{EXAMPLE_WARNING}</Callout>;
  if (dueReleases(reference, today).some((each) => each.id === id)) return <DueReleases only={id} />;
  if (releaseDate)
    return (
      <Callout tone="plain">
        It applies from {dayInWords(releaseDate)}, and will be released two months before.
      </Callout>
    );
  if (status === 'T')
    return <Callout tone="plain">Try it under Test runs. When it is right, set its release date.</Callout>;
  if (status !== 'P') return null;
  const failures = validate(version, reference, standards);
  const findings = failures.length > 0 ? failures : doubtsAbout(version);
  if (findings.length === 0)
    return <Callout tone="good">This version is valid, and can move to Test.</Callout>;
  return (
    <Callout tone={failures.length > 0 ? 'caution' : 'plain'}>
      {failures.length > 0
        ? 'Before it can move to Test:'
        : 'This version is valid. Check these before it moves to Test:'}
      <List size="sm">
        {findings.map((finding) => (
          <List.Item key={finding.message}>
            <FindingText finding={finding} />
          </List.Item>
        ))}
      </List>
    </Callout>
  );
}
