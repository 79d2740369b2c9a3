import { Paper } from '@mantine/core';
import {
  isOnStatewideList,
  numbersOf,
  PROVIDER_TYPES,
  type Provider,
  shownNumber,
} from '@shared/features/providers';
import { addressLines } from '@shared/kernel/address';
import { formatPhone } from '@shared/kernel/identifiers';
import { IconPlus } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { SearchBox } from '../../components/search-box';
import { useIsHeadquarters, useMay, useReference, useSession } from '../../components/session';
import { Tag } from '../../components/tone';
import { providersByName } from './provider-field';

const IN_AN_OFFICE = {
  lead: "The statewide list, and this office's own entries until headquarters confirms them.",
  add: 'Add a provider',
  none: 'There are no providers yet. Add the facilities and agencies that your members use.',
};
const AT_HEADQUARTERS = {
  lead: 'The statewide list, which every office uses.',
  add: 'Publish a provider',
  none: 'The statewide list is empty. Publish a provider, or confirm one that an office has entered.',
};

export function ProvidersPage(): ReactElement {
  const [query, setQuery] = useState('');
  const [reference, isHeadquarters] = [useReference(), useIsHeadquarters()];
  const { screens } = useSession();
  const words = isHeadquarters ? AT_HEADQUARTERS : IN_AN_OFFICE;
  const mayWrite = useMay(isHeadquarters ? 'statewide.manage' : 'providers.write');
  const all = providersByName(reference);
  const keeper: Column<Provider> = {
    heading: 'Kept by',
    kind: 'tight',
    cell: ({ id }) =>
      isOnStatewideList(reference, id) ? (
        'Headquarters'
      ) : (
        <>
          This office <Tag>Unconfirmed</Tag>
        </>
      ),
  };
  const rows = all.filter((each) =>
    matchesWords([each.name, each.address.city, ...numbersOf(each)].join(' '), query),
  );
  return (
    <Page
      title="Providers"
      lead={words.lead}
      actions={
        <>
          {screens.providerTools.map(({ path, label }) => (
            <LinkButton key={path} to={path} variant="default">
              {label}
            </LinkButton>
          ))}
          {mayWrite && (
            <LinkButton to="/providers/new" leftSection={<IconPlus size={16} />}>
              {words.add}
            </LinkButton>
          )}
        </>
      }
    >
      <Paper p="md">
        <SearchBox
          label="Search providers"
          placeholder="Any part of a name, city or ID"
          mb="xs"
          value={query}
          onChange={setQuery}
        />
        {rows.length === 0 ? (
          <Empty>{all.length === 0 ? words.none : 'No provider matches. Try fewer letters.'}</Empty>
        ) : (
          <DataTable
            label="Providers"
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              {
                heading: 'Name',
                cell: ({ id, name, active }) => (
                  <>
                    <TextLink to={`/providers/${id}`}>{name}</TextLink>{' '}
                    {!active && <Tag tone="caution">Inactive</Tag>}
                  </>
                ),
              },
              { heading: 'Type', kind: 'tight', cell: ({ type }) => PROVIDER_TYPES[type] },
              { heading: 'ID', kind: 'tight', cell: (provider) => shownNumber(provider).value },
              { heading: 'Address', cell: ({ address }) => addressLines(address).join(', ') },
              { heading: 'Phone', kind: 'tight', cell: ({ phone }) => phone && formatPhone(phone) },
              ...(isHeadquarters ? [] : [keeper]),
            ]}
          />
        )}
      </Paper>
    </Page>
  );
}
