import { Paper, Stack } from '@mantine/core';
import {
  FACILITY_GROUPS,
  isOnStatewideList,
  numbersOf,
  PROVIDER_TYPES,
  type Provider,
  providerKind,
  reviseProvider,
  updateProvider,
} from '@shared/features/providers';
import { addressLines } from '@shared/kernel/address';
import { formatDay } from '@shared/kernel/calendar';
import { formatPhone, formatProviderNumber } from '@shared/kernel/identifiers';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { Facts } from '../../components/facts';
import { CommandForm, editedFields } from '../../components/form';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useIsHeadquarters, useMay, useReference, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { mailingFacts } from './mailing-fields';
import { ParticularsFields } from './particulars-fields';

function ProviderFacts({
  provider,
  isStatewide,
}: {
  provider: Provider;
  isStatewide: boolean;
}): ReactElement {
  const { name, type, address, phone, contractBegin, contractEnd, isStateFacility, active } = provider;
  const isHeadquarters = useIsHeadquarters();
  return (
    <Page
      title={name}
      actions={
        <LinkButton to="/providers" variant="default">
          All providers
        </LinkButton>
      }
    >
      {isStatewide && !isHeadquarters && (
        <Callout tone="plain">
          This provider is on the statewide list, which headquarters keeps for every office. If something here
          is wrong, tell headquarters. The correction arrives with a sync.
        </Callout>
      )}
      <Paper p="md">
        <Facts
          facts={[
            ['IDs', numbersOf(provider).map(formatProviderNumber).join(', ')],
            ['Type', PROVIDER_TYPES[type] + (isStateFacility ? ', run by the state' : '')],
            ['Facility group', provider.facilityGroup && FACILITY_GROUPS[provider.facilityGroup]],
            ['Address', addressLines(address).join('\n')],
            ['Phone', phone && formatPhone(phone)],
            ['Contract from', contractBegin && formatDay(contractBegin)],
            ['Contract through', contractEnd && formatDay(contractEnd)],
            ...mailingFacts(provider, useReference()),
            ['Status', active ? 'Active' : 'Inactive'],
          ]}
        />
      </Paper>
    </Page>
  );
}

export function ProviderPage(): ReactElement {
  const reference = useReference();
  const { providerPanels } = useSession().screens;
  const { providerId = '' } = useParams();
  const provider = reference.find(providerKind, providerId);
  const isStatewide = isOnStatewideList(reference, providerId);
  const command = isStatewide ? reviseProvider : updateProvider;
  const mayChange = useMay(command.permission);
  if (!provider) return <Redirect to="/providers" />;
  const standing = isStatewide
    ? 'A change reaches every office at its next sync.'
    : "It is this office's own entry until headquarters confirms it.";
  return (
    <Stack gap="sm" maw="52rem">
      {mayChange ? (
        <CommandForm
          key={provider.id}
          title={provider.name}
          lead={`On file as ${formatProviderNumber(provider.number)}. ${standing}`}
          headingOrder={1}
          command={command}
          records={reference}
          initial={provider}
          toInput={(values, initial) => ({ ...values, fields: editedFields(values, initial) })}
          back="/providers"
        >
          <ParticularsFields />
        </CommandForm>
      ) : (
        <ProviderFacts provider={provider} isStatewide={isStatewide} />
      )}
      {[...providerPanels.entries()].map(([place, Part]) => (
        <Part key={place} providerId={provider.id} />
      ))}
      <Panel title="History">
        <HistoryList subject={provider.id} records={reference} />
      </Panel>
    </Stack>
  );
}
