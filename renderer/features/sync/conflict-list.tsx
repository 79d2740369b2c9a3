import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { LinkButton, TextLink } from '../../components/links';
import { Panel } from '../../components/page';
import type { AgendaRow, MemberProps } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import type { Snapshot } from '../../store';
import { nameOfSubject } from './about';

export const conflictPath = (subject: string): string => `/sync/conflicts/${subject}`;

const setAside = (count: number): string =>
  `${plural(count, 'change was', 'changes were')} set aside by headquarters`;

/** One for each member, or other subject, that has any. */
export function conflictRows(snapshot: Snapshot): AgendaRow[] {
  const subjects = snapshot.conflicts.map(({ subject }) => subject);
  return [...new Set(subjects)].map((subject) => ({
    id: `conflict/${subject}`,
    group: 'Conflicts to settle',
    name: nameOfSubject(subject, snapshot),
    to: conflictPath(subject),
    text: `${setAside(subjects.filter((each) => each === subject).length)}. Redo or withdraw.`,
    due: snapshot.today,
  }));
}

export const ConflictCount = (): ReactElement => <>{useSnapshot().conflicts.length || ''}</>;

export function ConflictsPanel(): ReactElement | null {
  const rows = conflictRows(useSnapshot());
  if (rows.length === 0) return null;
  return (
    <Panel title="Conflicts to settle">
      <DataTable
        label="Conflicts to settle"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'About', cell: ({ name, to }) => <TextLink to={to}>{name}</TextLink> },
          { heading: 'What', cell: ({ text }) => text },
        ]}
      />
    </Panel>
  );
}

export function ConflictPrompt({ memberId }: MemberProps): ReactElement | null {
  const count = useSnapshot().conflicts.filter(({ subject }) => subject === memberId).length;
  if (count === 0) return null;
  const action = (
    <LinkButton to={conflictPath(memberId)} size="xs">
      Settle the conflict
    </LinkButton>
  );
  return (
    <Callout tone="caution" action={action}>
      {setAside(count)}, and {count === 1 ? 'is' : 'are'} not in what you see here.
    </Callout>
  );
}
