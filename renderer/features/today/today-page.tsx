import { Button, Group } from '@mantine/core';
import { memberCard } from '@shared/features/members';
import { dayInWords } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { useGathered } from '../../components/gathering';
import { ImportButton, LinkButton } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useMay, useOffice, useSnapshot, useToday, useUses, useWorker } from '../../components/session';
import { Callout } from '../../components/tone';
import { type Row, waitingLetters } from './agenda';
import { AHEAD, type Choice, firstChoiceOf, isFor, isSpan, queryOf, rowsChosen } from './choice';
import { KindChooser, WhenChooser, WorkerChooser } from './choosers';
import { PATHS } from './paths';
import { TaskTable } from './task-table';
import { UnfinishedForms } from './unfinished-forms';
import { useAgenda, useChoice, useRows } from './use-agenda';

const EVERYTHING: Choice = { worker: '', when: 'open', kind: '' };

function useHasMembers(): boolean {
  const { summaries } = useSnapshot();
  for (const summary of summaries.values()) if (digestOf(summary, memberCard)) return true;
  return false;
}

function NothingToDo({ choice, onChoose }: { choice: Choice; onChoose(all: Choice): void }): ReactElement {
  const [hasMembers, mayAdd, open] = [useHasMembers(), useMay('members.write'), useAgenda().length];
  const hasCare = useUses('long-term-care');
  if (!hasMembers) {
    return (
      <Empty
        action={
          <Group gap="xs">
            {mayAdd && <LinkButton to="/members/new">Add a member</LinkButton>}
            <ImportButton>Import a caseload</ImportButton>
          </Group>
        }
      >
        Start by adding a member. Then{' '}
        {hasCare ? 'record the admission and set patient pay' : 'open the case and take the application'}, and
        the letters will be waiting.
      </Empty>
    );
  }
  if (open === 0 && isSpan(choice.when))
    return <Empty>Nothing needs doing. Press Ctrl+K to find a member.</Empty>;
  const showAll = open > 0 && (
    <Button variant="default" onClick={() => onChoose(EVERYTHING)}>
      Show the office's {plural(open, 'open task')}
    </Button>
  );
  return <Empty action={showAll}>No task fits this choice.</Empty>;
}

function WaitingLetters({ worker }: { worker: string }): ReactElement | null {
  const letters = useGathered(waitingLetters);
  if (letters.length === 0) return null;
  const own = letters.filter(({ workerId }) => workerId === worker).length;
  const action = (
    <LinkButton to="/letters" size="xs">
      Open the letters
    </LinkButton>
  );
  return (
    <Callout tone="plain" action={action}>
      <b>{plural(letters.length, 'letter')}</b> waiting to be printed or mailed
      {worker && `, ${own > 0 ? own.toLocaleString('en-US') : 'none'} for these cases`}.
    </Callout>
  );
}

export function TodayPage(): ReactElement {
  const [today, all, [choice, choose]] = [useToday(), useRows(), useChoice()];
  const { worker, when } = choice;
  const rowsIf = (changes: Partial<Choice>): Row[] => rowsChosen({ ...choice, ...changes }, all, today);
  const shown = rowsIf({});
  const overview = useMay('members.reassign') && (
    <LinkButton to={PATHS.overview} variant="default" size="xs">
      Caseload overview
    </LinkButton>
  );
  const actions = (
    <>
      <WorkerChooser choice={choice} rows={all.open} onChoose={choose} />
      <KindChooser choice={choice} rows={rowsIf({ kind: '' })} onChoose={choose} />
      <LinkButton to={PATHS.list + queryOf(choice)} variant="default" size="xs">
        Print or save
      </LinkButton>
    </>
  );
  return (
    <Page title="Today" lead={`${dayInWords(today)} · ${useOffice().name}`} actions={overview}>
      <WaitingLetters worker={worker} />
      <UnfinishedForms />
      <Panel title="To do" actions={actions}>
        <WhenChooser
          choice={choice}
          rows={rowsIf({ when: 'open' })}
          ahead={(isSpan(when) ? rowsIf({ when: AHEAD }) : shown).length}
          onChoose={choose}
        />
        {shown.length === 0 ? (
          <NothingToDo choice={choice} onChoose={choose} />
        ) : (
          <TaskTable key={queryOf(choice)} rows={shown} namesWorkers={!worker} />
        )}
      </Panel>
    </Page>
  );
}

/** Of the cases that this worker starts on. */
export function AgendaCount(): ReactElement {
  const count = useAgenda().filter(isFor(firstChoiceOf(useWorker()).worker)).length;
  return <>{count > 0 && count.toLocaleString('en-US')}</>;
}
