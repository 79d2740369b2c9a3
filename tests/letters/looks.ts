import { getMember, type Particulars, updateMember } from '@shared/features/members';
import { saveWorker, updateOffice } from '@shared/features/office';
import { providerKind, updateProvider } from '@shared/features/providers';
import { partnerKind, savePartner } from '@shared/features/qualified-providers';
import { ADDRESS_LINE_LIMIT, type Address, CITY_LIMIT, NAME_LIMIT } from '@shared/kernel/address';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { PageLayout } from '@shared/letters/page-layout';
import type { Trial } from './specimens';

export const SSN = '728010001';

export type Look = PageLayout & {
  name: string;
  isSpanish?: boolean;
  isLarge?: boolean;
  isLongest?: boolean;
  hasRepresentative?: boolean;
};

export const LOOKS: Look[] = [
  { name: 'ordinary', windowFromBottom: 'half-inch' },
  { name: 'spanish', windowFromBottom: 'five-eighths', isSpanish: true },
  { name: 'longest', windowFromBottom: 'five-eighths', isLongest: true, hasRepresentative: true },
  { name: 'large', windowFromBottom: 'half-inch', isLongest: true, isSpanish: true, isLarge: true },
];

/** In the widest letter, between marks that tell it from any other and show that both ends are there. */
const wide = (mark: string, length: number): string => `${mark}${'W'.repeat(length - 2)}${mark}`;

export const WHOLE_NAME = /^([^W])W+\1$/;

const ADDRESS: Address = {
  line1: wide('H', ADDRESS_LINE_LIMIT),
  line2: wide('U', ADDRESS_LINE_LIMIT),
  city: wide('C', CITY_LIMIT),
  state: 'WA',
  zip: '980001234',
};

const LONGEST_MEMBER: Partial<Particulars> = {
  firstName: wide('M', 24),
  middleName: wide('M', 24),
  lastName: wide('N', 28),
  suffix: 'WWWW',
  address: ADDRESS,
};

const REPRESENTATIVE = { name: wide('R', NAME_LIMIT), effective: '2016-01-01', address: ADDRESS };

const edit = <Changes extends object>(changes: Changes) => ({
  ...changes,
  fields: Object.keys(changes) as (keyof Changes)[],
});

function lengthenOffice({ office }: Trial): void {
  const { officeId, workerId } = office;
  const records = office.recordsOf(officeId);
  const named = (mark: string) => edit({ name: wide(mark, NAME_LIMIT), address: ADDRESS });
  office.must(updateOffice, { ...records.get(officeKind, officeId), ...named('O') });
  office.must(saveWorker, { ...records.get(workerKind, workerId), officeId, name: wide('K', NAME_LIMIT) });
  for (const provider of records.all(providerKind))
    office.must(updateProvider, { ...provider, ...named('D') });
  for (const { number, ...partner } of records.all(partnerKind))
    office.must(savePartner, { ...partner, name: wide('Q', NAME_LIMIT), address: ADDRESS });
}

export function giveLook(
  trial: Trial,
  { isSpanish, isLarge = false, isLongest, hasRepresentative }: Look,
): void {
  const { office, memberId } = trial;
  const { id, deathDate, mergedInto, ...particulars } = getMember(office.recordsOf(memberId));
  const changes = {
    ssn: SSN,
    language: isSpanish ? 'Spanish' : 'English',
    needsLargePrint: isLarge,
  } as const;
  office.must(updateMember, {
    ...particulars,
    memberId,
    ...edit({
      ...changes,
      ...(isLongest && LONGEST_MEMBER),
      ...(hasRepresentative && { representative: REPRESENTATIVE }),
    }),
  });
  if (isLongest) lengthenOffice(trial);
}
