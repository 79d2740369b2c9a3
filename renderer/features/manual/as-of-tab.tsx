import { Group, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { type ManualPage, pagesAsOf } from '@shared/features/manual';
import { figureText } from '@shared/features/office';
import { type Day, dayInWords, formatDay, formatMonth } from '@shared/kernel/calendar';
import { FormPurpose, packOfForm } from '@shared/kernel/form-versions';
import { formOn, versionsOfForm } from '@shared/kernel/forms';
import { parseDay } from '@shared/kernel/parse-day';
import { packOfStandard, seriesLabel, standardsOf } from '@shared/kernel/standard-names';
import { runsOf } from '@shared/reports';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useOffice, useStandards, useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { Prose } from './transmittal-detail';
import { manualPath, type PackProps, useTransmittals } from './use-manual';

type Props = PackProps & { day: Day };

const likeness = ({ chapter, dated, text, from }: ManualPage): string =>
  [chapter, dated, from?.number, text].join();

function Pages({ pack, day }: Props): ReactElement {
  const runs = runsOf(pagesAsOf(useTransmittals(pack), day), likeness).flatMap(({ rows }) =>
    rows[0] ? { ...rows[0], pages: rows.map(({ page }) => page).join(', ') } : [],
  );
  return (
    <Panel title="Pages">
      {runs.length === 0 ? (
        <Empty>No transmittal on file names a page that was in effect on this day.</Empty>
      ) : (
        <DataTable
          label="Pages"
          rows={runs}
          keyOf={({ chapter, page }) => `${chapter} ${page}`}
          columns={[
            { heading: 'Chapter', kind: 'tight', cell: ({ chapter }) => chapter },
            {
              heading: 'Pages',
              cell: ({ pages, text }) => (
                <>
                  {pages}
                  {text && <Prose>{text}</Prose>}
                </>
              ),
            },
            { heading: 'Dated', kind: 'tight', cell: ({ dated }) => formatMonth(dated) },
            {
              heading: 'Came with',
              kind: 'tight',
              cell: ({ from }) =>
                from && (
                  <>
                    <TextLink to={manualPath(pack, 'transmittals', from.number)}>
                      Change {from.number}
                    </TextLink>{' '}
                    {from.issued > day && <Tag tone="caution">Issued later</Tag>}
                  </>
                ),
            },
          ]}
        />
      )}
    </Panel>
  );
}

function Forms({ pack, day }: Props): ReactElement | null {
  const standards = useStandards();
  const forms = FormPurpose.options
    .filter((purpose) => packOfForm(purpose) === pack)
    .map((purpose) => formOn(purpose, day, standards))
    .sort((a, b) => Number(a.retiredOn !== null) - Number(b.retiredOn !== null));
  if (forms.length === 0) return null;
  return (
    <Panel title="Forms">
      <DataTable
        label="Forms"
        rows={forms}
        keyOf={({ purpose }) => purpose}
        columns={[
          { heading: 'Form', kind: 'tight', cell: ({ name }) => <b>{name}</b> },
          {
            heading: 'Purpose',
            cell({ purpose, title, name, retiredOn }) {
              const others = new Set(versionsOfForm(purpose, standards).flatMap((each) => each.name ?? []));
              others.delete(name);
              return (
                <>
                  {title} {retiredOn && <Tag>Retired {formatDay(retiredOn)}</Tag>}
                  {others.size > 0 && (
                    <Text size="xs" c="dimmed">
                      At other times {[...others].join(', ')}
                    </Text>
                  )}
                </>
              );
            },
          },
        ]}
      />
    </Panel>
  );
}

function Figures({ pack, day }: Props): ReactElement | null {
  const standards = useStandards();
  const rows = standardsOf(useOffice())
    .filter((name) => packOfStandard(name) === pack)
    .flatMap((name) => standards.keysOf(name).flatMap((key) => standards.find(name, day, key) ?? []));
  if (rows.length === 0) return null;
  return (
    <Panel title="Rules and standards">
      <DataTable
        label="Rules and standards"
        rows={rows}
        keyOf={({ name, key }) => `${name} ${key}`}
        columns={[
          { heading: 'Rule or standard', cell: seriesLabel },
          { heading: 'Since', kind: 'tight', cell: ({ effective }) => formatDay(effective) },
          { heading: 'Figure', kind: 'figure', cell: figureText },
        ]}
      />
    </Panel>
  );
}

/** CW-64 to CW-66: what was, is or will be in effect on one day. */
export function AsOfTab({ pack }: PackProps): ReactElement {
  const today = useToday();
  const [typed, setTyped] = useState(formatDay(today));
  const [day, setDay] = useState(today);
  const parsed = parseDay(typed, today);
  return (
    <Stack gap="sm">
      <Group gap="sm" align="flex-start">
        <TextInput
          label="As of"
          placeholder="MM/DD/YYYY"
          w={180}
          value={typed}
          error={parsed.ok ? undefined : parsed.message}
          onChange={({ currentTarget: { value } }) => {
            const next = parseDay(value, today);
            setTyped(value);
            if (next.ok) setDay(next.value);
          }}
        />
        <Text c="dimmed" mt={30} role="status">
          In effect on {dayInWords(day)}
        </Text>
      </Group>
      <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
        <Stack gap="sm" miw={0}>
          <Pages pack={pack} day={day} />
          <Forms pack={pack} day={day} />
        </Stack>
        <Figures pack={pack} day={day} />
      </SimpleGrid>
    </Stack>
  );
}
