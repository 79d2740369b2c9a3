import { Button, Stack, Text } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import { formatDay } from '@shared/kernel/calendar';
import { IconPrinter } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { ChoiceButton, type Column, DataTable } from '../../components/data-table';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useMay, useSnapshot } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Tag } from '../../components/tone';
import { WorkstationWarnings } from '../../components/workstation-warnings';
import { Interruption, PrintedPile } from './batch-callouts';
import { LetterDetail } from './letter-detail';
import { FormatTags } from './letter-format';
import { useLetterJob } from './letter-job';
import {
  awaitsSettling,
  FLAG_LABELS,
  formOf,
  isCancelled,
  isSameMatter,
  isToMail,
  isToPrint,
  type LetterRow,
  needsNewDate,
  rowId,
  standingOf,
  toneOf,
} from './letter-row';
import { LETTERS_PER_FILE } from './outlets';
import { useQueueFilter } from './queue-filter';

type Props = { title: string; rows: readonly LetterRow[]; namesSubjects?: boolean; whenEmpty: ReactNode };

const NONE: readonly LetterRow[] = [];

/** A list of letters beside the preview of one, with everything that can be done to them. */
export function LetterDesk({ title, rows: all, namesSubjects, whenEmpty }: Props): ReactElement {
  const snapshot = useSnapshot();
  const { today, reference } = snapshot;
  const job = useLetterJob();
  const filter = useQueueFilter(namesSubjects ? all : NONE);
  const rows = namesSubjects ? filter.rows : all;
  const [picked, setPicked] = useState<LetterRow>();
  const mayIssue = useMay('letters.issue');
  // A due letter gets a new key when it is issued, and the preview stays with it.
  const chosen =
    rows.find((row) => picked && rowId(row) === rowId(picked)) ??
    rows.find((row) => picked && isSameMatter(row, picked)) ??
    rows[0];
  const unprinted = rows.filter(
    (row) => isToPrint(row, snapshot) && (mayIssue || (row.stage === 'issued' && !needsNewDate(row, today))),
  );
  const printed = rows.filter((row) => isToMail(row, today));
  const files = Math.ceil(unprinted.length / LETTERS_PER_FILE);

  const letter = (row: LetterRow): ReactElement => (
    <>
      <ChoiceButton isChosen={row === chosen} onChoose={() => setPicked(row)}>
        {formOf(row)}
      </ChoiceButton>
      <Text size="xs" c="dimmed">
        {row.number && `Letter ${row.number}. `}
        {row.providerId && `${providerName(reference, row.providerId)}. `}
        {row.about}
      </Text>
      <FormatTags format={row.format} />
      {row.problem && <Text size="xs">{row.problem.why}</Text>}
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
          {isCancelled(row, snapshot) && <Tag tone="problem">Mailing cancelled</Tag>}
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
        Print all {unprinted.length.toLocaleString('en-US')}
      </Button>
      <Button size="xs" variant="default" onClick={() => job.start(unprinted, 'saved')}>
        Save all as {files > 1 ? `${files} PDFs` : 'one PDF'}
      </Button>
    </>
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
          <Interruption rows={all} job={job} isOneSubject={!namesSubjects} />
          {filter.view}
          {printed.length > 1 && <PrintedPile rows={printed} job={job} />}
          {rows.length === 0 ? (
            <Empty>{all.length === 0 ? whenEmpty : 'No letter fits these choices.'}</Empty>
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
