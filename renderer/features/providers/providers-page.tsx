import { Paper, TextInput } from '@mantine/core';
import { numbersOf, PROVIDER_TYPES, shownNumber } from '@shared/features/providers';
import { addressLines } from '@shared/kernel/address';
import { formatPhone } from '@shared/kernel/identifiers';
import { IconPlus, IconSearch } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { useMay, useReference } from '../../components/session';
import { Tag } from '../../components/tone';
import { providersByName } from './provider-field';

export function ProvidersPage(): ReactElement {
  const [query, setQuery] = useState('');
  const mayWrite = useMay('providers.write');
  const all = providersByName(useReference());
  const rows = all.filter((each) =>
    matchesWords([each.name, each.address.city, ...numbersOf(each)].join(' '), query),
  );
  return (
    <Page
      title="Providers"
      actions={
        mayWrite && (
          <LinkButton to="/providers/new" leftSection={<IconPlus size={16} />}>
            Add a provider
          </LinkButton>
        )
      }
    >
      <Paper p="md">
        <TextInput
          aria-label="Search providers"
          placeholder="Any part of a name, city or ID"
          leftSection={<IconSearch size={16} />}
          maw={340}
          mb="xs"
          value={query}
          onChange={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        {rows.length === 0 ? (
          <Empty>
            {all.length === 0
              ? 'There are no providers yet. Add the facilities and agencies that your members use.'
              : 'No provider matches. Try fewer letters.'}
          </Empty>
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
                    {mayWrite ? <TextLink to={`/providers/${id}`}>{name}</TextLink> : name}{' '}
                    {!active && <Tag tone="caution">Inactive</Tag>}
                  </>
                ),
              },
              { heading: 'Type', kind: 'tight', cell: ({ type }) => PROVIDER_TYPES[type] },
              { heading: 'ID', kind: 'tight', cell: (provider) => shownNumber(provider).value },
              { heading: 'Address', cell: ({ address }) => addressLines(address).join(', ') },
              { heading: 'Phone', kind: 'tight', cell: ({ phone }) => phone && formatPhone(phone) },
            ]}
          />
        )}
      </Paper>
    </Page>
  );
}
