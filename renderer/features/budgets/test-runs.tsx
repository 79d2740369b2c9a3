import { Button, Group, Stack } from '@mantine/core';
import { findVersion, STATUSES } from '@shared/features/budget-templates';
import { findDifference, OUTCOMES, removeExample, savedExamplesOf } from '@shared/features/budgets';
import { monthOf } from '@shared/kernel/calendar';
import { type ReactElement, useMemo, useState } from 'react';
import { ConfirmButton } from '../../components/confirm-button';
import { DataTable } from '../../components/data-table';
import type { Values } from '../../components/form';
import { ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useMay, useReference, useStandards, useToday } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { usualMonths } from './entry-fields';
import { SOMEONE } from './made-up-household';
import { TestForm } from './test-form';

export function TestRuns({ versionId }: { versionId: string }): ReactElement | null {
  const [reference, standards, today, run] = [useReference(), useStandards(), useToday(), useRun()];
  const mayManage = useMay('statewide.manage');
  const version = useMemo(() => findVersion(reference, versionId), [reference, versionId]);
  const [opened, setOpened] = useState<{ turn: number; values?: Values }>({ turn: 0 });
  if (!version) return null;
  const open = (values: Values): void => setOpened(({ turn }) => ({ turn: turn + 1, values }));
  const isOpen = version.status === 'T' && mayManage;
  const fresh = {
    month: monthOf(today),
    covered: 1,
    counted: 1,
    household: [SOMEONE],
    entries: { months: usualMonths(version) },
  };
  const rows = savedExamplesOf(reference, versionId).map((example) => ({
    ...example,
    difference: findDifference(example, version, standards),
  }));
  return (
    <Stack gap="sm">
      {isOpen ? (
        <TestForm
          key={opened.turn}
          version={version}
          initial={opened.values ?? { trial: fresh }}
          onSaved={(trial) => open({ trial })}
        />
      ) : (
        <Callout tone="plain">
          Headquarters can try a version while it is in Test. This one is{' '}
          {version.isExample ? 'an example' : STATUSES[version.status]}.
        </Callout>
      )}
      <Panel title="Saved examples">
        {rows.length === 0 ? (
          <Empty>
            None yet. A saved example is run again whenever this version is moved to Test, and must give the
            same figures.
          </Empty>
        ) : (
          <DataTable
            label="Saved examples"
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              { heading: 'Name', cell: ({ name }) => name },
              {
                heading: 'Tests',
                cell: ({ trial }) => (trial.section ? `Section ${trial.section}` : 'The whole version'),
              },
              { heading: 'Outcome', kind: 'tight', cell: ({ outcome }) => outcome && OUTCOMES[outcome] },
              {
                heading: 'Run now',
                cell: ({ difference }) => (
                  <>
                    <Tag tone={difference ? 'problem' : 'good'}>{difference ? 'Fails' : 'Passes'}</Tag>{' '}
                    {difference}
                  </>
                ),
              },
              {
                heading: 'Actions',
                kind: 'actions',
                cell: ({ id, name, trial }) => (
                  <Group gap={4} justify="flex-end" wrap="nowrap">
                    {isOpen && (
                      <Button
                        {...ROW_BUTTON}
                        aria-label={`Open: ${name}`}
                        onClick={() => open({ name, trial })}
                      >
                        Open
                      </Button>
                    )}
                    {mayManage && (
                      <ConfirmButton
                        label="Remove"
                        question={`Remove "${name}"?`}
                        onConfirm={() => run(removeExample, { id })}
                      >
                        The version will no longer be held to its figures.
                      </ConfirmButton>
                    )}
                  </Group>
                ),
              },
            ]}
          />
        )}
      </Panel>
    </Stack>
  );
}
