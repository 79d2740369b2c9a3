import { NativeSelect, Stack } from '@mantine/core';
import { gapsOf, STATEWIDE_STANDARDS } from '@shared/features/office';
import { DEADLINES, isDeadline, keepsHolidays } from '@shared/kernel/deadline-rules';
import { uses } from '@shared/kernel/packs';
import { keyInWords, STANDARDS, standardsOf } from '@shared/kernel/standard-names';
import { type ReactElement, useMemo, useState } from 'react';
import { useParams } from 'react-router';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useMay, useOffice, useReference, useStandards } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { TabLinks } from '../../components/tab-links';
import { Calendar } from './calendar';
import { SeriesFigures } from './series-figures';
import { ShortfallWarnings, useShortfalls } from './shortfall-warnings';
import { StandardForm } from './standard-form';
import { type Section, sectionsOf } from './standard-sections';
import { type Series, seriesOf } from './standard-series';
import { StandardsList } from './standards-list';

type Props = {
  here: string;
  sections: Section[];
  /** Where the holidays are, if no tab leads there. */
  calendar?: string;
  /** What the button that opens the form says, where the worker may use it. */
  actionFor(series: Series): string | false;
};

const countsHolidays = ({ names }: Section): boolean =>
  names.some((name) => isDeadline(name) && keepsHolidays(DEADLINES[name]));

/** The lists, or the form of the series that the rest of the address names. The choice outlasts its form. */
function Editor({ here, sections, calendar, actionFor }: Props): ReactElement {
  const [reference, detail, shortfalls] = [useReference(), useParams()['*'], useShortfalls()];
  const office = useOffice();
  const all = useMemo(() => seriesOf(reference, standardsOf(office)), [reference, office]);
  const editing = all.find(({ id }) => id === detail);
  const [choice, choose] = useState<{ name?: string; key?: string }>({ name: editing?.name });
  if (editing) return <StandardForm key={editing.id} series={editing} all={all} back={here} />;

  const names = sections.flatMap((section) => section.names);
  const name = choice.name ?? names.find((each) => shortfalls.some(({ name }) => name === each)) ?? names[0];
  const keys = all.filter((each) => each.name === name);
  const isShort = ({ key }: Series): boolean =>
    shortfalls.some((each) => each.name === name && each.key === key);
  const chosen = keys.find(({ key }) => key === choice.key) ?? keys.find(isShort) ?? keys[0];
  const action = chosen && actionFor(chosen);
  const figures = chosen && (
    <SeriesFigures
      series={chosen}
      action={
        action && (
          <LinkButton to={`${here}/${chosen.id}`} size="xs">
            {action}
          </LinkButton>
        )
      }
    >
      {keys.length > 1 && (
        <NativeSelect
          label="Figures for"
          data={keys.map((each) => ({
            value: each.key,
            label: keyInWords(each.key) + (isShort(each) ? ' (to enter)' : ''),
          }))}
          value={chosen.key}
          onChange={({ currentTarget }) => choose({ name, key: currentTarget.value })}
        />
      )}
    </SeriesFigures>
  );
  return (
    <>
      <ShortfallWarnings />
      <SideBySide detail={figures}>
        <Stack gap="sm">
          {sections.map((section) => (
            <StandardsList
              key={section.title}
              section={section}
              all={all}
              chosen={chosen}
              choose={(name) => choose({ name })}
              action={
                calendar &&
                countsHolidays(section) && (
                  <LinkButton to={calendar} variant="default" size="xs">
                    Holidays
                  </LinkButton>
                )
              }
            />
          ))}
        </Stack>
      </SideBySide>
    </>
  );
}

/** An office reads the standards and the calendar, and fills the standards' gaps. */
export function StandardsSettings(): ReactElement {
  const [mayAdd, standards, office] = [useMay('standards.add'), useStandards(), useOffice()];
  const [here, detail] = ['/settings/standards', useParams()['*']];
  const hasRoom = (series: Series): boolean =>
    gapsOf(series, standards).length > 0 || series.figures.some(({ origin }) => origin === 'office');
  if (detail === 'holidays') return <Calendar back={here} />;
  return (
    <Editor
      here={here}
      calendar={`${here}/holidays`}
      sections={Object.values(sectionsOf(office)).flat()}
      actionFor={(series) => mayAdd && hasRoom(series) && 'Enter a figure'}
    />
  );
}

const TABS = {
  figures: 'Figures',
  deadlines: 'Deadlines',
  holidays: 'Holidays',
  switches: 'Rule switches',
  history: 'History',
};

function publishing({ name }: Series): string {
  if (isDeadline(name)) return 'Publish a version';
  return STANDARDS[name].unit === 'switch' ? 'Switch on or off' : 'Publish a figure';
}

/** Headquarters publishes the standards of the programs that its own settings choose. */
export function StandardsPage(): ReactElement {
  const [reference, mayPublish, office] = [useReference(), useMay('statewide.manage'), useOffice()];
  const { tab = '' } = useParams();
  const lists: Record<string, Section[] | undefined> = sectionsOf(office);
  const [here, sections] = [`/standards/${tab}`, lists[tab]];
  const tabs = Object.entries(TABS)
    .filter(([path]) => lists[path]?.length !== 0)
    .map(([path, label]) => ({
      to: `/standards/${path}`,
      label: path === 'holidays' && uses(office, 'cash') ? 'Holidays and cutoffs' : label,
    }));
  if (!tabs.some(({ to }) => to === here)) return <Redirect to={tabs[0]?.to ?? '/'} />;
  return (
    <Page title="Standards" lead="What you publish here reaches every office at its next sync.">
      <TabLinks label="Parts of the standards" tabs={tabs} />
      {sections && (
        <Editor
          key={tab}
          here={here}
          sections={sections}
          actionFor={(series) => mayPublish && publishing(series)}
        />
      )}
      {tab === 'holidays' && <Calendar here={here} />}
      {tab === 'history' && (
        <Panel title="What headquarters has published">
          <HistoryList subject={STATEWIDE_STANDARDS} records={reference} />
        </Panel>
      )}
    </Page>
  );
}
