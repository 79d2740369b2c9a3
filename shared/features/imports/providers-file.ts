import {
  addressColumns,
  column,
  day,
  defineImport,
  end,
  type Fate,
  fateOf,
  oneOf,
  PHONE,
  repeatsIn,
  required,
  TEXT,
  YES_NO,
} from '@shared/imports';
import type { Address } from '@shared/kernel/address';
import { editsBetween } from '@shared/kernel/changes';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type CellParser, listCell, providerNumberCell, read } from '@shared/tables';
import { z } from 'zod';
import { alphabetically } from '../members';
import {
  FACILITY_GROUPS,
  findProviderWith,
  ORGANIZATIONS,
  PROVIDER_TYPES,
  Provider,
  providerIdFor,
  providerKind,
  publishProvider,
} from '../providers';
import { HOME_CARE, MANOR, SAMPLE_ADDRESS } from './examples';
import { LOCALITY_CODE } from './members-file';
import { PROVIDER_ID, writtenProviderNumber } from './provider-column';

const NUMBERS = {
  parse: listCell(providerNumberCell),
  write: (all: string[]) => all.map(writtenProviderNumber).join(', '),
};

const SITE_PARTS = ['line1', 'line2', 'city', 'state', 'zip'] as const;

const sitesCell: CellParser<Address[]> = (text) => {
  const sites = text.split('|').map((site) => site.split(';').map((part) => part.trim()));
  if (sites.some((parts) => parts.length !== SITE_PARTS.length))
    return {
      ok: false,
      message: 'Write each site as "street; suite; city; state; ZIP", with | between sites.',
    };
  return read(
    sites.map(([line1 = '', line2 = '', city = '', state = '', zip = '']) => ({
      line1,
      line2,
      city,
      state,
      zip,
    })),
  );
};

const writtenSites = (sites: Address[]): string =>
  sites.map((site) => SITE_PARTS.map((part) => site[part]).join('; ')).join(' | ');

const ProviderRow = Provider.omit({ id: true });
type ProviderRow = z.infer<typeof ProviderRow>;

const Input = z.strictObject({ provider: ProviderRow });
type Input = z.infer<typeof Input>;

const importing = {
  input: Input,
  subject: ({ provider }: Input): string => providerIdFor(provider.number),
  decide: ({ provider }: Input, draft: Draft, context: Context): Fate[] => [
    fateOf(draft, (remarks) => {
      const was = findProviderWith(provider.number, draft);
      if (!was) publishProvider.decide(provider, draft, context);
      const { number: _, otherNumbers: __, ...particulars } = provider;
      for (const { path, after } of was ? editsBetween(was, particulars) : []) {
        if (Array.isArray(after) ? after.length > 0 : after)
          remarks.push({
            field: path.join('.'),
            message: 'The provider is on file with something else here, which was kept.',
          });
      }
      return was ? 'bypassed' : 'loaded';
    }),
  ],
};

const importProvider = defineCommand({
  ...importing,
  name: 'import.provider',
  title: 'Provider imported',
  permission: 'caseload.import',
});

const importStatewideProvider = defineCommand({
  ...importing,
  name: 'import.statewideProvider',
  title: 'Statewide provider imported',
  permission: 'statewide.manage',
  isStatewide: true,
});

export const providersFile = defineImport<ProviderRow>({
  name: 'providers',
  label: 'Providers',
  module: 'long-term-care',
  about: 'One row for each provider.',
  columns: (today) => ({
    number: required({
      ...PROVIDER_ID,
      aliases: ['ID', ...(PROVIDER_ID.aliases ?? []).filter((name) => name !== 'Provider')],
    }),
    name: required(column(TEXT, 'Name', 'Provider name', 'Provider', 'Facility name')),
    type: required(column(oneOf(PROVIDER_TYPES), 'Type', 'Provider type')),
    ...addressColumns('address'),
    phone: column(PHONE, 'Phone', 'Telephone', 'Phone number'),
    otherNumbers: column(NUMBERS, 'Other IDs', 'Other ID', 'Legacy ID'),
    active: column(YES_NO, 'Active'),
    isStateFacility: column(YES_NO, 'State facility'),
    facilityGroup: column(oneOf(FACILITY_GROUPS), 'Facility group'),
    contractBegin: column(day(today), 'Contract from', 'Contract begin'),
    contractEnd: column(end(today), 'Contract through', 'Contract end'),
    specialty: column(TEXT, 'Specialty', 'Primary specialty'),
    programs: column(
      { parse: listCell(read), write: (all: string[]) => all.join(', ') },
      'Programs',
      'Program',
    ),
    serviceCenter: column(TEXT, 'Service center', 'Billing agent'),
    locality: column(LOCALITY_CODE, 'Locality', 'Locality code', 'FIPS'),
    organization: column(oneOf(ORGANIZATIONS), 'Organization'),
    memberOf: column(NUMBERS, 'Belongs to'),
    ...addressColumns('payToAddress', 'Pay-to'),
    ...addressColumns('remittanceAddress', 'Remittance'),
    sites: column({ parse: sitesCell, write: writtenSites }, 'Sites'),
  }),
  row: ProviderRow,
  examples: [
    {
      number: MANOR,
      name: 'Example Manor',
      type: 'nursing-facility',
      address: { ...SAMPLE_ADDRESS, line1: '400 Specimen Road' },
      phone: '5405550142',
    },
    {
      number: HOME_CARE,
      name: 'Example Home Care',
      type: 'waiver',
      address: { ...SAMPLE_ADDRESS, line1: '9 Mock Street' },
    },
  ],
  keyOf: ({ number }) => number,
  across: (rows) => repeatsIn(rows, 'number'),
  command: importProvider,
  statewide: importStatewideProvider,
  inputFor: ([provider]) => ({ provider }),
  exportOfOffice: (reference) =>
    reference
      .all(providerKind)
      .map(({ id: _, ...provider }) => provider)
      .sort((a, b) => alphabetically(a.name, b.name)),
});
