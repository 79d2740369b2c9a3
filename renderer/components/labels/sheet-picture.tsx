import { Radio } from '@mantine/core';
import { type LabelStock, labelsPerSheet } from '@shared/letters/label-stock';
import { type KeyboardEvent, type ReactElement, useId } from 'react';
import classes from './sheet-picture.module.css';

type Props = { stock: LabelStock; first: number; onChange(first: number): void };

/** AM-31: the first free label of a sheet that is partly used. */
export function SheetPicture({ stock, first, onChange }: Props): ReactElement {
  const name = useId();
  const { columns } = stock;
  const places = Array.from({ length: labelsPerSheet(stock) }, (_, place) => place);

  /** Among radio buttons, up and down would move by one. On a sheet they move by a row. */
  function moveByRow(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step) return;
    event.preventDefault();
    const next = document.getElementsByName(name)[first + step];
    next?.focus();
    next?.click();
  }

  return (
    <Radio.Group label="First free label" description="For a sheet that is partly used.">
      <div className={classes.sheet} style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
        {places.map((place) => (
          <label key={place} className={classes.label} data-used={place < first || undefined}>
            <input
              type="radio"
              name={name}
              aria-label={`Label ${place + 1}: row ${Math.floor(place / columns) + 1}, column ${(place % columns) + 1}`}
              checked={place === first}
              onChange={() => onChange(place)}
              onKeyDown={moveByRow}
            />
            {place + 1}
          </label>
        ))}
      </div>
    </Radio.Group>
  );
}
