import shipped from '@assets/budget-identifiers.json';
import type { RecordReader } from '@shared/kernel/records';
import { Identifier, type IdentifierUse, identifierKind, liveOf } from './records';

const SHIPPED: readonly Identifier[] = shipped.map((each) => Identifier.parse(each));

/** Those that headquarters has added have an `id`. */
type ListedIdentifier = Identifier & { id?: string };

export const identifiersOf = (records: RecordReader): ListedIdentifier[] => [
  ...SHIPPED,
  ...liveOf(records.all(identifierKind)),
];

export const findIdentifier = (
  records: RecordReader,
  use: IdentifierUse,
  code: string | null,
): ListedIdentifier | undefined =>
  identifiersOf(records).find((each) => each.use === use && each.code === code);

export const IDENTIFIER_FIELDS = ['calculation', 'reporting'] as const satisfies IdentifierUse[];
