import { Stack } from '@mantine/core';
import {
  ADDITIONAL_EDITS,
  findInWork,
  headsOfTemplate,
  MOVES,
  PASS_RULES,
  PERIODS,
  purgeTemplate,
  purgeVersion,
  type Template,
  type Version,
} from '@shared/features/budget-templates';
import { getGroup } from '@shared/kernel/packs';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { LinkButton, ROW_BUTTON, TextLink } from '../../components/links';
import { Panel } from '../../components/page';
import { useReference } from '../../components/session';
import { datesOf, groupsOf, PurgeButton, StatusTag, useMayEdit } from './parts';
import { versionPath } from './paths';
import { MOVE_WORDS } from './version-forms';

export const PurgeTemplate = ({ template: { id, code } }: { template: Template }): ReactElement => (
  <PurgeButton what={`the template ${code}`} command={purgeTemplate} input={{ id }}>
    Every version of it goes too.
  </PurgeButton>
);

export function VersionAbout({ version }: { version: Version }): ReactElement {
  const { id, template, status, label, isExample, suggestions } = version;
  const [reference, mayEdit] = [useReference(), useMayEdit() && !isExample];
  const versions = headsOfTemplate(reference, template.id).reverse();
  const button = (text: string, view: string, ...details: string[]): ReactElement => (
    <LinkButton key={text} {...ROW_BUTTON} to={versionPath(id, view, ...details)}>
      {text}
    </LinkButton>
  );
  const versionActions = (
    <>
      {button('Change the version', 'change')}
      {status === 'P' && button('Link coverage groups', 'links')}
      {MOVES[status]
        .filter((to) => to === 'X' || to === 'O')
        .map((to) => button(MOVE_WORDS[to]?.label ?? '', 'move', to))}
      {status === 'P' && (
        <PurgeButton what={`version ${label}`} command={purgeVersion} input={{ versionId: id }}>
          Its links, sections and lines go too.
        </PurgeButton>
      )}
    </>
  );
  const templateActions = (
    <>
      {button('Change the template', 'template')}
      {!findInWork(reference, template.id) && button('Add a version', 'add-version')}
      {versions.every(({ effective }) => effective === null) && <PurgeTemplate template={template} />}
    </>
  );
  return (
    <Stack gap="sm" maw="60rem">
      <Panel title="This version" actions={mayEdit && versionActions}>
        <Facts
          facts={[
            ['Coverage groups', groupsOf(version) || 'None is linked'],
            ['Period', PERIODS[template.period].label],
            ['Gross earnings', template.roundsEarnings ? 'Rounded to the dollar' : 'To the cent'],
            ['Eligible when', PASS_RULES[version.passWhen]],
            ['Suggests other coverage', ADDITIONAL_EDITS[version.additionalEdits]],
            [
              'Suggestions',
              suggestions.map(({ table, group }) => `${getGroup(group).label}, within ${table}`).join('\n'),
            ],
            ['Preparation', version.notes],
          ]}
        />
      </Panel>
      <Panel title="The template" actions={mayEdit && templateActions}>
        <Facts
          facts={[
            ['ID', template.code],
            ['Purpose', template.instructions],
          ]}
        />
        {!isExample && (
          <DataTable
            label="Versions"
            rows={versions}
            keyOf={(each) => each.id}
            isChosen={(each) => each.id === id}
            columns={[
              {
                heading: 'Version',
                kind: 'tight',
                cell: (each) => <TextLink to={versionPath(each.id)}>{each.label}</TextLink>,
              },
              { heading: 'Status', kind: 'tight', cell: (each) => <StatusTag version={each} /> },
              { heading: 'Applies', kind: 'tight', cell: datesOf },
              { heading: 'Coverage groups', cell: groupsOf },
            ]}
          />
        )}
      </Panel>
    </Stack>
  );
}
