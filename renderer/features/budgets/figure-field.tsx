import { figureText } from '@shared/features/budgets';
import { parseMoney } from '@shared/kernel/money';
import type { Parsed } from '@shared/kernel/parsed';
import type { ReactElement } from 'react';
import { type FieldProps, ParsedField } from '../../components/form';
import classes from './sheet.module.css';

function parse(text: string): Parsed<number> {
  const digits = text.trim().replace(/^[-−]/, '');
  const parsed = parseMoney(digits);
  if (!parsed.ok || digits === text.trim()) return parsed;
  return { ok: true, value: 0 - parsed.value };
}

const format = (value: unknown): string | undefined =>
  typeof value === 'number' ? figureText(value) : undefined;

/** A figure of a budget, which may be days or below zero. In a line's row, the row shows the label. */
export function FigureField({
  isInRow,
  placeholder,
  ...props
}: FieldProps & { isInRow?: boolean; placeholder?: string }): ReactElement {
  const classNames = { input: classes.typed, ...(isInRow && { label: classes.unseen }) };
  return (
    <ParsedField
      {...props}
      parse={parse}
      format={format}
      look={{ classNames, placeholder, inputMode: 'decimal' }}
    />
  );
}
