import { NativeSelect, Stack } from '@mantine/core';
import { gapsOf, STATEWIDE_STANDARDS } from '@shared/features/office';
import { keyInWords, STANDARDS } from '@shared/kernel/standard-names';
import { type ReactElement, useMemo, useState } from 'react';
import { useParams } from 'react-router';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useMay, useReference, useStandards } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { TabLinks } from '../../components/tab-links';
import { SeriesFigures } from './series-figures';
import { ShortfallWarnings, useShortfalls } from './shortfall-warnings';
import { StandardForm } from './standard-form';
import { type Series, seriesOf } from './standard-series';
import { FIGURES, type Section, StandardsList, SWITCHES } from './standards-list';

type Props = {
  here: string;
  sections: Section[];
  /** What the button that opens the form says, where the worker may use it. */
  actionFor(series: Series): string | false;
};

/** The lists, or the form of the series that the rest of the address names. The choice outlasts its form. */
function Editor({ here, sections, actionFor }: Props): ReactElement {
  const [reference, detail, shortfalls] = [useReference(), useParams()['*'], useShortfalls()];
  const all = useMemo(() => seriesOf(reference), [reference]);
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
            />
          ))}
        </Stack>
      </SideBySide>
    </>
  );
}

/** An office reads the standards, and fills their gaps. */
export function StandardsSettings(): ReactElement {
  const [mayAdd, standards] = [useMay('standards.add'), useStandards()];
  const hasRoom = (series: Series): boolean =>
    gapsOf(series, standards).length > 0 || series.figures.some(({ origin }) => origin === 'office');
  return (
    <Editor
      here="/settings/standards"
      sections={[...FIGURES, SWITCHES]}
      actionFor={(series) => mayAdd && hasRoom(series) && 'Enter a figure'}
    />
  );
}

const TABS = [
  { to: '/standards/figures', label: 'Figures' },
  { to: '/standards/switches', label: 'Rule switches' },
  { to: '/standards/history', label: 'History' },
];

/** Headquarters publishes the standards. */
export function StandardsPage(): ReactElement {
  const [reference, mayPublish] = [useReference(), useMay('statewide.manage')];
  const { tab = '' } = useParams();
  const here = `/standards/${tab}`;
  if (!TABS.some(({ to }) => to === here)) return <Redirect to="/standards/figures" />;
  return (
    <Page title="Standards" lead="What you publish here reaches every office at its next sync.">
      <TabLinks label="Parts of the standards" tabs={TABS} />
      {tab === 'history' ? (
        <Panel title="What headquarters has published">
          <HistoryList subject={STATEWIDE_STANDARDS} records={reference} />
        </Panel>
      ) : (
        <Editor
          key={tab}
          here={here}
          sections={tab === 'switches' ? [SWITCHES] : FIGURES}
          actionFor={({ name }) =>
            mayPublish && (STANDARDS[name].unit === 'switch' ? 'Switch on or off' : 'Publish a figure')
          }
        />
      )}
    </Page>
  );
}
