import { recordTransfers } from '@shared/features/patient-pay';
import {
  ASSET_KINDS,
  Exemption,
  isOnlyForTheHome,
  lengthSteps,
  type Step,
  TransferFacts,
  valuationsOf,
  valueSteps,
  valueTransfers,
} from '@shared/features/penalty';
import { attempt } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  ListField,
  MoneyField,
  OnlyIf,
  OptionalPart,
  Row,
  TextField,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { FormButton } from '../../components/links';
import type { MemberProps } from '../../components/screens';
import { useStandards } from '../../components/session';
import { PaidAlreadyField, PenaltyForm } from './penalty-form';
import { useWords } from './steps-table';

const NEW_TRANSFER = { kind: 'gift' };

function TransferFields({ name }: { name: string }): ReactElement {
  const say = useWords();
  const kind = valueIn(useFormState().values, `${name}.kind`);
  const isProperty = kind === 'property';
  const grounds = Exemption.options
    .filter((ground) => isProperty || !isOnlyForTheHome(ground))
    .map((value) => ({ value, label: `Exempt: ${say(`ground.${value}`)}` }));
  return (
    <>
      <Row>
        <DateField name={`${name}.day`} label="Transferred on" kind="past" />
        <TextField name={`${name}.what`} label="What, and to whom" share={2} />
      </Row>
      <Row>
        <ChoiceField name={`${name}.kind`} label="Kind" choices={choicesOf(ASSET_KINDS)} />
        <MoneyField name={`${name}.value`} label={isProperty ? 'Tax-assessed value' : 'Market value'} />
        <OnlyIf is={kind !== 'gift'} field={`${name}.received`}>
          <MoneyField
            name={`${name}.received`}
            label={isProperty ? 'Gross due to seller' : 'Received for it'}
          />
        </OnlyIf>
      </Row>
      <Row>
        <ChoiceField
          name={`${name}.exemption`}
          label="Exemption"
          none="Not exempt"
          choices={grounds}
          share={2}
        />
        <OnlyIf is={isProperty} field={`${name}.lien`}>
          <MoneyField name={`${name}.lien`} label="Lien the buyer took" />
        </OnlyIf>
      </Row>
    </>
  );
}

export function TransfersForm(props: MemberProps): ReactElement {
  const { records } = props;
  const [say, standards] = [useWords(), useStandards()];
  const earlier = valuationsOf(records);
  const last = earlier.at(-1);

  function stepsSoFar({ applied, firstApplied, transfers, hasPattern }: Values): Step[] {
    const facts = TransferFacts.safeParse({ applied, firstApplied, transfers, hasPattern }).data;
    const valued = facts && attempt(() => valueTransfers(facts, earlier, records, standards));
    return valued?.ok ? [...valueSteps(valued, say), ...lengthSteps(valued.total, valued, say)] : [];
  }

  return (
    <PenaltyForm
      {...props}
      title="Assets transferred"
      lead="Enter what the member or the spouse gave away, or sold for less than it was worth. The notice prints it."
      command={recordTransfers}
      initial={{ applied: last?.applied, firstApplied: last?.firstApplied, transfers: [NEW_TRANSFER] }}
      stepsSoFar={stepsSoFar}
    >
      <Row>
        <DateField name="applied" label="Applied for Medicaid on" kind="past" />
      </Row>
      <PaidAlreadyField records={records} />
      <ListField name="transfers" noun="transfer" title="Transfer" blank={NEW_TRANSFER}>
        {(name) => <TransferFields name={name} />}
      </ListField>
      <Fold
        title="Special cases"
        hint="Regular gifts, an earlier application, another first day, a spouse's penalty"
        fields={['hasPattern', 'firstApplied', 'start']}
      >
        <CheckField
          name="hasPattern"
          label="A pattern of gifts is proven for the three years before the application"
        />
        <Row>
          <DateField name="firstApplied" label="First applied while in care on" kind="past" />
        </Row>
        <OptionalPart name="start" label="A special rule sets the penalty's first day" blank={{}}>
          <Row>
            <DateField name="start.day" label="First day" />
            <TextField name="start.reason" label="Which rule" share={2} />
          </Row>
        </OptionalPart>
        <div>
          <FormButton memberId={props.memberId} form="take-over-penalty" />
        </div>
      </Fold>
    </PenaltyForm>
  );
}
