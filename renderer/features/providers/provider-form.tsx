import { Stack } from '@mantine/core';
import { addProvider, PROVIDER_TYPES, providerKind, updateProvider } from '@shared/features/providers';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { ReactElement } from 'react';
import { Navigate, useParams, useSearchParams } from 'react-router';
import {
  AddressFields,
  BLANK_ADDRESS,
  CheckField,
  ChoiceField,
  CommandForm,
  choicesOf,
  DateField,
  editedFields,
  Fold,
  ListField,
  Row,
  Section,
  TextField,
} from '../../components/form';
import { HistoryList } from '../../components/history-list';
import { Panel } from '../../components/page';
import { useReference } from '../../components/session';

function ProviderFields({ isNew }: { isNew?: boolean }): ReactElement {
  return (
    <>
      <TextField name="name" label="Provider name" />
      <Row>
        {isNew && <TextField name="number" label="NPI or other provider ID" />}
        <ChoiceField name="type" label="Type" choices={choicesOf(PROVIDER_TYPES)} />
        <TextField name="phone" label="Phone (optional)" isOptional />
      </Row>
      <Section title="Address for billing letters">
        <AddressFields name="address" />
      </Section>
      <Fold
        title="Contract and other IDs"
        fields={['contractBegin', 'contractEnd', 'isStateFacility', 'otherNumbers']}
      >
        <Row>
          <DateField name="contractBegin" label="Contract from" />
          <DateField name="contractEnd" label="Contract through" kind="end" />
        </Row>
        <CheckField name="isStateFacility" label="A state facility" />
        <ListField name="otherNumbers" noun="other ID" blank="">
          {(name, number) => <TextField name={name} label={`Other ID ${number}`} />}
        </ListField>
      </Fold>
      {!isNew && (
        <CheckField
          name="active"
          label="Active"
          hint="An inactive provider cannot be given new patient pay."
        />
      )}
    </>
  );
}

/** A form that sent the worker here to add a provider is named in `back`, and gets the worker back. */
export function AddProviderPage(): ReactElement {
  const back = useSearchParams()[0].get('back') ?? '/providers';
  return (
    <CommandForm
      title="Add a provider"
      headingOrder={1}
      command={addProvider}
      records={useReference()}
      initial={{ address: BLANK_ADDRESS }}
      submitLabel="Add provider"
      back={back}
      next={({ subject: id }) => (back === '/providers' ? back : `${back}?provider=${id}`)}
    >
      <ProviderFields isNew />
    </CommandForm>
  );
}

export function ProviderPage(): ReactElement {
  const reference = useReference();
  const provider = reference.find(providerKind, useParams().providerId ?? '');
  if (!provider) return <Navigate to="/providers" replace />;
  return (
    <Stack gap="sm" maw="52rem">
      <CommandForm
        key={provider.id}
        title={provider.name}
        lead={`On file as ${formatProviderNumber(provider.number)}`}
        headingOrder={1}
        command={updateProvider}
        records={reference}
        initial={provider}
        toInput={(values, initial) => ({ ...values, fields: editedFields(values, initial) })}
        back="/providers"
      >
        <ProviderFields />
      </CommandForm>
      <Panel title="History">
        <HistoryList subject={provider.id} records={reference} />
      </Panel>
    </Stack>
  );
}
