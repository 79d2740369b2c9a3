import { Text } from '@mantine/core';
import { type Audience, counted, isException, type Piece, type Sent } from '@shared/features/mailings';
import { addressLines } from '@shared/kernel/address';
import { plural } from '@shared/kernel/text';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';

type Whom = { name: string; memberId: string | null; providerId: string | null; tab?: string };

/** Headquarters has no page for a member, and neither has an office that the member has left. */
export function RecipientLink({ name, memberId, providerId, tab }: Whom): ReactNode {
  const isHere = useSnapshot().summaries.has(memberId ?? '');
  if (providerId) return <TextLink to={`/providers/${providerId}`}>{name}</TextLink>;
  return memberId && isHere ? <TextLink to={memberPath(memberId, tab)}>{name}</TextLink> : name;
}

/** A member's letter has no addressee until it is issued. */
export function AddressText({ addressee, site }: Pick<Sent, 'addressee' | 'site'>): ReactElement | null {
  if (!addressee) return null;
  return (
    <>{[...(site ? [`Site ${site}`] : []), addressee.name, ...addressLines(addressee.address)].join(' · ')}</>
  );
}

export const keyOf = ({ recipientId, site }: Piece): string => `${recipientId}/${site}`;

type Props = { pieces: readonly Piece[]; audience: Audience };

function columnsFor(audience: Audience): Column<Piece>[] {
  const idOf = (wanted: Audience, { recipientId }: Piece): string | null =>
    audience === wanted ? recipientId : null;
  return [
    {
      heading: audience === 'members' ? 'Member' : 'Provider',
      cell: (piece) => (
        <RecipientLink
          name={piece.name}
          memberId={idOf('members', piece)}
          providerId={idOf('providers', piece)}
        />
      ),
    },
    { heading: 'ID', kind: 'tight', cell: ({ number }) => number },
    { heading: 'Addressed to', cell: (piece) => <AddressText {...piece} /> },
  ];
}

/** AM-16 */
export function Exceptions({ pieces, audience }: Props): ReactElement | null {
  const rows = useMemo(() => pieces.filter(isException), [pieces]);
  if (rows.length === 0) return null;
  return (
    <Panel title="Exceptions">
      <Text size="sm">
        {plural(rows.length, 'recipient gets', 'recipients get')} nothing, and{' '}
        {rows.length === 1 ? 'is' : 'are'} not counted.
      </Text>
      <DataTable
        label="Exceptions"
        rows={rows}
        keyOf={keyOf}
        columns={[...columnsFor(audience), { heading: 'Cause', cell: ({ cause }) => cause }]}
      />
    </Panel>
  );
}

export function Recipients({ pieces, audience }: Props): ReactElement {
  const rows = useMemo(() => counted(pieces), [pieces]);
  return (
    <Panel title="Recipients">
      {rows.length === 0 ? (
        <Empty>Nobody fits these criteria.</Empty>
      ) : (
        <DataTable label="Recipients" rows={rows} keyOf={keyOf} columns={columnsFor(audience)} />
      )}
    </Panel>
  );
}
