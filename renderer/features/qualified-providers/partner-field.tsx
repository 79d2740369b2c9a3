import {
  findPartner,
  findRegionOf,
  PARTNER_TYPES,
  type PartnerType,
  partnersOf,
} from '@shared/features/qualified-providers';
import type { ReactElement } from 'react';
import { ChoiceField, textOf, useFormState, valueIn } from '../../components/form';
import { useOffice, useReference } from '../../components/session';

type Props = { name: string; type: PartnerType; label?: string; none?: string };

/** AN-46: those of the office's own region, and the one that is chosen already. */
export function PartnerField({ type, label = PARTNER_TYPES[type], ...props }: Props): ReactElement {
  const [reference, { values }] = [useReference(), useFormState()];
  const region = findRegionOf(useOffice().id, reference);
  const chosen = findPartner(textOf(valueIn(values, props.name)), reference);
  const near = partnersOf(type, reference).filter((each) => !region || (each.region ?? region) === region);
  const partners = chosen && !near.some(({ id }) => id === chosen.id) ? [chosen, ...near] : near;
  return (
    <ChoiceField
      {...props}
      label={label}
      hint={
        partners.length === 0
          ? 'None is on file for this office. Add one under Settings, Partners.'
          : undefined
      }
      choices={partners.map(({ id, name, address }) => ({ value: id, label: `${name}, ${address.city}` }))}
    />
  );
}
