import { Button, Checkbox, Group, NativeSelect, Text } from '@mantine/core';
import { colaFile } from '@shared/features/mass-change';
import { readImport, templateOf } from '@shared/imports';
import { formatMonth } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import { MEGABYTE } from '@shared/sync/packing';
import { MOST_BYTES, problemInWords, writeWorkbook } from '@shared/tables';
import type { ReactElement } from 'react';
import { OpenFileButton, saveAndTell } from '../../components/files';
import { Panel } from '../../components/page';
import { useSession, useToday } from '../../components/session';
import { type Told, useWork } from '../../components/use-work';
import { madeUpFile } from './made-up-file';
import type { Choices, Chooser } from './use-choices';

const PROBLEMS_SHOWN = 3;

type Props = Pick<Chooser, 'choices' | 'months'> & {
  onChoose(changes: Partial<Choices>): void;
  onPreview(): void;
};

export function ChoicesPanel({ choices, months, onChoose, onPreview }: Props): ReactElement {
  const { platform, store, isSample } = useSession();
  const [work, today] = [useWork(), useToday()];
  const { file, month, provisional } = choices;

  async function open(bytes: Uint8Array): Promise<Told> {
    const reading = await readImport(bytes, colaFile, today);
    if (reading.rows.length === 0) {
      const problems = reading.problems.slice(0, PROBLEMS_SHOWN).map(problemInWords);
      return { tone: 'problem', text: `No row of this file can be used. ${problems.join(' ')}` };
    }
    onChoose({ file: reading });
    return undefined;
  }
  const saveExample = (): Promise<Told> =>
    saveAndTell(
      platform,
      {
        name: 'Cost-of-living file.xlsx',
        bytes: writeWorkbook(templateOf(colaFile, today), { name: 'Benefits' }),
      },
      'The example was saved. Put your own rows in place of its two.',
    );

  return (
    <Panel title="What is new">
      <Group gap="xs">
        <Text size="sm" flex="1 1 20rem">
          {file ? (
            <>
              <b>The file has {plural(file.rows.length, 'new benefit')}.</b> {file.notes.join(' ')} New
              standards are applied with it.
            </>
          ) : (
            "Open Social Security's cost-of-living file, as Excel or CSV with a member ID and a new monthly benefit in each row. Without a file, only new standards are applied."
          )}
        </Text>
        <OpenFileButton size="xs" megabytes={MOST_BYTES / MEGABYTE} work={work} onOpen={open}>
          {file ? 'Open another file' : 'Open the file'}
        </OpenFileButton>
        {isSample && !file && (
          <Button
            size="xs"
            variant="default"
            onClick={() => work.start(async () => open(await madeUpFile(store)))}
          >
            Try a made-up file
          </Button>
        )}
        {file ? (
          <Button size="xs" variant="default" onClick={() => onChoose({ file: null })}>
            Go without a file
          </Button>
        ) : (
          <Button size="xs" variant="default" onClick={() => work.start(saveExample)}>
            Save an example
          </Button>
        )}
      </Group>
      {work.outcome}
      <Group align="flex-end" gap="md">
        <NativeSelect
          label="Takes effect in"
          data={months.map((value) => ({ value, label: formatMonth(value) }))}
          value={month}
          onChange={({ currentTarget }) => onChoose({ month: currentTarget.value })}
        />
        <Checkbox
          flex="1 1 16rem"
          label="Go ahead provisionally where a standard is missing"
          description="On the latest figure. Those members get a second notice when the standard has come."
          checked={provisional}
          onChange={({ currentTarget }) => onChoose({ provisional: currentTarget.checked })}
        />
        <Button onClick={onPreview}>Preview</Button>
      </Group>
    </Panel>
  );
}
