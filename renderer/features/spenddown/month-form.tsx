import { staysOf } from '@shared/features/level-of-care';
import {
  careTotal,
  decidableMonths,
  decideMonth,
  findFactsFor,
  findSpenddown,
  openMonths,
  overdueMonths,
  PATTERNS,
  spanInWords,
  spenddownKind,
  unmetBefore,
  Visits,
  visitsIn,
} from '@shared/features/spenddown';
import { addMonths, firstDayOf, formatMonth, latest, type Month, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { common, touchesMonth, wholeMonth } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  DateField,
  Fold,
  ListField,
  MoneyField,
  NumberField,
  Row,
  Section,
  textOf,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { BudgetFields, budgetToStartFrom, budgetValues, ChoicesMade } from '../patient-pay';
import { ProviderField } from '../providers';
import { CategoryField, findCategory, ServiceFields } from './common-fields';
import { Consequences } from './consequences';

const RATE_LABELS: Record<string, string> = {
  NF: 'Private rate a day',
  CBC: 'Private rate an hour',
  PACE: 'Private rate for the month',
};
const RATE_HINTS: Record<string, string> = {
  NF: 'The days come from the level of care.',
  CBC: "The month's hours come from the days below.",
};
/** These bring out the budget's fields for a spenddown, a lump sum among them (POL-46). */
const CLOSED_MONTH = { medicallyNeedy: true, isClosedMonth: true };
const DAYS = Object.entries(PATTERNS).map(([value, { label }]) => ({ value, label }));

const listIn = (values: Values, name: string): unknown[] => {
  const list = valueIn(values, name);
  return Array.isArray(list) ? list : [];
};

/** A run of visits over all of the month's days in care. */
const blankVisits = (month: Month, records: Records): Values => ({
  ...common(staysOf(records), [wholeMonth(month)])[0],
  pattern: 'daily',
});

function startingValues(month: Month, records: Records): Values {
  const facts = findFactsFor(month, records);
  const stays = staysOf(records).filter((each) => touchesMonth(each, month));
  if (facts && stays.some(({ setting }) => setting === facts.budget.setting)) {
    const { budget, provisional, endHomeMaintenance, ...rest } = facts;
    const choices = {
      ...(provisional && { provisional }),
      ...(endHomeMaintenance && { endHomeMaintenance }),
    };
    return { ...rest, ...choices, budget: { ...budgetValues(budget), ...CLOSED_MONTH } };
  }
  const budget = budgetToStartFrom(records, latest(firstDayOf(month), stays[0]?.begin ?? ''));
  return {
    month,
    aidCategory: facts?.aidCategory ?? findCategory(records),
    budget: { ...budget, hoursOfCare: undefined, ...CLOSED_MONTH },
    visits: [blankVisits(month, records)],
    premiumDates: [],
  };
}

/** What is not on screen is not saved: visits outside a waiver, and the days of premiums that were removed. */
function toInput(values: Values, records: Records): Values {
  const dates = listIn(values, 'premiumDates');
  return {
    ...values,
    visits: valueIn(values, 'budget.setting') === 'CBC' ? values.visits : [],
    unpaidCare: unmetBefore(textOf(values.month), records).map(({ month }, place) => ({
      month,
      amount: valueIn(values, `unpaidCare.${place}.amount`) ?? 0,
    })),
    premiumDates: listIn(values, 'budget.premiums').map((_, place) => dates[place] ?? null),
  };
}

function MonthField({ months, records }: { months: Month[]; records: Records }): ReactElement {
  const { values, change } = useFormState();
  const moved = (month: Month): unknown[] =>
    listIn(values, 'visits').map((run) => {
      const read = Visits.safeParse(run);
      return read.success ? visitsIn(month, read.data) : blankVisits(month, records);
    });
  return (
    <ChoiceField
      name="month"
      label="Month"
      choices={months.map((value) => ({ value, label: formatMonth(value) }))}
      onChoose={(month) => month && change({ visits: moved(month) })}
    />
  );
}

function PremiumDates(): ReactElement | null {
  const premiums = listIn(useFormState().values, 'budget.premiums');
  if (premiums.length === 0) return null;
  return (
    <Fold
      title="When the premiums are paid"
      hint="The 1st, unless you say otherwise"
      fields={[...premiums.keys()].map((place) => `premiumDates.${place}`)}
    >
      <Row>
        {[...premiums.keys()].map((place) => (
          <NumberField
            key={place}
            name={`premiumDates.${place}`}
            label={`Premium ${place + 1}, day of the month`}
          />
        ))}
      </Row>
    </Fold>
  );
}

function UnpaidCare({ records }: { records: Records }): ReactElement | null {
  const unmet = unmetBefore(textOf(useFormState().values.month), records);
  if (unmet.length === 0) return null;
  return (
    <Section title="Earlier care that was not covered">
      {[...unmet.entries()].map(([place, decision]) => (
        <MoneyField
          key={decision.id}
          name={`unpaidCare.${place}.amount`}
          label={`Still owed for ${spanInWords(decision)}`}
          hint={`It came to ${formatMoney(careTotal(decision))}. What is unpaid becomes an old bill.`}
        />
      ))}
    </Section>
  );
}

function CareFields({ records }: { records: Records }): ReactElement {
  const { values, today } = useFormState();
  const setting = textOf(valueIn(values, 'budget.setting'));
  return (
    <Section title="Care given">
      <Row>
        <MoneyField
          name="privateRate"
          label={RATE_LABELS[setting] ?? 'Private rate'}
          hint={RATE_HINTS[setting]}
        />
      </Row>
      {setting === 'CBC' && (
        <ListField
          name="visits"
          noun="run of days"
          blank={blankVisits(textOf(values.month) || monthOf(today), records)}
        >
          {(name, number) => (
            <>
              <DateField name={`${name}.begin`} label={`From ${number}`} kind="past" />
              <DateField name={`${name}.end`} label={`Through ${number}`} kind="past" />
              <ChoiceField name={`${name}.pattern`} label={`Days ${number}`} choices={DAYS} />
              <NumberField name={`${name}.hours`} label={`Hours a day ${number}`} share={0.6} />
            </>
          )}
        </ListField>
      )}
    </Section>
  );
}

/** POL-35. With a `recordId`, it makes that decision again. */
export function MonthForm({ memberId, records, recordId }: MemberProps): ReactElement {
  const outlook = { month: monthOf(useToday()), standards: useStandards() };
  const earlier = recordId ? records.find(spenddownKind, recordId) : undefined;
  const undecided = decidableMonths(records, outlook).filter((month) => !findSpenddown(records, month));
  const month =
    earlier?.month ??
    overdueMonths(records, outlook)[0] ??
    openMonths(records, outlook)[0] ??
    undecided.at(-1) ??
    addMonths(outlook.month, -1);
  return (
    <CommandForm
      title={earlier ? 'Decide the spenddown again' : 'Decide a spenddown'}
      lead="For a medically needy member, once the month has ended."
      command={decideMonth}
      records={records}
      initial={{ ...startingValues(month, records), memberId }}
      toInput={(values) => toInput(values, records)}
      back={memberPath(memberId, 'spenddown')}
      aside={(outcome) => <Consequences outcome={outcome} records={records} />}
      submitLabel="Save the decision"
    >
      <Row>
        <MonthField months={earlier || undecided.length === 0 ? [month] : undecided} records={records} />
        <CategoryField />
      </Row>
      <BudgetFields records={records} takesBills />
      <CareFields records={records} />
      <PremiumDates />
      <UnpaidCare records={records} />
      <ServiceFields title="Services that Medicaid covers" hint="They count here, but not for patient pay" />
      <Fold title="Provider and later months" fields={['providerId', 'isLast']}>
        <ProviderField
          name="providerId"
          label="Pay another provider"
          placeholder="As the level of care says"
        />
        <CheckField name="isLast" label="The member has withdrawn, so no later month needs deciding" />
      </Fold>
      <ChoicesMade />
    </CommandForm>
  );
}
