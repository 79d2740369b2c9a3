import { Button, Group, Text } from '@mantine/core';
import { Day, formatDay } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { z } from 'zod';
import { type Column, DataTable } from '../../components/data-table';
import { ChoiceField, DateField, PlainForm, refusalsOf, type Values } from '../../components/form';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { ownRunner } from '../../components/runners';
import { useMay, useSession, useSnapshot, useToday } from '../../components/session';
import { useLongWork } from '../../components/use-long-work';
import { formOf, rowId } from './letter-row';
import { type Recreation, recreateAll, toRecreate } from './recreate';
import { useQueue } from './use-queue';

export const RECREATE_PATH = '/letters/recreate';
const TITLE = 'Re-create letters';
const LETTERS_PER_WRITE = 25;

const COLUMNS: Column<Recreation['skipped'][number]>[] = [
  { heading: 'About', kind: 'tight', cell: ({ row }) => <TextLink to={row.path}>{row.name}</TextLink> },
  { heading: 'Letter', cell: ({ row }) => `${formOf(row)}, letter ${row.number}` },
  { heading: 'Dated', kind: 'tight', cell: ({ row }) => row.date && formatDay(row.date) },
  { heading: 'Why it is skipped', cell: ({ why }) => why },
];

/** Only while there is something to re-create. */
export function RecreateLink(): ReactElement | null {
  const [queue, today] = [useQueue(), useToday()];
  if (!useMay('letters.recreate') || toRecreate(queue, today).length === 0) return null;
  return (
    <LinkButton to={RECREATE_PATH} variant="default">
      {TITLE}
    </LinkButton>
  );
}

function Recreating(): ReactElement {
  const [{ store }, { today, reference }, queue, work] = [
    useSession(),
    useSnapshot(),
    useQueue(),
    useLongWork(),
  ];
  const [found, setFound] = useState<Recreation & { isTrial: boolean }>();
  const runner = ownRunner(store, LETTERS_PER_WRITE);
  const Choice = z.object({
    from: Day.refine((day) => day < today, 'Enter a day before today.'),
    workerId: z.string().nullish(),
  });
  const [oldest] = toRecreate(queue, today)
    .map(({ date }) => date)
    .sort();
  const workers = reference.all(workerKind).map(({ id, name }) => ({ value: id, label: name }));

  const count = (values: Values): void =>
    work.start(async (watch, signal) => {
      const { from, workerId } = Choice.parse(values);
      const rows = toRecreate(queue, today, from, workerId);
      const trial = await recreateAll(rows, runner, true, watch('Checking', 'letters'));
      setFound(signal.aborted ? undefined : { ...trial, isTrial: true });
      return undefined;
    });
  const confirm = (trial: Recreation): void =>
    work.start(async (watch, signal) => {
      const { done, skipped } = await recreateAll(trial.done, runner, false, watch('Re-creating', 'letters'));
      setFound({ done, skipped: [...skipped, ...trial.skipped], isTrial: false });
      const text = `${plural(done.length, 'letter has', 'letters have')} today's date. Shred the old pages, and print the new ones under Letters.`;
      return signal.aborted ? { tone: 'caution', text: `Cancelled. ${text}` } : { tone: 'good', text };
    });

  return (
    <>
      <Panel title="Which letters">
        <PlainForm
          label={TITLE}
          submitLabel="Count them"
          isInline
          initial={{ from: oldest }}
          check={(values) => refusalsOf(Choice, values)}
          onSubmit={count}
        >
          <DateField name="from" label="Dated on or after" kind="past" />
          <ChoiceField name="workerId" label="Worker" none="All workers" choices={workers} />
        </PlainForm>
      </Panel>
      {work.view}
      {found?.isTrial && (
        <Panel title="What will happen">
          <Group justify="space-between" gap="xs">
            <Text size="sm" role="status" flex="1 1 20rem">
              {found.done.length === 0
                ? 'No unmailed letter of these days can be re-created.'
                : `${plural(found.done.length, 'letter')} will be withdrawn, and issued again with today's date and new deadlines. If any has in fact gone out, first mark it as mailed.`}
            </Text>
            {found.done.length > 0 && (
              <Button onClick={() => confirm(found)}>Re-create {plural(found.done.length, 'letter')}</Button>
            )}
          </Group>
        </Panel>
      )}
      {found && found.skipped.length > 0 && (
        <Panel title={`${plural(found.skipped.length, 'letter')} skipped`}>
          <DataTable
            label="Skipped letters"
            rows={found.skipped}
            columns={COLUMNS}
            keyOf={({ row }) => rowId(row)}
          />
        </Panel>
      )}
    </>
  );
}

/** AN-38 */
export function RecreatePage(): ReactElement {
  const back = (
    <LinkButton to="/letters" variant="default">
      Back to the letters
    </LinkButton>
  );
  return (
    <Page title={TITLE} lead="For letters that did not go out on their day." actions={back}>
      {useMay('letters.recreate') ? <Recreating /> : <Empty>Only a supervisor can re-create letters.</Empty>}
    </Page>
  );
}
