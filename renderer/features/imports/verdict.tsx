import { Button, Group, Text } from '@mantine/core';
import { type Columns, isLoadable, rowsToCorrect } from '@shared/imports';
import { plural } from '@shared/kernel/text';
import { findNoteOnUnused, problemInWords } from '@shared/tables';
import type { ReactElement } from 'react';
import { saveAndTell } from '../../components/files';
import { Panel } from '../../components/page';
import { useSession } from '../../components/session';
import { Callout, type Tone } from '../../components/tone';
import { type Told, useWork } from '../../components/use-work';
import { HandOverButton } from '../mass-change';
import { fileOf } from './files';
import type { Findings } from './use-import';

const PROBLEMS_SHOWN = 5;

function inWords({ tally: { loaded, bypassed, rejected, warnings }, isTrial }: Findings): string {
  const some = (count: number, now: [string, string], then = now): string | false =>
    count > 0 && `${plural(count, 'row')} ${(isTrial ? now : then)[count === 1 ? 0 : 1]}.`;
  return [
    some(loaded, ['is ready to load', 'are ready to load'], ['was imported', 'were imported']) ||
      'There is nothing new to load.',
    some(bypassed, ['adds nothing to what is on file', 'add nothing to what is on file']),
    some(
      rejected,
      ['has an error, and will be left out', 'have errors, and will be left out'],
      ['was left out', 'were left out'],
    ),
    warnings > 0 && `${plural(warnings, 'warning is', 'warnings are')} listed below.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function toneOf({ tally, isTrial }: Findings): Tone {
  if (tally.rejected > 0) return 'caution';
  return isTrial ? 'plain' : 'good';
}

type Props = { findings: Findings; columns: Columns; onLoad(): void };

export function Verdict({ findings, columns, onLoad }: Props): ReactElement {
  const [{ platform }, work] = [useSession(), useWork()];
  const { file, reading, faults, excerpt, tally, isTrial } = findings;
  const title = `${isTrial ? 'Preview of' : 'Imported from'} ${file.name}`;
  if (reading.isRefused)
    return (
      <Panel title={title}>
        <Callout tone="problem">
          Nothing in this file can be loaded yet.{' '}
          {reading.problems.slice(0, PROBLEMS_SHOWN).map(problemInWords).join(' ')}
        </Callout>
      </Panel>
    );

  async function saveToCorrect(): Promise<Told> {
    const table = rowsToCorrect(faults, excerpt, reading.layout?.matching ?? [], columns);
    const next =
      'The rows were saved, each with what is wrong. Correct them, and open that file here. It is not encrypted.';
    return saveAndTell(platform, await fileOf(table, `${file.kind.label} to correct`, 'xlsx'), next);
  }
  // The panel of columns names those that are not used.
  const onUnused = reading.layout && findNoteOnUnused(reading.layout);
  const notes = reading.notes.filter((note) => note !== onUnused);
  const hasResponses = isLoadable(file.kind) && file.kind.keepsResponses === true && reading.rows.length > 0;
  const mayGo = isTrial && (tally.loaded > 0 || hasResponses);
  const go = isLoadable(file.kind) ? (
    <Button onClick={onLoad}>
      {tally.loaded > 0 ? `Import ${plural(tally.loaded, 'row')}` : 'Record the responses'}
    </Button>
  ) : (
    <HandOverButton file={reading} />
  );
  return (
    <Panel title={title}>
      <div role="status">
        <Callout tone={toneOf(findings)}>{inWords(findings)}</Callout>
      </div>
      {notes.length > 0 && <Text size="sm">{notes.join(' ')}</Text>}
      {(mayGo || tally.rejected > 0) && (
        <Group gap="xs">
          {mayGo && go}
          {tally.rejected > 0 && (
            <Button variant="default" loading={work.isBusy} onClick={() => work.start(saveToCorrect)}>
              Save the rows to correct
            </Button>
          )}
        </Group>
      )}
      {work.outcome}
    </Panel>
  );
}
