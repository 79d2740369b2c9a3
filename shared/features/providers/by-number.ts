import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { numbersOf, type Provider, providerKind } from './provider';

/** The list of providers is the same object until one of them changes. */
const indexes = new WeakMap<readonly Provider[], Map<string, Provider>>();

/** ID-13: by any of its IDs. */
export function findProviderWith(number: string, records: RecordReader): Provider | undefined {
  const all = records.all(providerKind);
  const index =
    indexes.get(all) ??
    new Map(all.flatMap((provider) => numbersOf(provider).map((each) => [each, provider])));
  indexes.set(all, index);
  return index.get(number);
}

/** For a row of a file. `field` is the column that holds the number. */
export function getProviderWith(number: string, records: RecordReader, field: string): Provider {
  const message = `No provider has the ID ${formatProviderNumber(number)}. Import the providers first.`;
  return findProviderWith(number, records) ?? refuse({ rule: 'ID-13', field, message });
}
