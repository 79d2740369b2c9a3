import { Button, Group, Stack, Text } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import { formatDay } from '@shared/kernel/calendar';
import { IconPrinter } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { ChoiceButton, type Column, DataTable } from '../../components/data-table';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useMay, useSnapshot } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Callout, Tag } from '../../components/tone';
import { WorkstationWarnings } from '../../components/workstation-warnings';
import { LetterDetail } from './letter-detail';
import { FormatTags } from './letter-format';
import { useLetterJob } from './letter-job';
import {
  awaitsSettling,
  FLAG_LABELS,
  isLate,
  isSameMatter,
  isSuperseded,
  type LetterRow,
  rowId,
  standingOf,
  toneOf,
  typeOf,
} from './letter-row';
import { MarkMailedButton } from './mark-mailed-button';

type Props = { title: string; rows: LetterRow[]; namesSubjects?: boolean; whenEmpty: ReactNode };

/** A list of letters beside the preview of one, with everything that can be done to them. */
export function LetterDesk({ title, rows, namesSubjects, whenEmpty }: Props): ReactElement {
  const snapshot = useSnapshot();
  const { today, reference } = snapshot;
  const job = useLetterJob();
  const [picked, setPicked] = useState<LetterRow>();
  const mayIssue = useMay('letters.issue');
  // A due letter gets a new key when it is issued, and the preview stays with it.
  const chosen =
    rows.find((row) => picked && rowId(row) === rowId(picked)) ??
    rows.find((row) => picked && isSameMatter(row, picked)) ??
    rows[0];
  const sound = rows.filter((row) => !isSuperseded(row) && !awaitsSettling(row, snapshot));
  const unprinted = sound.filter((row) =>
    row.stage === 'due' ? mayIssue : row.stage === 'issued' && !isLate(row, today),
  );
  const printed = sound.filter((row) => mayIssue && row.stage === 'printed' && !isLate(row, today));

  const letter = (row: LetterRow): ReactElement => (
    <>
      <ChoiceButton isChosen={row === chosen} onChoose={() => setPicked(row)}>
        {[row.form, typeOf(row).nickname].join(' ').trim()}
      </ChoiceButton>
      <Text size="xs" c="dimmed">
        {row.number && `Letter ${row.number}. `}
        {row.providerId && `${providerName(reference, row.providerId)}. `}
        {row.about}
      </Text>
      <FormatTags format={row.format} />
      {row.flag && <Text size="xs">{row.flag.isOpen ? row.flag.why : row.flag.next}</Text>}
    </>
  );
  const columns: Column<LetterRow>[] = [
    { heading: 'Letter', cell: letter },
    namesSubjects
      ? {
          heading: 'About',
          kind: 'tight',
          cell: ({ name, path }) => <TextLink to={path}>{name}</TextLink>,
        }
      : { heading: 'Dated', kind: 'tight', cell: ({ date }) => date && formatDay(date) },
    {
      heading: 'Status',
      kind: 'tight',
      cell: (row) => (
        <Stack gap={4} align="flex-start">
          {row.flag && <Tag tone={toneOf(row.flag)}>{FLAG_LABELS[row.flag.kind]}</Tag>}
          {awaitsSettling(row, snapshot) && <Tag tone="caution">Conflict first</Tag>}
          <Tag tone={standingOf(row, today).tone}>{standingOf(row, today).text}</Tag>
        </Stack>
      ),
    },
  ];
  const actions = unprinted.length > 1 && (
    <>
      <Button
        size="xs"
        leftSection={<IconPrinter size={16} />}
        onClick={() => job.start(unprinted, 'printed')}
      >
        Print all {unprinted.length}
      </Button>
      <Button size="xs" variant="default" onClick={() => job.start(unprinted, 'saved')}>
        Save all as one PDF
      </Button>
    </>
  );
  const printedActions = (
    <Group gap="xs">
      <MarkMailedButton
        size="xs"
        variant="default"
        letters={printed.map(({ subject, key }) => ({ subject, letterId: key }))}
      >
        Mark them as mailed today
      </MarkMailedButton>
      <Button size="xs" variant="default" onClick={() => job.start(printed, 'printed')}>
        Print them again
      </Button>
    </Group>
  );
  return (
    <>
      <SideBySide
        detail={
          chosen && (
            <LetterDetail
              key={rowId(chosen)}
              row={chosen}
              onStart={(started, how) => {
                setPicked(chosen);
                job.start(started, how);
              }}
            />
          )
        }
      >
        <Panel title={title} actions={actions}>
          <WorkstationWarnings />
          {printed.length > 1 && (
            <Callout tone="caution" action={printedActions}>
              {printed.length} letters are printed, and not yet mailed.
            </Callout>
          )}
          {rows.length === 0 ? (
            <Empty>{whenEmpty}</Empty>
          ) : (
            <DataTable
              label={title}
              rows={rows}
              columns={columns}
              keyOf={rowId}
              isChosen={(row) => row === chosen}
            />
          )}
        </Panel>
      </SideBySide>
      {job.dialog}
    </>
  );
}
