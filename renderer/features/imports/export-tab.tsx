import { Button, Group, Text } from '@mantine/core';
import { FILE_KINDS } from '@shared/features';
import { Export, recordExport } from '@shared/features/imports';
import { type ImportKind, isLoadable } from '@shared/imports';
import { usedBy } from '@shared/kernel/packs';
import { inOneText } from '@shared/kernel/refusal';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { saveAndTell } from '../../components/files';
import { ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useIsPartial, useMay, useOffice, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLongWork } from '../../components/use-long-work';
import { FORMATS, type Format, fileOf } from './files';

const KINDS = FILE_KINDS.filter(isLoadable).filter(
  ({ exportOf, exportOfOffice }) => exportOf ?? exportOfOffice,
);

export function ExportTab(): ReactElement {
  const [{ store, platform }, work, isPartial] = [useSession(), useLongWork(), useIsPartial()];
  const kinds = usedBy(useOffice(), KINDS);
  if (!useMay('caseload.export')) return <Empty>Only a supervisor can export the caseload.</Empty>;

  const save = (kind: ImportKind, format: Format): void =>
    work.start(async (watch, signal) => {
      const { reference, today } = store.snapshot();
      const gathered = new Export(kind, reference, today);
      const damaged = await store.readAll(
        (_, records) => gathered.add(records),
        watch('Exporting', 'records'),
      );
      if (signal.aborted) return { tone: 'plain', text: 'The export was cancelled.' };
      const { tables } = gathered;
      const rows = tables.reduce((total, table) => total + table.rows.length, 0);
      if (rows === 0) return { tone: 'plain', text: 'There is nothing of this kind to export.' };
      const recorded = await store.run(recordExport, { officeId: store.officeId, what: kind.label, rows });
      if (!recorded.ok) return { tone: 'problem', text: inOneText(recorded.refusals) };
      for (const [place, table] of tables.entries()) {
        const part = tables.length > 1 ? `, part ${place + 1} of ${tables.length}` : '';
        const isSaved = await saveAndTell(
          platform,
          await fileOf(table, `${kind.label} ${today}${part}`, format),
          '',
        );
        if (!isSaved)
          return place > 0
            ? { tone: 'caution', text: 'Only some parts of the export were saved.' }
            : undefined;
      }
      const text = `${plural(rows, 'row was', 'rows were')} saved in ${plural(tables.length, 'file')}. Keep it safe: it is not encrypted.`;
      return damaged.length === 0
        ? { tone: 'good', text }
        : {
            tone: 'problem',
            text: `${text} It lacks ${plural(damaged.length, 'case')} whose records cannot be read.`,
          };
    });

  return (
    <Panel title="What to take out">
      <Text size="sm">
        Each of these imports again into an empty office. An export holds SSNs, is not encrypted, and goes
        into the office's history.
      </Text>
      {isPartial && (
        <Callout tone="problem">This workstation has yet to get all of the office's records.</Callout>
      )}
      <DataTable
        label="Exports"
        rows={kinds}
        keyOf={({ name }) => name}
        columns={[
          { heading: 'Export', kind: 'tight', cell: ({ label }) => <b>{label}</b> },
          { heading: 'Holds', cell: ({ about }) => about.replace(/(?<=\.) .*/, '') },
          {
            heading: 'Save',
            kind: 'actions',
            cell: (kind) => (
              <Group gap="xs" wrap="nowrap" justify="flex-end">
                {Object.entries(FORMATS).map(([format, label]) => (
                  <Button
                    key={format}
                    {...ROW_BUTTON}
                    aria-label={`Save ${label}: ${kind.label}`}
                    onClick={() => save(kind, format as Format)}
                  >
                    Save {label}
                  </Button>
                ))}
              </Group>
            ),
          },
        ]}
      />
      {work.view}
    </Panel>
  );
}
