import { ActionIcon, Popover, TextInput, type TextInputProps } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import { formatDay, formatMonth, isDay } from '@shared/kernel/calendar';
import { groupedMoney, parseMoney } from '@shared/kernel/money';
import { parseDay, parseEnd, parseMonth } from '@shared/kernel/parse-day';
import type { Parsed } from '@shared/kernel/parsed';
import { INPUT_RULE } from '@shared/kernel/refusal';
import { IconCalendar } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { FieldFrame, type FieldProps, inputProps } from './field-frame';
import { useField, useFormState } from './form-state';

type ParsedProps = FieldProps & {
  parse(text: string): Parsed<unknown>;
  /** Undefined for anything but a value that `parse` gives. */
  format(value: unknown): string | undefined;
  look: TextInputProps;
};

/** Shows what is typed while the worker is in it, and the value in its usual form afterwards. */
export function ParsedField({ parse, format, look, ...props }: ParsedProps): ReactElement {
  const field = useField(props.name);
  const [typing, setTyping] = useState<{ text: string; value: unknown }>();
  const unread =
    typeof field.value === 'string' && format(field.value) === undefined ? parse(field.value) : undefined;
  const refusal =
    field.refusal && unread?.ok === false ? { rule: INPUT_RULE, message: unread.message } : field.refusal;
  const settled = format(field.value) ?? (typeof field.value === 'string' ? field.value : '');
  return (
    <FieldFrame field={field} share={props.share} isShort>
      <TextInput
        {...look}
        {...inputProps(props, { ...field, refusal })}
        value={typing && typing.value === field.value ? typing.text : settled}
        onChange={({ currentTarget: { value: text } }) => {
          const parsed = text.trim() ? parse(text) : ({ ok: true, value: undefined } as const);
          const value = parsed.ok ? parsed.value : text;
          setTyping({ text, value });
          field.set(value);
        }}
        onBlur={() => {
          setTyping(undefined);
          field.leave();
        }}
      />
    </FieldFrame>
  );
}

const FIGURES: TextInputProps = { inputMode: 'decimal', styles: { input: { textAlign: 'right' } } };

export function MoneyField({ placeholder, ...props }: FieldProps & { placeholder?: string }): ReactElement {
  const format = (value: unknown): string | undefined =>
    typeof value === 'number' ? groupedMoney(value) : undefined;
  const look = { ...FIGURES, placeholder, leftSection: '$', leftSectionPointerEvents: 'none' } as const;
  return <ParsedField {...props} parse={parseMoney} format={format} look={look} />;
}

/** `inHundredths` holds 4.5 as 450, as percentages are held. */
export function NumberField({
  inHundredths,
  ...props
}: FieldProps & { inHundredths?: boolean }): ReactElement {
  const scale = inHundredths ? 100 : 1;
  const parse = (text: string): Parsed<number> => {
    const parsed = parseMoney(text.replace(/%\s*$/, ''));
    return parsed.ok
      ? { ok: true, value: (parsed.value * scale) / 100 }
      : { ok: false, message: 'Write a number like 20 or 4.5.' };
  };
  const format = (value: unknown): string | undefined =>
    typeof value === 'number' ? String(value / scale) : undefined;
  return <ParsedField {...props} parse={parse} format={format} look={FIGURES} />;
}

const CALENDAR_LABELS = {
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
  previousDecade: 'Previous decade',
  nextDecade: 'Next decade',
};

function CalendarButton({ name }: { name: string }): ReactElement {
  const { today } = useFormState();
  const { value, set } = useField(name);
  const [isOpen, setOpen] = useState(false);
  const day = typeof value === 'string' && isDay(value) ? value : null;
  return (
    <Popover opened={isOpen} onChange={setOpen} position="bottom-end" trapFocus returnFocus>
      <Popover.Target>
        {/* Typing is the keyboard's way, so Tab goes straight to the next field. */}
        <ActionIcon
          variant="subtle"
          color="gray"
          tabIndex={-1}
          aria-label="Calendar"
          onClick={() => setOpen(!isOpen)}
        >
          <IconCalendar size={16} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown>
        <DatePicker
          firstDayOfWeek={0}
          weekendDays={[]}
          hideOutsideDates
          ariaLabels={CALENDAR_LABELS}
          defaultDate={day ?? today}
          value={day}
          onChange={(picked) => {
            set(picked ?? undefined);
            setOpen(false);
          }}
        />
      </Popover.Dropdown>
    </Popover>
  );
}

/** An `end` may be left open. A `past` date reads a two-digit year as one that has been. */
export function DateField({ kind, ...props }: FieldProps & { kind?: 'end' | 'past' }): ReactElement {
  const { today } = useFormState();
  const parse = (text: string): Parsed<unknown> =>
    kind === 'end' ? parseEnd(text, today) : parseDay(text, today, { past: kind === 'past' });
  const format = (value: unknown): string | undefined =>
    typeof value === 'string' && isDay(value) ? formatDay(value) : undefined;
  const look = {
    placeholder: kind === 'end' ? 'Ongoing' : 'MM/DD/YYYY',
    rightSection: <CalendarButton name={props.name} />,
  };
  return <ParsedField {...props} parse={parse} format={format} look={look} />;
}

export function MonthField(props: FieldProps): ReactElement {
  const { today } = useFormState();
  const format = (value: unknown): string | undefined =>
    typeof value === 'string' && isDay(`${value}-01`) ? formatMonth(value) : undefined;
  const parse = (text: string): Parsed<unknown> => parseMonth(text, today);
  return <ParsedField {...props} parse={parse} format={format} look={{ placeholder: 'MM/YYYY' }} />;
}
