import { Button, SimpleGrid, Text } from '@mantine/core';
import { catalog } from '@shared/features';
import { withdrawChange } from '@shared/features/conflicts';
import type { Command } from '@shared/kernel/command';
import { describeEntry } from '@shared/kernel/describe-change';
import type { Records } from '@shared/kernel/records';
import { inOneText } from '@shared/kernel/refusal';
import { type Conflict, maySettle } from '@shared/sync/conflicts';
import type { ReactElement } from 'react';
import { FindingText } from '../../components/findings';
import { ChangeLines } from '../../components/history-list';
import { Panel } from '../../components/page';
import { useSession, useWorker } from '../../components/session';
import { Callout } from '../../components/tone';
import { announce } from '../../components/use-run';
import { useWork } from '../../components/use-work';

type Props = { conflict: Conflict; records: Records };

/** Redo or withdraw, each with what would follow. */
export function ConflictChoice({ conflict, records }: Props): ReactElement {
  const { store } = useSession();
  const [worker, work] = [useWorker(), useWork()];
  const { entry, objection } = conflict;
  if (!maySettle(worker, conflict)) {
    const isOwn = entry.workerId === worker.id;
    return (
      <Callout tone="plain">
        {isOwn ? 'A supervisor' : `${entry.workerName} or a supervisor`} must settle this.
      </Callout>
    );
  }
  const command =
    objection.cause === 'unreadable' || entry.name === withdrawChange.name
      ? undefined
      : catalog.commands.get(entry.name);
  const redone = command && store.preview(command, entry.input, records, conflict);
  const settle = (by: Command, input: unknown, done: string): void =>
    work.start(async () => {
      const outcome = await store.run(by, input, { settles: conflict });
      if (!outcome.ok) return { tone: 'problem', text: inOneText(outcome.refusals) };
      announce(done);
      return undefined;
    });
  const findings = redone?.ok ? redone.warnings : (redone?.refusals ?? []);
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Panel title="Redo it on today's record">
          {redone?.ok ? (
            <>
              <Text size="sm">
                {redone.changes.length > 0
                  ? 'This is what it would do now:'
                  : 'The record already says this, so nothing would change.'}
              </Text>
              <ChangeLines lines={describeEntry(redone, redone.after, catalog)} />
            </>
          ) : (
            <Text size="sm">
              It cannot be redone as it was entered. Withdraw it, and enter afresh whatever is still needed.
            </Text>
          )}
          {findings.map((finding) => (
            <Callout key={finding.message} tone="caution">
              <FindingText finding={finding} />
            </Callout>
          ))}
          {command && redone?.ok && (
            <div>
              <Button
                loading={work.isBusy}
                onClick={() => settle(command, entry.input, 'The change is redone.')}
              >
                Redo this change
              </Button>
            </div>
          )}
        </Panel>
        <Panel title="Or withdraw it">
          <Text size="sm">
            The record stays as it stands, and the history keeps the change. If a letter was printed from it,
            that letter is marked as superseded and a corrected one falls due.
          </Text>
          <div>
            <Button
              variant="outline"
              loading={work.isBusy}
              onClick={() => settle(withdrawChange, { subject: entry.subject }, 'The change is withdrawn.')}
            >
              Withdraw this change
            </Button>
          </div>
        </Panel>
      </SimpleGrid>
      {work.outcome}
    </>
  );
}
