// Payments besides the benefit: support, child support and SNAP replacements.
import { Text } from '@mantine/core';
import {
  decideFoodLoss,
  FOOD,
  type FoodLoss,
  foodLossKind,
  lossRulesOn,
  openLosses,
  payChildSupport,
  paySupport,
  refuseSupport,
  reportFoodLoss,
  supportLeft,
  supportLimitsOn,
} from '@shared/features/cash';
import { dayInWords, monthOf } from '@shared/kernel/calendar';
import { formName } from '@shared/kernel/forms';
import { formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, type ReactNode, useState } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  MoneyField,
  MonthField,
  OnlyIf,
  Row,
  TextField,
  useFormState,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { type CashForm, Frame, hasCash, programsOn } from './frame';

const WarrantField = (): ReactElement => (
  <OnlyIf is={useFormState().values.method === 'check'} field="warrant">
    <TextField name="warrant" label="Warrant number (optional)" />
  </OnlyIf>
);

function SupportForm(props: MemberProps): ReactElement {
  const [{ records }, today, standards] = [props, useToday(), useStandards()];
  const choices = supportLimitsOn(records, today)
    .filter(({ amount }) => amount > 0)
    .map((limit) => ({
      value: limit.name,
      label: `${limit.name}, ${formatMoney(supportLeft(limit, records, today, standards))} left this year`,
    }));
  return (
    <Frame
      {...props}
      title="Pay a work expense"
      lead="Pay the need that was verified. All activities share one limit for each expense."
      command={paySupport}
      initial={{ method: 'check', expense: choices.length === 1 ? choices[0]?.value : undefined }}
    >
      <Row>
        <ChoiceField name="expense" label="Expense" choices={choices} />
        <MoneyField name="amount" label="Amount" />
      </Row>
      <TextField name="activity" label="Work activity" />
      <Row>
        <ChoiceField name="method" label="Paid by" choices={choicesOf({ check: 'Check', ebt: 'EBT' })} />
        <WarrantField />
      </Row>
    </Frame>
  );
}

const RefuseForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Refuse a work expense"
    lead="The reason goes into a comment and the notice."
    command={refuseSupport}
  >
    <TextField name="expense" label="Expense" />
    <TextField name="detail" label="Reason" />
  </Frame>
);

const ChildSupportForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Record a child support payment"
    command={payChildSupport}
    initial={{ kind: 'incentive', month: monthOf(useToday()) }}
  >
    <Row>
      <ChoiceField
        name="kind"
        label="Kind"
        choices={choicesOf({ incentive: 'Incentive', 'pass-through': 'Pass-through' })}
      />
      <MonthField name="month" label="For" />
      <MoneyField name="amount" label="Amount" />
    </Row>
  </Frame>
);

function SignedField(): ReactElement {
  return (
    <DateField
      name="signed"
      label={`${formName('lost-snap-statement', useToday(), useStandards())} signed on`}
    />
  );
}

const waitingOf = ({ status, sign, signed, wait, rule }: FoodLoss): ReactNode =>
  status === 'open' && (
    <Text size="sm">
      It is decided later. {sign && !signed && `The client has until ${dayInWords(sign.due)} to sign. `}
      {wait && `The wait for the mail ends on ${dayInWords(wait.due)}. `}
      {rule.needsSupervisor && 'A supervisor decides.'}
    </Text>
  );

function LossForm(props: MemberProps): ReactElement {
  const today = useToday();
  const choices = lossRulesOn(props.records, today).map(({ name }) => ({ value: name, label: name }));
  return (
    <Frame
      {...props}
      title="Report a SNAP loss"
      command={reportFoodLoss}
      initial={{ month: monthOf(today), reported: today }}
      working={waitingOf}
    >
      <ChoiceField name="loss" label="What happened" choices={choices} />
      <Row>
        <MonthField name="month" label="Benefit month" />
        <MoneyField name="amount" label="Amount lost" />
      </Row>
      <Row>
        <DateField name="occurred" label="It happened on" />
        <DateField name="reported" label="Reported on" />
        <SignedField />
      </Row>
      <CheckField name="hasDisasterBenefits" label="The household gets disaster SNAP for this loss" />
    </Frame>
  );
}

function DecideLossForm(props: MemberProps): ReactElement | null {
  // It is no longer open once the form is saved.
  const [loss] = useState(() => openLosses(props.records)[0]);
  if (!loss) return null;
  return (
    <Frame
      {...props}
      title="Decide the SNAP loss"
      lead={foodLossKind.describe(loss, props.records)}
      command={decideFoodLoss}
      initial={{ id: loss.id, signed: loss.signed }}
    >
      {loss.sign && <SignedField />}
      <TextField name="denial" label="Reason to deny it, if there is one" />
    </Frame>
  );
}

export const PAYMENT_FORMS: CashForm[] = [
  { path: 'pay-support', label: 'Pay a work expense', Form: SupportForm, fits: hasCash },
  { path: 'refuse-support', label: 'Refuse a work expense', Form: RefuseForm, fits: hasCash },
  { path: 'child-support', label: 'Record a child support payment', Form: ChildSupportForm, fits: hasCash },
  {
    path: 'snap-loss',
    label: 'Report a SNAP loss',
    Form: LossForm,
    fits: (records: Records) => programsOn(records).includes(FOOD),
  },
  {
    path: 'decide-snap-loss',
    label: 'Decide the SNAP loss',
    Form: DecideLossForm,
    fits: (records) => openLosses(records).length > 0,
    resolves: ['CW-61'],
  },
];
