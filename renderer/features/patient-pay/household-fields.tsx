import { HOME_GROUNDS, type Household, RELATIONS } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  Fold,
  isFilled,
  ListField,
  LocalityField,
  MoneyField,
  OnlyIf,
  OptionalPart,
  Row,
  useFormState,
  valueIn,
} from '../../components/form';
import { inBudget } from './budget-values';
import { SpouseFields } from './spouse-fields';

/** POL-20 and POL-21 */
function Relatives(): ReactElement {
  const { values } = useFormState();
  return (
    <ListField name="budget.family" noun="dependent relative" title="Relative" blank={{}}>
      {(name) => (
        <>
          <Row>
            <ChoiceField
              name={`${name}.relation`}
              label="Relation"
              choices={choicesOf(RELATIONS)}
              share={2}
            />
            <MoneyField name={`${name}.income`} label="Gross income a month" />
          </Row>
          <Row>
            <OnlyIf
              is={(valueIn(values, `${name}.relation`) ?? 'minorChild') !== 'minorChild'}
              field={`${name}.isTaxDependent`}
            >
              <CheckField name={`${name}.isTaxDependent`} label="Can be claimed as a tax dependent" />
            </OnlyIf>
            <CheckField name={`${name}.livesElsewhere`} label="Does not live with the spouse" />
            <CheckField name={`${name}.hasDeclined`} label="Has declined the allowance" />
          </Row>
        </>
      )}
    </ListField>
  );
}

/** POL-22 */
function ChildHomes({ locality }: Pick<Household, 'locality'>): ReactElement {
  return (
    <ListField
      name="budget.childHomes"
      noun="home of children under 21"
      title="Children's home"
      blank={{ locality, children: [{}] }}
    >
      {(name) => (
        <>
          <LocalityField
            states={['VA']}
            name={`${name}.locality`}
            label="County or city"
            hint="Leave empty for a home outside Virginia."
          />
          <ListField name={`${name}.children`} noun="child" blank={{}}>
            {(child, number) => (
              <MoneyField name={`${child}.income`} label={`Child ${number}, gross income a month`} />
            )}
          </ListField>
          <CheckField name={`${name}.isWithheld`} label="The money is not handed over, or is declined" />
        </>
      )}
    </ListField>
  );
}

/** POL-29 and POL-30 */
function KeptHome(): ReactElement {
  const { values } = useFormState();
  const isKept = isFilled(values, 'budget.keepsHome');
  return (
    <>
      <ChoiceField
        name="budget.keepsHome"
        label="Why the member keeps a home"
        none="No home maintenance"
        hint={
          isKept &&
          'The amount and its last month are worked out. Of two spouses in facilities, only one may have it.'
        }
        choices={choicesOf(HOME_GROUNDS)}
      />
      {isFilled(values, 'budget.spouse') && (
        <OnlyIf is={isKept} field="budget.spouse.livesElsewhere">
          <CheckField name="budget.spouse.livesElsewhere" label="The spouse does not live in that home" />
        </OnlyIf>
      )}
    </>
  );
}

/** Facts that no longer apply stay in sight until the worker removes them, and the worksheet says why they do not count. */
export function HouseholdFields({ household }: { household: Household }): ReactElement {
  const { values } = useFormState();
  const has = (name: string): boolean => isFilled(values, `budget.${name}`);
  const hasSpouse =
    household.hasSpouse || has('spouse') || Boolean(valueIn(values, 'budget.spousalAllowance'));
  return (
    <Fold
      title="Spouse, family and home"
      hint={household.hasSpouse ? 'A spouse is on file' : undefined}
      fields={inBudget('spouse', 'family', 'childHomes', 'keepsHome')}
      isExpected={household.hasSpouse}
    >
      <OptionalPart name="budget.spouse" label="Work out an allowance for a spouse at home" blank={{}}>
        <SpouseFields />
      </OptionalPart>
      {(hasSpouse || has('family')) && <Relatives />}
      {(!hasSpouse || has('childHomes')) && <ChildHomes locality={household.locality} />}
      {(valueIn(values, 'budget.setting') === 'NF' || has('keepsHome')) && <KeptHome />}
    </Fold>
  );
}
