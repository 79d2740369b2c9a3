import { findProviderWith, ORGANIZATIONS, type Provider, providerKind } from '@shared/features/providers';
import { type Address, addressLines } from '@shared/kernel/address';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import { localityLabel, stateOf } from '@shared/kernel/localities';
import { packsOf } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  AddressFields,
  ChoiceField,
  choicesOf,
  Fold,
  ListField,
  LocalityField,
  OptionalPart,
  Row,
  SearchField,
  Section,
  TextField,
  useBlankAddress,
} from '../../components/form';
import { useOffice, useReference } from '../../components/session';

/** What only mailings use of a provider. */
export function MailingFields(): ReactElement {
  const [office, blank] = [useOffice(), useBlankAddress()];
  const organizations = useReference()
    .all(providerKind)
    .flatMap(({ organization, name, number }) => (organization ? { value: number, label: name } : []));
  return (
    <Fold
      title="For mailings"
      hint="Specialty, programs, groups, other addresses"
      fields={[
        'specialty',
        'serviceCenter',
        'locality',
        'organization',
        'programs',
        'memberOf',
        'payToAddress',
        'remittanceAddress',
        'sites',
      ]}
    >
      <Row>
        <TextField name="specialty" label="Specialty" />
        <TextField name="serviceCenter" label="Billing agent (service center)" />
      </Row>
      <Row>
        <LocalityField
          name="locality"
          label="Located in"
          states={[...new Set([stateOf(office.locality), ...packsOf(office)])]}
        />
        <ChoiceField
          name="organization"
          label="Others belong to it as their"
          none="Nobody belongs to it"
          choices={choicesOf(ORGANIZATIONS)}
        />
      </Row>
      <ListField name="programs" noun="program" blank="">
        {(name, number) => <TextField name={name} label={`Program ${number}`} />}
      </ListField>
      <ListField name="memberOf" noun="organization that it belongs to" blank="">
        {(name, number) => <SearchField name={name} label={`Belongs to ${number}`} choices={organizations} />}
      </ListField>
      <OptionalPart name="payToAddress" label="Payments go elsewhere" blank={blank}>
        <Section title="Pay-to address">
          <AddressFields name="payToAddress" />
        </Section>
      </OptionalPart>
      <OptionalPart name="remittanceAddress" label="Remittance advice goes elsewhere" blank={blank}>
        <Section title="Remittance address">
          <AddressFields name="remittanceAddress" />
        </Section>
      </OptionalPart>
      <ListField name="sites" noun="site" title="Site" blank={blank}>
        {(name) => <AddressFields name={name} />}
      </ListField>
    </Fold>
  );
}

const inLines = (address: Address | null): string | null => address && addressLines(address).join('\n');

export function mailingFacts(provider: Provider, reference: Records): [string, string | null][] {
  const { locality, organization, memberOf, sites } = provider;
  const nameOf = (number: string): string =>
    findProviderWith(number, reference)?.name ?? formatProviderNumber(number);
  return [
    ['Specialty', provider.specialty],
    ['Programs', provider.programs.join(', ')],
    ['Billing agent', provider.serviceCenter],
    ['Located in', locality && localityLabel(locality)],
    ['Organization', organization && ORGANIZATIONS[organization]],
    ['Belongs to', memberOf.map(nameOf).join(', ')],
    ['Pay-to address', inLines(provider.payToAddress)],
    ['Remittance address', inLines(provider.remittanceAddress)],
    ...sites.map((site, place): [string, string | null] => [`Site ${place + 1}`, inLines(site)]),
  ];
}
