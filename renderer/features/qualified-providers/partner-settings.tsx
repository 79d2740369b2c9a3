import { Text } from '@mantine/core';
import { isOnStatewideList } from '@shared/features/providers';
import { PARTNER_TYPES, type Partner, partnerKind, regionLabel } from '@shared/features/qualified-providers';
import { addressLines } from '@shared/kernel/address';
import { formatPhone } from '@shared/kernel/identifiers';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { SearchBox } from '../../components/search-box';
import { useIsHeadquarters, useMay, useReference } from '../../components/session';
import { Tag } from '../../components/tone';
import { useSettingsDetail } from '../office';
import { PARTNERS_PATH, PartnerForm } from './partner-form';

const regionOf = ({ region, number }: Partner): string =>
  region ? `${regionLabel(region)}${number ? `, no. ${number}` : ''}` : '';

export function PartnerSettings(): ReactElement {
  const [reference, isHeadquarters, detail] = [useReference(), useIsHeadquarters(), useSettingsDetail()];
  const [query, setQuery] = useState('');
  const mayWrite = useMay(isHeadquarters ? 'statewide.manage' : 'providers.write');
  const isOwn = ({ id }: Partner): boolean => isOnStatewideList(reference, id) === isHeadquarters;
  const edited = reference.find(partnerKind, detail);
  if (mayWrite && (edited ? isOwn(edited) : detail === 'new'))
    return <PartnerForm key={detail} partner={edited} />;
  const all = reference.all(partnerKind).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const rows = all.filter((each) =>
    matchesWords([each.name, each.address.city, PARTNER_TYPES[each.type], regionOf(each)].join(' '), query),
  );
  return (
    <Panel
      title="Partners"
      actions={
        mayWrite && (
          <LinkButton to={`${PARTNERS_PATH}/new`} size="xs">
            {isHeadquarters ? 'Publish a partner' : 'Add a partner'}
          </LinkButton>
        )
      }
    >
      <Text size="sm" c="dimmed">
        Qualified providers, Early Steps centers and the waiver bureau get copies of notices. A notice names
        the office that takes a case over.
      </Text>
      <SearchBox
        label="Search partners"
        placeholder="A name, city, type or region"
        value={query}
        onChange={setQuery}
      />
      {rows.length === 0 ? (
        <Empty>
          {all.length === 0
            ? 'There are none yet. A presumptive application needs its qualified provider.'
            : 'None matches. Try fewer letters.'}
        </Empty>
      ) : (
        <DataTable
          label="Partners"
          rows={rows}
          keyOf={({ id }) => id}
          isFaded={({ active }) => !active}
          columns={[
            {
              heading: 'Name',
              cell: ({ name, active }) => (
                <>
                  {name} {!active && <Tag>Out of use</Tag>}
                </>
              ),
            },
            { heading: 'Type', cell: ({ type }) => PARTNER_TYPES[type] },
            { heading: 'Region', cell: regionOf },
            { heading: 'Address', cell: ({ address }) => addressLines(address).join(', ') },
            { heading: 'Phone', kind: 'tight', cell: ({ phone }) => phone && formatPhone(phone) },
            {
              heading: 'Kept by',
              kind: 'tight',
              cell: ({ id }) => (isOnStatewideList(reference, id) ? 'Headquarters' : 'This office'),
            },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: (partner) =>
                mayWrite &&
                isOwn(partner) && (
                  <LinkButton
                    {...ROW_BUTTON}
                    to={`${PARTNERS_PATH}/${partner.id}`}
                    aria-label={`Edit ${partner.name}`}
                  >
                    Edit
                  </LinkButton>
                ),
            },
          ]}
        />
      )}
    </Panel>
  );
}
