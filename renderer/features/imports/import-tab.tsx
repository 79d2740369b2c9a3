import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { FILE_KINDS } from '@shared/features';
import { type FileKind, isLoadable, templateOf } from '@shared/imports';
import { usedBy } from '@shared/kernel/packs';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { MEGABYTE, MOST_BYTES } from '@shared/tables';
import { type ReactElement, useState } from 'react';
import { OpenFileButton, saveAndTell } from '../../components/files';
import { Empty, Panel } from '../../components/page';
import {
  useIsHeadquarters,
  useIsPartial,
  useMay,
  useOffice,
  useSession,
  useSnapshot,
  useUses,
} from '../../components/session';
import { type Told, useWork } from '../../components/use-work';
import { FORMATS, type Format, fileOf } from './files';
import { FindingsView } from './findings-view';
import { useImport } from './use-import';

type Choice = { value: string; label: string };

/** Where headquarters can load this kind. Nothing is chosen for it where that would be one office of many. */
function destinationsFor(kind: FileKind, offices: readonly { id: string; name: string }[]): Choice[] {
  const state = { value: HEADQUARTERS, label: 'The whole state' };
  if (!isLoadable(kind)) return [state];
  const each = offices
    .filter(({ id }) => id !== HEADQUARTERS)
    .map(({ id, name }) => ({ value: id, label: name }));
  return [kind.statewide ? state : { value: '', label: 'Choose an office' }, ...each];
}

function Importer({ first, kinds }: { first: FileKind; kinds: readonly FileKind[] }): ReactElement {
  const hasCare = useUses('long-term-care');
  const [{ platform, store }, { today, offices }, isHeadquarters] = [
    useSession(),
    useSnapshot(),
    useIsHeadquarters(),
  ];
  const [[kind, setKind], [wanted, setWanted], work] = [useState(first), useState(''), useWork()];
  const destinations = destinationsFor(kind, offices);
  const chosen = destinations.find(({ value }) => value === wanted) ?? destinations[0];
  const officeId = isHeadquarters ? (chosen?.value ?? '') : store.officeId;
  const { findings, view, preview, load, forget } = useImport(officeId);

  async function saveTemplate(format: Format): Promise<Told> {
    const file = await fileOf(templateOf(kind, today), `${kind.label} template`, format);
    return saveAndTell(
      platform,
      file,
      'The template was saved. Put your own rows in place of its made-up ones.',
    );
  }

  return (
    <>
      <Panel title="What to bring in">
        <Group align="flex-end" gap="xs">
          <NativeSelect
            label="The file holds"
            data={kinds.map(({ name, label }) => ({ value: name, label }))}
            value={kind.name}
            onChange={({ currentTarget }) => {
              setKind(kinds[currentTarget.selectedIndex] ?? kind);
              forget();
            }}
          />
          {isHeadquarters && (
            <NativeSelect
              label="Load it into"
              data={destinations}
              value={officeId}
              onChange={({ currentTarget }) => {
                setWanted(currentTarget.value);
                forget();
              }}
            />
          )}
          <OpenFileButton
            variant={findings ? 'default' : 'filled'}
            disabled={officeId === ''}
            megabytes={MOST_BYTES / MEGABYTE}
            work={work}
            onOpen={async (bytes, name) => void preview({ name, bytes, kind })}
          >
            {findings ? 'Open another file' : 'Open the file'}
          </OpenFileButton>
          {kind.examples.length > 0 &&
            Object.entries(FORMATS).map(([format, label]) => (
              <Button
                key={format}
                variant="default"
                onClick={() => work.start(() => saveTemplate(format as Format))}
              >
                Save {label} template
              </Button>
            ))}
        </Group>
        <Text size="sm">{kind.about}</Text>
        {!findings && (
          <Text size="sm" c="dimmed">
            Add the office's workers first. Then load{' '}
            {hasCare
              ? 'providers, members, levels of care and patient pay, in that order,'
              : 'the members, before any file about them,'}{' '}
            as Excel or CSV. Nothing is saved before you have seen the preview, and loading a file twice adds
            nothing.
          </Text>
        )}
        {work.outcome}
        {view}
      </Panel>
      {findings && (
        <FindingsView
          findings={findings}
          onLoad={load}
          onMatch={(matching) => preview({ ...findings.file, matching })}
        />
      )}
    </>
  );
}

export function ImportTab(): ReactElement {
  const kinds = usedBy(useOffice(), FILE_KINDS);
  const [mayImport, isPartial, [first]] = [useMay('caseload.import'), useIsPartial(), kinds];
  if (!mayImport || !first) return <Empty>Only a supervisor can import files.</Empty>;
  // A member who is still on the way would be added a second time.
  if (isPartial)
    return <Empty>This workstation has yet to get all of the office's records. Let it sync first.</Empty>;
  return <Importer first={first} kinds={kinds} />;
}
