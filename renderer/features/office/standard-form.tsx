import {
  addStandard,
  daysOf,
  daysToFill,
  isYearly,
  publishStandard,
  shortfallsOf,
} from '@shared/features/office';
import { addDays, type Day, firstDayOf, latest, monthAfter, monthOf } from '@shared/kernel/calendar';
import { isDeadline } from '@shared/kernel/deadline-rules';
import { onward, type Period } from '@shared/kernel/period';
import { definitionOf, STANDARDS, type StandardName } from '@shared/kernel/standard-names';
import { isUnconfirmed, type Standards } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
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
import {
  useIsHeadquarters,
  useReference,
  useSession,
  useStandards,
  useToday,
} from '../../components/session';
import { SeriesFigures } from './series-figures';
import type { Series } from './standard-series';

export const ENTER_ONLY_PUBLISHED =
  'Enter only a figure that has been published. Amounts that it changes are then listed under Today.';

/** A choice is held as text, and a switch is kept as 1 or 0. */
const SWITCH: Record<string, number> = { on: 1, off: 0 };
export const figureToInput = ({ value, ...rest }: Values): Values => ({
  ...rest,
  value: value === 'on' || value === 'off' ? SWITCH[value] : value,
});

/** The field that suits the standard's unit. `field` is where the form holds the value. */
export function ValueField({ name, field = 'value' }: { name: StandardName; field?: string }): ReactElement {
  return {
    money: <MoneyField name={field} label="Amount" />,
    percent: <NumberField name={field} label="Percent" inHundredths />,
    count: <NumberField name={field} label="Value" />,
    switch: <ChoiceField name={field} label="The rule is" choices={choicesOf({ on: 'On', off: 'Off' })} />,
  }[STANDARDS[name].unit];
}

export function FigureFields({ name, mayBeOpen }: { name: StandardName; mayBeOpen?: boolean }): ReactElement {
  return (
    <>
      <Row>
        <ValueField name={name} />
        <DateField name="begin" label="From" />
        <DateField name="end" label="Through" kind={mayBeOpen ? 'end' : undefined} />
      </Row>
      <TextField
        name="source"
        label="Where it is published"
        hint="The manual section, bulletin or web page, so that an auditor can find it."
      />
    </>
  );
}

/** What is missing comes first, then what headquarters could confirm, and then the figure after the last. */
function nextDays(series: Series, standards: Standards, today: Day, mayReplace: boolean): Period {
  const { name, key, figures } = series;
  const yearAround = (day: Day): Period => daysToFill({ name, key, day }, standards);
  const shortfall = shortfallsOf(standards, today).find((each) => each.name === name && each.key === key);
  if (shortfall) return yearAround(latest(shortfall.begin, firstDayOf(monthOf(today))));
  const last = figures.find(({ replaced }) => replaced !== 'all')?.row;
  if (last && mayReplace && isUnconfirmed(last)) return daysOf(last);
  if (last?.through) return yearAround(addDays(last.through, 1));
  return onward(firstDayOf(monthAfter(today)));
}

function whenItApplies(name: StandardName): string {
  if (isDeadline(name)) return 'A deadline goes by the version in force on its trigger.';
  return definitionOf(name).pack === undefined
    ? "A month's patient pay goes by what is in force on its first day."
    : '';
}

type Props = { series: Series; all: Series[]; back: string };

/** An office enters a figure, and headquarters publishes one. */
export function StandardForm({ series, all, back }: Props): ReactElement {
  const { name, key, label } = series;
  const [standards, today, { store }] = [useStandards(), useToday(), useSession()];
  const isHeadquarters = useIsHeadquarters();
  const days = nextDays(series, standards, today, isHeadquarters);
  const keys = all.filter((each) => each.name === name);
  // The keys of one year come from one table, so they share a source and follow each other.
  const source = keys
    .flatMap(({ figures }) => figures)
    .find(({ row, origin }) => origin !== 'shipped' && row.key !== key && row.effective === days.begin)
    ?.row.source;
  const following = keys.find(
    (each) => each !== series && isYearly(name) && !standards.find(name, days.begin, each.key),
  );
  const initial = {
    name,
    key,
    ...days,
    ...(source && { source }),
    ...(STANDARDS[name].unit === 'switch' && { value: series.figures[0]?.row.value ? 'off' : 'on' }),
  };
  const own = isHeadquarters
    ? {
        title: `Publish: ${label}`,
        lead: `For its days, this replaces what is on file in every office. ${whenItApplies(name)}`,
        command: publishStandard,
        initial,
        submitLabel: 'Publish',
      }
    : {
        title: `Enter a figure: ${label}`,
        lead: ENTER_ONLY_PUBLISHED,
        command: addStandard,
        initial: { ...initial, officeId: store.officeId },
      };
  return (
    <CommandForm
      {...own}
      records={useReference()}
      toInput={figureToInput}
      back={back}
      next={() => (following ? `${back}/${following.id}` : back)}
      aside={() => <SeriesFigures series={series} />}
    >
      <FigureFields name={name} mayBeOpen={isHeadquarters && !isYearly(name)} />
    </CommandForm>
  );
}
