import {
  explanationsOf,
  LINES,
  type Line,
  signedAmount,
  type Worksheet,
  worksheetWords,
} from '@shared/features/patient-pay';
import { STANDARDS } from '@shared/kernel/standard-names';
import { isUnconfirmed } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import { useReference, useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import classes from './worksheet-table.module.css';

/** A line of nothing says nothing, unless the sum ends on it or it has a story. */
const isWorthShowing = ({ key, amount, entitled, how }: Line): boolean =>
  amount > 0 || Boolean(entitled) || how !== undefined || ['subtotal', 'total'].includes(LINES[key]);

export function WorksheetTable({ lines, worksheet }: { lines: Line[]; worksheet: Worksheet }): ReactElement {
  const say = worksheetWords(useReference(), useToday());
  const unconfirmed = new Set(worksheet.standards.filter(isUnconfirmed).map(({ name }) => name));
  return (
    <>
      <table className={classes.worksheet} aria-label="Worksheet">
        <tbody>
          {lines.filter(isWorthShowing).map((line) => (
            <tr key={line.key} data-part={LINES[line.key]}>
              <th scope="row">
                {say(line.key)} <RuleId rule={line.rule} />
                {explanationsOf(line, say).map((sentence) => (
                  <small key={sentence}>{sentence}</small>
                ))}
              </th>
              <td>{signedAmount(line)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {worksheet.provisional && (
        <Callout tone="caution">
          Provisional: a standard for this month is not on file, so an earlier one is used.{' '}
          <RuleId rule="POL-4" />
        </Callout>
      )}
      {[...unconfirmed].map((name) => (
        <Callout key={name} tone="plain">
          Unconfirmed figure: "{STANDARDS[name].label}" is known only from a secondary source.{' '}
          <RuleId rule="POL-4" />
        </Callout>
      ))}
    </>
  );
}
