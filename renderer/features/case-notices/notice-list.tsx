import { SegmentedControl, Stack } from '@mantine/core';
import { caseNotice } from '@shared/features/case-notices';
import { type ReactElement, useMemo, useState } from 'react';
import { casePath } from '../../components/screens';
import { LetterDesk, type LetterRow, useQueue } from '../letters';
import { TAB } from './notice-forms';

const STATES = {
  pending: {
    label: 'Pending',
    whenEmpty: 'No notice is pending. One falls due with each decision on a case.',
  },
  held: { label: 'Held', whenEmpty: 'No notice is on hold.' },
  failed: { label: 'Cannot be written', whenEmpty: 'Every notice that is due can be written.' },
  released: { label: 'Released', whenEmpty: 'No released notice is waiting to be printed or mailed.' },
};
type State = keyof typeof STATES;

const stateOf = ({ stage, problem }: LetterRow): State =>
  stage === 'due' ? (problem?.kind ?? 'pending') : 'released';

/** The office's case notices that have not been mailed. */
export function NoticeList(): ReactElement {
  const [queue, [state, setState]] = [useQueue(), useState<State>('pending')];
  const notices = useMemo(
    () =>
      queue
        .filter(({ type }) => type === caseNotice.name)
        .map((row) => ({ ...row, path: casePath(row.subject, TAB) })),
    [queue],
  );
  const rowsIn = (wanted: string): LetterRow[] => notices.filter((row) => stateOf(row) === wanted);
  return (
    <Stack gap="sm">
      <div>
        <SegmentedControl
          size="xs"
          aria-label="Notices to show"
          value={state}
          onChange={(value) => setState(value as State)}
          data={Object.entries(STATES).map(([value, { label }]) => ({
            value,
            label: `${label} (${rowsIn(value).length})`,
          }))}
        />
      </div>
      <LetterDesk title="Notices" rows={rowsIn(state)} namesSubjects whenEmpty={STATES[state].whenEmpty} />
    </Stack>
  );
}
