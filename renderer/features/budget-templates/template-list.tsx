import { Stack, Text } from '@mantine/core';
import {
  EXAMPLES,
  headsOfTemplate,
  PERIODS,
  type Template,
  templatesOf,
  type VersionHead,
} from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { LinkButton, ROW_BUTTON, TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useReference } from '../../components/session';
import { DueReleases } from './daily-release';
import { datesOf, groupsOf, StatusTag, useMayEdit } from './parts';
import { templatesPath, versionPath } from './paths';
import { PurgeTemplate } from './version-about';

type Row = { template: Template; version?: VersionHead };

const COLUMNS: Column<Row>[] = [
  { heading: 'ID', kind: 'tight', cell: ({ template }) => template.code },
  {
    heading: 'Template',
    cell: ({ template, version }) =>
      version ? <TextLink to={versionPath(version.id)}>{template.name}</TextLink> : template.name,
  },
  {
    heading: 'Version',
    kind: 'tight',
    cell: ({ version }) =>
      version && (
        <>
          {!version.isExample && version.label} <StatusTag version={version} /> {datesOf(version)}
        </>
      ),
  },
  {
    heading: 'Period',
    kind: 'tight',
    cell: ({ template, version }) => PERIODS[(version?.template ?? template).period].label,
  },
  { heading: 'Coverage groups', cell: ({ version }) => version && groupsOf(version) },
];

const actions = (cell: Column<Row>['cell']): Column<Row> => ({ heading: 'Actions', kind: 'actions', cell });
const keyOf = ({ template, version }: Row): string => version?.id ?? template.id;

/** Each template's Current version and the one in work, or else its last. An office sees only what was released. */
export function TemplateList(): ReactElement {
  const [reference, mayEdit] = [useReference(), useMayEdit()];
  const rows = templatesOf(reference).flatMap((template): Row[] => {
    const all = headsOfTemplate(reference, template.id).filter(
      ({ effective }) => mayEdit || effective !== null,
    );
    const live = all.filter(({ status }) => status !== 'O' && status !== 'X');
    if (all.length === 0) return mayEdit ? [{ template }] : [];
    return (live.length > 0 ? live : all.slice(-1)).map((version) => ({ template, version }));
  });
  const restart = actions(
    ({ template, version }) =>
      !version && (
        <>
          <LinkButton {...ROW_BUTTON} to={templatesPath('list', 'start', template.id)}>
            Add a version
          </LinkButton>{' '}
          <PurgeTemplate template={template} />
        </>
      ),
  );
  const copy = actions(({ template, version }) => (
    <LinkButton
      {...ROW_BUTTON}
      aria-label={`Copy ${template.name}`}
      to={templatesPath('list', 'add', version?.id ?? '')}
    >
      Copy
    </LinkButton>
  ));
  const add = mayEdit && (
    <LinkButton size="xs" to={templatesPath('list', 'add')}>
      Add a template
    </LinkButton>
  );
  return (
    <Stack gap="sm">
      <DueReleases />
      <Panel title="Statewide templates" actions={add}>
        {rows.length === 0 ? (
          <Empty>
            {mayEdit
              ? 'There are none yet. Add one, or copy an example.'
              : 'Headquarters has released none yet.'}
          </Empty>
        ) : (
          <DataTable
            label="Statewide templates"
            rows={rows}
            keyOf={keyOf}
            columns={mayEdit ? [...COLUMNS, restart] : COLUMNS}
          />
        )}
      </Panel>
      <Panel title="Examples">
        <Text size="sm" c="dimmed">
          Their limits are not policy. An example serves its coverage groups until headquarters releases a
          template for them.
        </Text>
        <DataTable
          label="Examples"
          rows={EXAMPLES.map((version): Row => ({ template: version.template, version }))}
          keyOf={keyOf}
          columns={mayEdit ? [...COLUMNS, copy] : COLUMNS}
        />
      </Panel>
    </Stack>
  );
}
