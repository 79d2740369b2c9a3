import { Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { cutoffsIn, holidaysIn } from '@shared/features/office';
import { type Day, dayInWords, formatMonth, shortDay, weekdayOf, yearOf } from '@shared/kernel/calendar';
import { PACKS, type PackId, packsOf, programsOf } from '@shared/kernel/packs';
import type { ReactElement, ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { DataTable } from '../../components/data-table';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import { useMay, useOffice, useStandards, useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { CalendarForm } from './calendar-forms';

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const YEARS_SHOWN = [-2, -1, 0, 1, 2];

const withWeekday = (day: Day): string => `${WEEKDAYS[weekdayOf(day)]}, ${shortDay(day)}`;

/** `formAt` gives the address of a form, to those who may publish. */
type ListProps = { year: number; pack: PackId; formAt?(action: string, day?: Day): string };

const noted = (source: string | undefined): ReactNode =>
  source && (
    <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
      {source}
    </Text>
  );

function Holidays({ year, pack, formAt }: ListProps): ReactElement {
  const add = formAt && (
    <LinkButton to={formAt('add')} size="xs">
      Add a holiday
    </LinkButton>
  );
  return (
    <Panel title="Holidays" actions={add}>
      <DataTable
        label="Holidays"
        rows={holidaysIn(year, pack, useStandards())}
        keyOf={({ day }) => day}
        columns={[
          { heading: 'Observed', kind: 'tight', cell: ({ day }) => withWeekday(day) },
          {
            heading: 'Holiday',
            cell: ({ usual, source, isHoliday }) => (
              <>
                {usual ?? <Tag>Added</Tag>} {!isHoliday && <Tag tone="caution">Taken away</Tag>}
                {noted(source)}
              </>
            ),
          },
          {
            heading: 'Actions',
            kind: 'actions',
            cell({ day, isHoliday }) {
              const [action, label] = isHoliday ? ['remove', 'Take away'] : ['add', 'Put back'];
              return (
                formAt && (
                  <LinkButton
                    {...ROW_BUTTON}
                    to={formAt(action, day)}
                    aria-label={`${label} ${dayInWords(day)}`}
                  >
                    {label}
                  </LinkButton>
                )
              );
            },
          },
        ]}
      />
    </Panel>
  );
}

function Cutoffs({ year, pack, formAt }: ListProps): ReactElement {
  return (
    <Panel title="Cutoffs for cash and food benefits">
      <DataTable
        label="Cutoffs"
        rows={cutoffsIn(year, pack, useStandards())}
        keyOf={({ month }) => month}
        columns={[
          { heading: 'Month', kind: 'tight', cell: ({ month }) => formatMonth(month) },
          {
            heading: 'Cutoff',
            cell: ({ day, source }) => (
              <>
                {withWeekday(day)} {source && <Tag>Published</Tag>}
                {noted(source)}
              </>
            ),
          },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ month, day }) =>
              formAt && (
                <LinkButton
                  {...ROW_BUTTON}
                  to={formAt('cutoff', day)}
                  aria-label={`Publish the cutoff of ${formatMonth(month)}`}
                >
                  Publish
                </LinkButton>
              ),
          },
        ]}
      />
      <Text size="xs" c="dimmed">
        A month with none published takes the usual cutoff, counted in working days from its end.
      </Text>
    </Panel>
  );
}

/** CW-1 and CW-3. Headquarters gives `here`, under which its forms are, and an office the way `back`. */
export function Calendar({ here, back }: { here?: string; back?: string }): ReactElement | null {
  const [office, thisYear, mayPublish] = [useOffice(), yearOf(useToday()), useMay('statewide.manage')];
  const [[search, setSearch], { '*': rest = '' }] = [useSearchParams(), useParams()];
  const [packs, years] = [packsOf(office), YEARS_SHOWN.map((offset) => thisYear + offset)];
  const pack = packs.find((each) => each === search.get('pack')) ?? packs[0];
  const year = years.find((each) => String(each) === search.get('year')) ?? thisYear;
  if (!pack) return null;
  const chosen = { pack, year: String(year) };
  const [query, [action, , day = '']] = [new URLSearchParams(chosen), rest.split('/')];
  if (here && action)
    return <CalendarForm key={rest} action={action} pack={pack} day={day} back={`${here}?${query}`} />;

  // The pack is in the path too, since a half-filled form is kept by its path.
  const formAt =
    here && mayPublish ? (next: string, on = '') => `${here}/${next}/${pack}/${on}?${query}` : undefined;
  const choose = (change: Record<string, string>): void =>
    setSearch({ ...chosen, ...change }, { replace: true });
  return (
    <Stack gap="sm">
      <Group gap="xs" align="flex-end">
        {packs.length > 1 && (
          <NativeSelect
            label="State"
            data={packs.map((value) => ({ value, label: PACKS[value].label }))}
            value={pack}
            onChange={({ currentTarget }) => choose({ pack: currentTarget.value })}
          />
        )}
        <NativeSelect
          label="Year"
          data={years.map(String)}
          value={chosen.year}
          onChange={({ currentTarget }) => choose({ year: currentTarget.value })}
        />
        {back && (
          <LinkButton to={back} variant="default" ml="auto">
            All standards
          </LinkButton>
        )}
      </Group>
      <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
        <Holidays year={year} pack={pack} formAt={formAt} />
        {programsOf(office).some((each) => each.pack === pack && each.usesCutoff) && (
          <Cutoffs year={year} pack={pack} formAt={formAt} />
        )}
      </SimpleGrid>
    </Stack>
  );
}
