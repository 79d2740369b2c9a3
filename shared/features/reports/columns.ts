import type { Day } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import type { ColumnOf } from '@shared/reports';
import { type Care, type LevelCode, levelLabel } from '../level-of-care';
import { alphabetically, type Member } from '../members';
import { providerKind, shownNumber } from '../providers';

export type WithProvider = { provider: string; providerNumber: string | null };

export function providerOf(records: RecordReader, providerId: string | null): WithProvider {
  const provider = providerId === null ? undefined : records.find(providerKind, providerId);
  return provider
    ? { provider: provider.name, providerNumber: shownNumber(provider).value }
    : { provider: 'No provider', providerNumber: null };
}

/** By number too, since two providers can have one name. */
export const byProvider = (a: WithProvider, b: WithProvider): number =>
  alphabetically(a.provider, b.provider) || alphabetically(a.providerNumber ?? '', b.providerNumber ?? '');

export const providerInWords = ({ provider, providerNumber }: WithProvider): string =>
  providerNumber ? `${provider}, ${providerNumber}` : provider;

export const siteInWords = (at: WithProvider & { site: string | null }): string =>
  providerInWords(at) + (at.site ? `, site ${at.site}` : '');

export const BY_PROVIDER = { heading: 'Provider', of: providerInWords };

/** A level of care as a report shows it. */
export type CareFacts = WithProvider & {
  code: LevelCode;
  site: string | null;
  admitted: Day;
  discharged: Day | null;
  isPending: boolean;
};

export const careFacts = (care: Care, records: RecordReader): CareFacts => ({
  ...providerOf(records, care.providerId),
  code: care.code,
  site: care.providerId && care.site,
  admitted: care.begin,
  discharged: care.end,
  isPending: care.status === 'pending',
});

export const byLevel = (a: CareFacts, b: CareFacts): number => alphabetically(a.code, b.code);

export const BY_LEVEL = { heading: 'Level of care', of: ({ code }: CareFacts): string => levelLabel(code) };

export const workerOf = ({ workerId }: Pick<Member, 'workerId'>, records: RecordReader): string =>
  records.find(workerKind, workerId)?.name ?? 'Unassigned';

export const PROVIDER: ColumnOf<WithProvider> = {
  heading: 'Provider',
  kind: 'text',
  of: ({ provider }) => provider,
};
export const PROVIDER_ID: ColumnOf<WithProvider> = {
  heading: 'Provider ID',
  kind: 'code',
  of: ({ providerNumber }) => providerNumber,
};
export const SITE: ColumnOf<CareFacts> = { heading: 'Site', kind: 'code', of: ({ site }) => site };
export const LEVEL: ColumnOf<CareFacts> = {
  heading: 'Level of care',
  kind: 'text',
  of: ({ code }) => levelLabel(code),
};
export const ADMITTED: ColumnOf<CareFacts> = {
  heading: 'Admitted',
  kind: 'day',
  of: ({ admitted }) => admitted,
};
export const DISCHARGED: ColumnOf<CareFacts> = {
  heading: 'Discharged',
  kind: 'day',
  of: ({ discharged }) => discharged,
};
/** LOC-38: a pending level of care is listed, and flagged. */
export const STATUS: ColumnOf<CareFacts> = {
  heading: 'Status',
  kind: 'code',
  of: ({ isPending }) => (isPending ? 'Pending' : null),
};
export const WORKER: ColumnOf<{ worker: string }> = {
  heading: 'Worker',
  kind: 'text',
  of: ({ worker }) => worker,
};
export const BORN: ColumnOf<{ born: Day }> = { heading: 'Born', kind: 'day', of: ({ born }) => born };
