import {
  ADDRESS_TYPES,
  type Audience,
  LOCALITY_BASES,
  MANAGED_CARE,
  PIECES_FOR,
  type Pool,
  readableIn,
  STATUSES,
} from '@shared/features/mailings';
import { SEXES } from '@shared/features/members';
import { type ReactElement, useMemo } from 'react';
import {
  CheckField,
  type Choice,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  isFilled,
  ListField,
  ManyField,
  NumberField,
  Row,
  useFormState,
} from '../../components/form';
import { memberChoices, providerChoices } from './choices';

/** A criterion is shown only while something on file can match it, or while it is set. */
function Criterion({
  name,
  label,
  choices,
}: {
  name: string;
  label: string;
  choices: Choice[];
}): ReactElement | null {
  const { values, refusals } = useFormState();
  const isShown =
    choices.length > 0 || isFilled(values, name) || refusals.some(({ field }) => field === name);
  return isShown ? <ManyField name={name} label={label} choices={choices} none="Any" /> : null;
}

function StatusFields({ audience }: { audience: Audience }): ReactElement {
  const { values, change } = useFormState();
  return (
    <>
      <ChoiceField
        name="status"
        label="Status"
        choices={Object.entries(STATUSES).map(([value, labels]) => ({ value, label: labels[audience] }))}
        onChoose={(status) => status === 'active' && change({ from: null, through: null })}
      />
      {values.status !== 'active' && (
        <Row>
          <DateField name="from" label="From" />
          <DateField name="through" label="Through" />
        </Row>
      )}
    </>
  );
}

export function MemberCriteria({ pool }: { pool: Pool }): ReactElement {
  const { values, change } = useFormState();
  const choices = useMemo(() => memberChoices(pool), [pool]);
  const { managedCare, localityBasis, status, workerId } = readableIn(values);
  return (
    <>
      <Criterion name="aidCategories" label="Aid category" choices={choices.aidCategories} />
      <Criterion name="providerIds" label="In the care of" choices={choices.providerIds} />
      <Row>
        <Criterion name="localities" label="County or city" choices={choices.localities} />
        <Criterion name="zips" label="ZIP code" choices={choices.zips} />
      </Row>
      <Row>
        <NumberField name="ageFrom" label="Age from" />
        <NumberField name="ageTo" label="Age to" />
        <ChoiceField name="pieceFor" label="Pieces" share={2} choices={choicesOf(PIECES_FOR)} />
      </Row>
      <Fold
        title="More criteria"
        hint="Past eligibility, sex, worker, plans"
        fields={['sex', 'workerId', 'benefitPlans', 'managedCare']}
        isExpected={status !== 'active' || localityBasis !== 'office'}
      >
        <StatusFields audience="members" />
        <Row>
          <ChoiceField name="sex" label="Sex" none="Any" choices={choicesOf(SEXES)} />
          {(choices.workers.length > 0 || workerId) && (
            <ChoiceField name="workerId" label="Worker" none="Any" choices={choices.workers} />
          )}
        </Row>
        {(choices.hasResidences || localityBasis !== 'office') && (
          <ChoiceField
            name="localityBasis"
            label="Go by the county or city that"
            choices={choicesOf(LOCALITY_BASES)}
          />
        )}
        <Criterion name="benefitPlans" label="Benefit plan" choices={choices.benefitPlans} />
        {(choices.hasPlans || managedCare) && (
          <ChoiceField
            name="managedCare"
            label="Managed care"
            none="With or without"
            choices={Object.entries(MANAGED_CARE).map(([value, { label }]) => ({ value, label }))}
            onChoose={() => change({ mcos: [] })}
          />
        )}
        {managedCare && MANAGED_CARE[managedCare].mcos === 'listed' && (
          <ManyField name="mcos" label="MCOs" choices={choices.mcos} none="Type to search" />
        )}
      </Fold>
    </>
  );
}

export function ProviderCriteria({ pool }: { pool: Pool }): ReactElement {
  const { values, change } = useFormState();
  const choices = useMemo(() => providerChoices(pool), [pool]);
  const { addressType, organizationIds, status } = readableIn(values);
  return (
    <>
      <Criterion name="types" label="Type" choices={choices.types} />
      <Criterion name="specialties" label="Specialty" choices={choices.specialties} />
      <Row>
        <Criterion name="localities" label="County or city" choices={choices.localities} />
        <Criterion name="zips" label="ZIP code" choices={choices.zips} />
      </Row>
      <Fold
        title="More criteria"
        hint="Certain providers, past contracts, groups, other addresses"
        fields={['providerIds', 'programs', 'serviceCenters', 'organizationIds', 'pairs']}
        isExpected={status !== 'active' || addressType !== 'mailing'}
      >
        <StatusFields audience="providers" />
        <Criterion name="providerIds" label="Only these providers" choices={choices.providerIds} />
        <Criterion name="programs" label="Program" choices={choices.programs} />
        <Criterion name="serviceCenters" label="Billing agent" choices={choices.serviceCenters} />
        <Criterion name="organizationIds" label="Belongs to" choices={choices.organizationIds} />
        {organizationIds.length > 0 && (
          <CheckField name="includesOrganizations" label="Include the organization itself" />
        )}
        {(choices.specialties.length > 0 || isFilled(values, 'pairs')) && (
          <ListField name="pairs" noun="pair of a type and a specialty" blank={{}}>
            {(name, number) => (
              <>
                <ChoiceField name={`${name}.type`} label={`Type ${number}`} choices={choices.types} />
                <ChoiceField
                  name={`${name}.specialty`}
                  label={`With specialty ${number}`}
                  choices={choices.specialties}
                />
              </>
            )}
          </ListField>
        )}
        {(choices.hasOtherAddresses || addressType !== 'mailing') && (
          <Row>
            <ChoiceField
              name="addressType"
              label="Send to"
              choices={choicesOf(ADDRESS_TYPES)}
              onChoose={() => change({ site: null })}
            />
            {addressType === 'site' && <NumberField name="site" label="Only site number (optional)" />}
          </Row>
        )}
      </Fold>
    </>
  );
}
