import { STATUSES, type Status, type VersionHead } from '@shared/features/budget-templates';
import { addDays, formatDay } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { getGroup } from '@shared/kernel/packs';
import { inOneText } from '@shared/kernel/refusal';
import type { ReactElement, ReactNode } from 'react';
import { ConfirmButton } from '../../components/confirm-button';
import type { Choice } from '../../components/form';
import { useMay, useSession } from '../../components/session';
import { Tag, type Tone } from '../../components/tone';
import { StoreError } from '../../store';

const TONES: Record<Status, Tone> = { P: 'caution', T: 'caution', C: 'good', O: 'plain', X: 'plain' };

export const useMayEdit = (): boolean => useMay('statewide.manage');

export const StatusTag = ({ version: { status, isExample } }: { version: VersionHead }): ReactElement =>
  isExample ? <Tag tone="caution">Example</Tag> : <Tag tone={TONES[status]}>{STATUSES[status]}</Tag>;

export function datesOf({ isExample, releaseDate, effective, superseded }: VersionHead): string {
  if (releaseDate) return `To be released for ${formatDay(releaseDate)}`;
  if (isExample || !effective) return '';
  if (superseded === effective) return 'Never applied';
  return superseded
    ? `${formatDay(effective)} to ${formatDay(addDays(superseded, -1))}`
    : `From ${formatDay(effective)}`;
}

export const groupsOf = ({ groups }: VersionHead): string =>
  groups.map((id) => getGroup(id).label).join('; ');

export const labelledChoices = (
  table: Record<string, { label: string }>,
  keys = Object.keys(table),
): Choice[] => keys.map((value) => ({ value, label: table[value]?.label ?? value }));

type PurgeProps = { what: string; command: Command; input: unknown; children: ReactNode };

export function PurgeButton({ what, command, input, children }: PurgeProps): ReactElement {
  const { store } = useSession();
  async function purge(): Promise<void> {
    const outcome = await store.run(command, input);
    if (!outcome.ok) throw new StoreError(inOneText(outcome.refusals));
  }
  return (
    <ConfirmButton label="Purge" question={`Purge ${what}?`} onConfirm={purge}>
      {children} It stays in the history.
    </ConfirmButton>
  );
}
