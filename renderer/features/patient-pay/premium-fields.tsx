import { Button } from '@mantine/core';
import { PREMIUM_KINDS } from '@shared/features/patient-pay';
import { firstDayOf, formatMonth } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { isUnconfirmed } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  isFilled,
  ListField,
  MoneyField,
  NumberField,
  Row,
  useFormState,
  valueIn,
} from '../../components/form';
import { useStandards } from '../../components/session';
import { monthOfForm } from './budget-values';

const KINDS = Object.entries(PREMIUM_KINDS).map(([value, { label }]) => ({ value, label }));

/** POL-25 deducts what is really paid, which may not be the published premium, so that is only offered. */
function PublishedPartB({ name }: { name: string }): ReactElement | null {
  const { values, today, change } = useFormState();
  const month = monthOfForm(values, today);
  const row = useStandards().find('medicare_part_b_premium', firstDayOf(month));
  if (!row || valueIn(values, `${name}.kind`) !== 'medicareB' || isFilled(values, `${name}.amount`))
    return null;
  return (
    <Button
      size="compact-sm"
      variant="outline"
      w="fit-content"
      onClick={({ currentTarget }) => {
        // The button is about to go, and the keyboard must not lose its place.
        currentTarget.closest('fieldset')?.querySelector('input')?.focus();
        change({ [`${name}.amount`]: row.value, [`${name}.months`]: 1 });
      }}
    >
      Use {formatMoney(row.value)}, as published for {formatMonth(month)}
      {isUnconfirmed(row) && ' (unconfirmed)'}
    </Button>
  );
}

/** POL-24 and POL-25 */
export function PremiumFields(): ReactElement {
  return (
    <ListField name="budget.premiums" noun="premium" title="Premium" blank={{ months: 1 }}>
      {(name) => (
        <>
          <Row>
            <ChoiceField name={`${name}.kind`} label="Kind" choices={KINDS} share={1.9} />
            <MoneyField name={`${name}.amount`} label="One payment" share={0.9} />
            <NumberField name={`${name}.months`} label="Months it covers" share={0.8} />
          </Row>
          <PublishedPartB name={name} />
        </>
      )}
    </ListField>
  );
}
