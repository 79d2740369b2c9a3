import { addStandard, publishStandard } from '@shared/features/office';
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  lastDayOf,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import { STANDARDS } from '@shared/kernel/standard-names';
import type { ReactElement, ReactNode } from 'react';
import {
  ChoiceField,
  CommandForm,
  choicesOf,
  DateField,
  MoneyField,
  NumberField,
  Row,
  TextField,
  type Values,
} from '../../components/form';
import { useReference, useSession, useToday } from '../../components/session';
import type { Series } from './standard-series';

type Props = { series: Series; back: string };

/** A yearly figure is followed by the next year's. One with no end is followed from next month on. */
function nextDays({ figures }: Series, today: Day): { begin: Day; end: Day | null } {
  const through = figures.find(({ replaced }) => replaced !== 'all')?.row.through;
  if (!through) return { begin: firstDayOf(monthAfter(today)), end: null };
  const begin = addDays(through, 1);
  return { begin, end: lastDayOf(addMonths(monthOf(begin), 11)) };
}

/** A choice is held as text, and a switch is kept as 1 or 0. */
const SWITCH: Record<string, number> = { on: 1, off: 0 };
const toInput = ({ value, ...rest }: Values): Values => ({
  ...rest,
  value: value === 'on' || value === 'off' ? SWITCH[value] : value,
});

function FigureFields({ series, mayBeOpen }: { series: Series; mayBeOpen?: boolean }): ReactElement {
  const { unit } = STANDARDS[series.name];
  const value = {
    money: <MoneyField name="value" label="Amount" />,
    percent: <NumberField name="value" label="Percent" inHundredths />,
    count: <NumberField name="value" label="Value" />,
    switch: <ChoiceField name="value" label="The rule is" choices={choicesOf({ on: 'On', off: 'Off' })} />,
  }[unit];
  return (
    <>
      <Row>
        {value}
        <DateField name="begin" label="From" />
        <DateField name="end" label="Through" kind={mayBeOpen ? 'end' : undefined} />
      </Row>
      <TextField name="source" label="Where it is published" />
    </>
  );
}

export function EnterStandardForm({ series, back }: Props): ReactElement {
  const { name, key, label } = series;
  return (
    <CommandForm
      title={`Enter a figure: ${label}`}
      lead="Enter only a figure that has been published. Amounts that it changes are then listed under Today."
      command={addStandard}
      records={useReference()}
      initial={{ officeId: useSession().store.officeId, name, key, ...nextDays(series, useToday()) }}
      toInput={toInput}
      back={back}
    >
      <FigureFields series={series} />
    </CommandForm>
  );
}

export function PublishStandardForm({ series, back, aside }: Props & { aside: ReactNode }): ReactElement {
  const { name, key, label } = series;
  const today = useToday();
  const isSwitch = STANDARDS[name].unit === 'switch';
  return (
    <CommandForm
      title={`Publish: ${label}`}
      lead="For its days, this replaces what is on file in every office. A month's patient pay goes by what is in force on its first day."
      command={publishStandard}
      records={useReference()}
      initial={{
        name,
        key,
        ...nextDays(series, today),
        ...(isSwitch && { value: series.figures[0]?.row.value ? 'off' : 'on' }),
      }}
      toInput={toInput}
      submitLabel="Publish"
      back={back}
      aside={() => aside}
    >
      <FigureFields series={series} mayBeOpen />
    </CommandForm>
  );
}
