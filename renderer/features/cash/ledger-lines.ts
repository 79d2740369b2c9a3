import {
  ENTRY_KINDS,
  type Entry,
  entriesOf,
  FITS,
  ISSUANCE_KINDS,
  type Issuance,
  issuancesOf,
  STATUSES,
} from '@shared/features/cash';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Tone } from '../../components/tone';

export type Line = Issuance | Entry;

export const isIssuance = (line: Line): line is Issuance => 'method' in line;

/** Oldest first. */
export const linesOf = (records: RecordReader): Line[] =>
  [...issuancesOf(records), ...entriesOf(records)].sort(
    (a, b) => a.day.localeCompare(b.day) || a.id.localeCompare(b.id),
  );

export const titleOf = (line: Line): string =>
  isIssuance(line) ? ISSUANCE_KINDS[line.kind] : ENTRY_KINDS[line.kind];

export function detailOf(line: Line): string {
  if (!isIssuance(line)) return '';
  const { expense, note, offset, reasonCode } = line;
  return [
    expense,
    note,
    offset > 0 && `${formatMoney(offset)} kept for the claim`,
    reasonCode && `reason ${reasonCode}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Nothing for a payment that went as it should. */
export function findTrouble(issuance: Issuance): [Tone, string] | undefined {
  if (FITS.lost(issuance)) return ['caution', 'Reported lost'];
  const { status } = issuance;
  return status === 'issued' ? undefined : [FITS.unpaid(issuance) ? 'problem' : 'plain', STATUSES[status]];
}
