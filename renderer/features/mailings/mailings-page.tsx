import { Paper } from '@mantine/core';
import {
  AUDIENCES,
  MAILINGS_PATH,
  type MailingCard,
  mailingPath,
  mailingReference,
  OUTPUTS,
} from '@shared/features/mailings';
import { formatDay } from '@shared/kernel/calendar';
import { type ReactElement, useState } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { useGathered } from '../../components/gathering';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { SearchBox } from '../../components/search-box';
import { useMay } from '../../components/session';
import { FORM_LETTERS_PATH } from '../form-letters';
import { allMailings } from './reach';
import { StageTag, useTallies } from './stage-tag';

/** What a table beside a preview has no room for. */
const DETAILS = ['Reference', 'What', 'Saved'];

export function MailingTable({
  cards,
  isBrief,
}: {
  cards: readonly MailingCard[];
  isBrief?: boolean;
}): ReactElement {
  const tallyOf = useTallies();
  const columns: Column<MailingCard>[] = [
    { heading: 'Mailing', cell: ({ id, name }) => <TextLink to={mailingPath(id)}>{name}</TextLink> },
    { heading: 'Reference', kind: 'tight', cell: ({ id }) => mailingReference(id) },
    {
      heading: 'What',
      cell: ({ output, audience }) => `${OUTPUTS[output]}, ${AUDIENCES[audience].toLowerCase()}`,
    },
    { heading: 'Saved', kind: 'tight', cell: ({ day }) => formatDay(day) },
    { heading: 'Run', kind: 'tight', cell: ({ runOn }) => runOn && formatDay(runOn) },
    { heading: 'Recipients', kind: 'figure', cell: ({ total }) => total?.toLocaleString('en-US') },
    { heading: 'Status', cell: (card) => <StageTag card={card} tally={tallyOf(card.id)} /> },
  ];
  return (
    <DataTable
      label="Mailings"
      rows={cards}
      keyOf={({ id }) => id}
      isFaded={({ stage }) => stage === 'cancelled'}
      columns={columns.filter(({ heading }) => !(isBrief && DETAILS.includes(heading)))}
    />
  );
}

export function MailingsPage(): ReactElement {
  const [all, mayWrite, [typed, setTyped]] = [
    useGathered(allMailings),
    useMay('mailings.write'),
    useState(''),
  ];
  const cards = all.filter(({ id, name }) => matchesWords(`${name} ${mailingReference(id)}`, typed));
  return (
    <Page
      title="Mailings"
      lead="One letter, labels or a listing for many."
      actions={
        <>
          <LinkButton to={FORM_LETTERS_PATH} variant="default">
            Form letters
          </LinkButton>
          {mayWrite && <LinkButton to={`${MAILINGS_PATH}/new`}>New mailing</LinkButton>}
        </>
      }
    >
      <Paper p="md">
        {all.length > 0 && (
          <SearchBox
            label="Find a mailing"
            placeholder="Find by name or reference"
            mb="xs"
            value={typed}
            onChange={setTyped}
          />
        )}
        {cards.length > 0 ? (
          <MailingTable cards={cards} />
        ) : (
          <Empty>
            {all.length > 0
              ? 'No mailing has this name or reference.'
              : 'There are no mailings yet. Start one to choose who gets it, and what they get.'}
          </Empty>
        )}
      </Paper>
    </Page>
  );
}
