import { publishCutoff, publishHoliday } from '@shared/features/office';
import { dayInWords, isDay } from '@shared/kernel/calendar';
import { PACKS, type PackId } from '@shared/kernel/packs';
import type { ReactElement } from 'react';
import { CommandForm, DateField, TextField } from '../../components/form';
import { useReference } from '../../components/session';

type Props = { action: string; pack: PackId; day: string; back: string };

/** `action` and `day` come from the address. */
export function CalendarForm({ action, pack, day, back }: Props): ReactElement {
  const common = { records: useReference(), back, submitLabel: 'Publish' };
  const initial = { pack, ...(isDay(day) && { day }) };
  const where = `It holds in every office that works a program of ${PACKS[pack].label}.`;
  if (action === 'cutoff') {
    return (
      <CommandForm
        {...common}
        title="Publish a cutoff"
        lead={`The last day of its month on which a change reaches next month's benefit. ${where}`}
        command={publishCutoff}
        initial={initial}
      >
        <DateField name="day" label="Cutoff day" />
        <TextField name="source" label="Where it is published" />
      </CommandForm>
    );
  }
  const isHoliday = action !== 'remove' || !isDay(day);
  return (
    <CommandForm
      {...common}
      title={isHoliday ? 'Add a holiday' : `Take away the holiday of ${dayInWords(day)}`}
      lead={where}
      command={publishHoliday}
      initial={{ ...initial, isHoliday }}
    >
      {isHoliday && <DateField name="day" label="Observed on" />}
      <TextField
        name="source"
        label="Why, and on whose word"
        hint="Such as: Christmas Eve, by the governor's proclamation."
      />
    </CommandForm>
  );
}
