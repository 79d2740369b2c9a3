import { Button, Group, Stack, Text } from '@mantine/core';
import {
  COLA_METHODS,
  type Line,
  markSection,
  purgeLine,
  purgeSection,
  SECTION_TYPES,
  type Section,
  sectionName,
  type Version,
} from '@shared/features/budget-templates';
import { type ReactElement, useEffect, useRef } from 'react';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { Tag } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { LinesTable } from './lines-table';
import { PurgeButton, useMayEdit } from './parts';
import { versionPath } from './paths';

const factsOf = ({ code, type, isMultiple, isDeeming, isStudentPretest, colaMethod }: Section): string =>
  [
    code,
    SECTION_TYPES[type],
    isMultiple && 'One for each member',
    isDeeming && 'Deemed to others',
    isStudentPretest && 'Only with a student',
    type === 'CO' && COLA_METHODS[colaMethod],
  ]
    .filter(Boolean)
    .join(' · ');

function SectionPanel({ version, section }: { version: Version; section: Section }): ReactElement {
  const { code, type, isComplete, lines, instructions } = section;
  const [run, mayEdit] = [useRun(), useMayEdit() && !version.isExample && type !== 'PC'];
  const isOpen = mayEdit && version.status === 'P';
  const here = { versionId: version.id, sectionCode: code };
  const link = (label: string, about: string, view: string, ...details: string[]): ReactElement => (
    <LinkButton
      {...ROW_BUTTON}
      aria-label={`${label} ${about}`}
      to={versionPath(version.id, view, code, ...details)}
    >
      {label}
    </LinkButton>
  );
  const mark = isComplete ? 'Reopen' : 'Mark complete';
  const actions = (
    <>
      {isOpen && link('Add a line', `to ${code}`, 'line')}
      {isOpen && (
        <Button
          {...ROW_BUTTON}
          aria-label={`${mark}: ${code}`}
          onClick={() => run(markSection, { ...here, isComplete: !isComplete })}
        >
          {mark}
        </Button>
      )}
      {isOpen && lines.length > 0 && link('Renumber', code, 'renumber')}
      {link('Change', `section ${code}`, 'section')}
      {isOpen && (
        <PurgeButton what={`section ${code}`} command={purgeSection} input={here}>
          Its lines go too.
        </PurgeButton>
      )}
    </>
  );
  const actionsOf = ({ key, number, description }: Line): ReactElement => (
    <Group gap={6} justify="flex-end" wrap="nowrap">
      {link('Change', `line ${number} of ${code}`, 'line', key)}
      {isOpen && (
        <PurgeButton what={`line ${number} of ${code}`} command={purgeLine} input={{ ...here, lineKey: key }}>
          It is "{description}".
        </PurgeButton>
      )}
    </Group>
  );
  return (
    <Panel title={sectionName(section)} actions={mayEdit && actions}>
      <Text size="sm" c="dimmed">
        {factsOf(section)}{' '}
        {version.status === 'P' && (
          <Tag tone={isComplete ? 'good' : 'caution'}>{isComplete ? 'Complete' : 'Incomplete'}</Tag>
        )}
      </Text>
      {instructions && <Text size="sm">{instructions}</Text>}
      {lines.length > 0 && (
        <LinesTable version={version} section={section} actionsOf={mayEdit ? actionsOf : undefined} />
      )}
    </Panel>
  );
}

/** `shownCode` is the section that a form has just come back to. */
export function VersionSections({
  version,
  shownCode,
}: {
  version: Version;
  shownCode?: string;
}): ReactElement {
  const isOpen = useMayEdit() && version.status === 'P';
  const shown = useRef<HTMLDivElement>(null);
  useEffect(() => void shown.current?.scrollIntoView({ block: 'center' }), []);
  const buttons = isOpen && (
    <Group gap="xs">
      <LinkButton variant="default" to={versionPath(version.id, 'section')}>
        Add a section
      </LinkButton>
      <LinkButton variant="default" to={versionPath(version.id, 'copy')}>
        Copy sections
      </LinkButton>
    </Group>
  );
  if (version.sections.length === 0) return <Empty action={buttons}>This version has no sections yet.</Empty>;
  return (
    <Stack gap="sm">
      {version.sections.map((section) => (
        <div key={section.code} ref={section.code === shownCode ? shown : undefined}>
          <SectionPanel version={version} section={section} />
        </div>
      ))}
      {buttons}
    </Stack>
  );
}
