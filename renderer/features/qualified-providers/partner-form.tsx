import {
  findRegionOf,
  PARTNER_TYPES,
  type Partner,
  publishPartner,
  Region,
  regionLabel,
  savePartner,
} from '@shared/features/qualified-providers';
import { type ReactElement, useState } from 'react';
import { v4 as randomId } from 'uuid';
import {
  AddressFields,
  CheckField,
  ChoiceField,
  CommandForm,
  choicesOf,
  editedFields,
  Row,
  TextField,
  useFormState,
} from '../../components/form';
import { useIsHeadquarters, useReference, useSession } from '../../components/session';

export const PARTNERS_PATH = '/settings/partners';

function TypeFields({ region }: { region: string | null }): ReactElement {
  const { values, change } = useFormState();
  return (
    <Row>
      <ChoiceField
        name="type"
        label="Type"
        choices={choicesOf(PARTNER_TYPES)}
        onChoose={(type) => change({ region: type === 'qualified-provider' ? region : null })}
      />
      {values.type === 'qualified-provider' && (
        <ChoiceField
          name="region"
          label="Region"
          choices={Region.options.map((value) => ({ value, label: regionLabel(value) }))}
        />
      )}
    </Row>
  );
}

export function PartnerForm({ partner }: { partner?: Partner }): ReactElement {
  const [reference, isHeadquarters] = [useReference(), useIsHeadquarters()];
  const [id] = useState(() => randomId());
  const region = findRegionOf(useSession().store.officeId, reference) ?? null;
  return (
    <CommandForm
      title={partner ? `Edit ${partner.name}` : isHeadquarters ? 'Publish a partner' : 'Add a partner'}
      lead={isHeadquarters ? 'Every office gets it at its next sync.' : undefined}
      command={isHeadquarters ? publishPartner : savePartner}
      records={reference}
      initial={partner ?? { id, type: 'qualified-provider', region, address: { state: 'LA' } }}
      toInput={({ number: _, ...values }, initial) => ({
        ...values,
        ...(partner && { fields: editedFields(values, initial).filter((name) => name !== 'number') }),
      })}
      back={PARTNERS_PATH}
    >
      {!partner && <TypeFields region={region} />}
      <Row>
        <TextField name="name" label="Name" share={2.2} />
        <TextField name="phone" label="Phone" isOptional />
      </Row>
      <AddressFields name="address" />
      {partner && (
        <CheckField
          name="active"
          label="In use"
          hint="One that is out of use stays on the applications that name it."
        />
      )}
    </CommandForm>
  );
}
