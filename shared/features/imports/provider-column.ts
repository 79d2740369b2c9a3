import { column, type ImportColumn } from '@shared/imports';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { providerNumberCell } from '@shared/tables';
import { providerKind } from '../providers';

/** With hyphens, so that no spreadsheet takes it for a number and drops its zeros. */
export const writtenProviderNumber = (number: string): string =>
  formatProviderNumber(number).replace(/^(\d{3})(\d{6})$/, '$1-$2');

export const PROVIDER_ID: ImportColumn<string> = column(
  { parse: providerNumberCell, write: (number) => number && writtenProviderNumber(number) },
  'Provider ID',
  'NPI',
  'Provider',
  'Provider number',
  'Provider NPI',
  'NPI/API',
);

export const providerNumberOf = (records: RecordReader, id: string | null): string | null =>
  (id && records.find(providerKind, id)?.number) ?? null;
