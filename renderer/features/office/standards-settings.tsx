import { Text } from '@mantine/core';
import { addStandard } from '@shared/features/office';
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  formatDay,
  lastDayOf,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { formatPeriod } from '@shared/kernel/period';
import { STANDARDS, StandardName } from '@shared/kernel/standard-names';
import { isUnconfirmed, type StandardRow, type Standards } from '@shared/kernel/standards';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { CommandForm, DateField, MoneyField, NumberField, Row, TextField } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { useMay, useReference, useSession, useStandards, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Tag } from '../../components/tone';
import { useSettingsDetail } from './settings-page';

const HERE = '/settings/standards';

/** The dated rows of one name and key. */
type Series = { id: string; name: StandardName; key: string; label: string; rows: StandardRow[] };

function seriesOf({ rows }: Standards): Series[] {
  return StandardName.options.flatMap((name) => {
    const named = rows.filter((row) => row.name === name);
    return [...new Set(named.map(({ key }) => key))].map((key, place) => ({
      id: `${name}-${place}`,
      name,
      key,
      label: STANDARDS[name].label + (key && ` (${key})`),
      // Where two rows cover the same days the later one wins, so it is listed first.
      rows: named
        .filter((row) => row.key === key)
        .reverse()
        .sort((a, b) => b.effective.localeCompare(a.effective)),
    }));
  });
}

function valueText({ name, value }: StandardRow): string {
  const { unit } = STANDARDS[name];
  return {
    money: formatMoney(value),
    percent: `${value / 100}%`,
    count: String(value),
    switch: value ? 'On' : 'Off',
  }[unit];
}

function Outlook({ series: { name, key }, today }: { series: Series; today: Day }): ReactElement | null {
  const standards = useStandards();
  const now = standards.find(name, today, key);
  if (!now) return <Tag tone="problem">Not on file</Tag>;
  const runsOut = now.through && !standards.find(name, firstDayOf(monthAfter(today)), key);
  return runsOut ? <Tag tone="caution">Runs out {formatDay(now.through ?? today)}</Tag> : null;
}

function StandardForm({ series: { name, key, label, rows } }: { series: Series }): ReactElement {
  const today = useToday();
  const begin = addDays(rows[0]?.through ?? today, 1);
  const { unit } = STANDARDS[name];
  return (
    <CommandForm
      title={`Enter a figure: ${label}`}
      lead="Enter only a figure that has been published. Amounts that it changes are then listed under Today."
      command={addStandard}
      records={useReference()}
      initial={{
        officeId: useSession().store.officeId,
        name,
        key,
        begin,
        end: lastDayOf(addMonths(monthOf(begin), 11)),
      }}
      back={HERE}
    >
      <Row>
        {unit === 'money' ? (
          <MoneyField name="value" label="Amount" />
        ) : (
          <NumberField name="value" label="Value" inHundredths={unit === 'percent'} />
        )}
        <DateField name="begin" label="From" />
        <DateField name="end" label="Through" />
      </Row>
      <TextField name="source" label="Where it is published" />
    </CommandForm>
  );
}

function Figures({ series }: { series: Series }): ReactElement {
  const mayAdd = useMay('standards.add');
  return (
    <Panel
      title={series.label}
      actions={
        mayAdd &&
        series.rows[0]?.through && (
          <LinkButton to={`${HERE}/${series.id}`} size="xs">
            Enter a figure
          </LinkButton>
        )
      }
    >
      <DataTable
        label="Figures by date"
        rows={series.rows}
        keyOf={(row) => String(series.rows.indexOf(row))}
        columns={[
          {
            heading: 'Dates and source',
            cell: (row) => (
              <>
                {formatPeriod({ begin: row.effective, end: row.through })}{' '}
                {isUnconfirmed(row) && <Tag tone="caution">Unconfirmed</Tag>}
                {row.basis === 'entered' && <Tag>Entered here</Tag>}
                <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                  {row.source}
                </Text>
              </>
            ),
          },
          { heading: 'Figure', kind: 'figure', cell: valueText },
        ]}
      />
    </Panel>
  );
}

export function StandardsSettings(): ReactElement {
  const [standards, today, detail] = [useStandards(), useToday(), useSettingsDetail()];
  const [chosenId, setChosenId] = useState<string>();
  const all = seriesOf(standards);
  const entering = all.find(({ id }) => id === detail);
  if (entering) return <StandardForm series={entering} />;
  const chosen = all.find(({ id }) => id === chosenId) ?? all[0];
  const current = ({ name, key }: Series): string => {
    const row = standards.find(name, today, key);
    return row ? valueText(row) : '';
  };
  return (
    <SideBySide detail={chosen && <Figures series={chosen} />}>
      <Panel title="Standards in force today">
        <DataTable
          label="Standards"
          rows={all}
          keyOf={({ id }) => id}
          isChosen={(series) => series === chosen}
          columns={[
            {
              heading: 'Standard',
              cell: (series) => (
                <>
                  <ChoiceButton isChosen={series === chosen} onChoose={() => setChosenId(series.id)}>
                    {series.label}
                  </ChoiceButton>{' '}
                  <Outlook series={series} today={today} />
                </>
              ),
            },
            { heading: 'Today', kind: 'figure', cell: current },
          ]}
        />
      </Panel>
    </SideBySide>
  );
}
