import { ORDER_GROUNDS, type Spouse } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  Fold,
  isFilled,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  useFormState,
} from '../../components/form';

const of = (name: keyof Spouse): string => `budget.spouse.${name}`;

/** POL-15 to POL-19 */
export function SpouseFields(): ReactElement {
  const { values } = useFormState();
  return (
    <>
      <Row>
        <MoneyField name={of('income')} label="Spouse's gross income" hint="Monthly, like all of these." />
        <MoneyField name={of('rent')} label="Rent" />
        <MoneyField name={of('mortgage')} label="Mortgage" />
      </Row>
      <Row>
        <MoneyField name={of('taxes')} label="Property taxes" />
        <MoneyField name={of('insurance')} label="Home insurance" />
        <MoneyField name={of('condominiumFee')} label="Condominium fee" />
      </Row>
      <CheckField
        name={of('paysUtilities')}
        label="The spouse pays for utilities, apart from the rent or fee"
      />
      <OnlyIf is={isFilled(values, of('paysUtilities'))} field={of('householdSize')}>
        <NumberField
          name={of('householdSize')}
          label="People in that home"
          hint="Leave empty for a spouse who lives alone."
        />
      </OnlyIf>
      <Fold
        title="Orders, or less handed over"
        fields={[of('handedOver'), of('hearingNeed'), of('courtOrder')]}
      >
        <Row>
          <MoneyField name={of('handedOver')} label="Really handed over" placeholder="All of it" />
          <MoneyField name={of('hearingNeed')} label="Need set at a hearing" />
          <MoneyField name={of('courtOrder')} label="Court-ordered support" />
        </Row>
        <OnlyIf is={isFilled(values, of('courtOrder'))} field={of('orderGround')}>
          <ChoiceField
            name={of('orderGround')}
            label="Why the order applies"
            none="It does not apply yet"
            choices={choicesOf(ORDER_GROUNDS)}
          />
        </OnlyIf>
      </Fold>
    </>
  );
}
