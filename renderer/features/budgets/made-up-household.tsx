import { ITEM_TYPES, type Version } from '@shared/features/budget-templates';
import { DEPENDENT_CARE } from '@shared/features/budgets';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  ListField,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  useFormState,
  valueIn,
} from '../../components/form';
import { MonthsLeftFields, PlacingFields, QuestionFields } from './entry-fields';
import { typeChoices } from './fact-fields';

export const SOMEONE = { part: 'both', age: 40 };

function Item({ path, number }: { path: string; number: number }): ReactElement {
  const isCare = valueIn(useFormState().values, `${path}.type`) === DEPENDENT_CARE;
  return (
    <>
      <ChoiceField
        name={`${path}.type`}
        label={`Type ${number}`}
        choices={typeChoices(ITEM_TYPES)}
        share={1.5}
      />
      <MoneyField name={`${path}.amount`} label={`Amount ${number}`} />
      <OnlyIf is={isCare} field={`${path}.dependentAge`}>
        <NumberField name={`${path}.dependentAge`} label={`Dependent's age ${number}`} />
      </OnlyIf>
    </>
  );
}

/** BT-34: what a real case would hold. Headquarters has no cases. */
export function MadeUpHousehold({ version }: { version: Version }): ReactElement {
  return (
    <>
      <ListField name="trial.household" noun="person" title="Person" blank={SOMEONE}>
        {(path, number) => (
          <>
            <Row>
              <PlacingFields
                version={version}
                path={path}
                label={number === 1 ? 'Person 1 (client)' : `Person ${number}`}
                isClient={number === 1}
              />
              <NumberField name={`${path}.age`} label="Age" share={0.4} />
            </Row>
            <MonthsLeftFields version={version} path={path} />
            <ListField name={`${path}.items`} noun="income or expense" blank={{}}>
              {(item, place) => <Item path={item} number={place} />}
            </ListField>
          </>
        )}
      </ListField>
      <QuestionFields version={version} path="trial" />
    </>
  );
}
