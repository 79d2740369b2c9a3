import type { Entries } from './form.ts';

/** Made-up people and places, as a worker types them. */
export const PASSPHRASE = 'plum kettle harbor';

const SAMPLETON = { City: 'Sampleton', 'ZIP code': '24000' };
export const addressOn = (street: string): Entries => ({ 'Street or box': street, ...SAMPLETON });

export const OFFICE = {
  'Office name': 'Example County Social Services',
  'County or city': 'roanoke county',
  'Office phone': '540 555 0100',
  ...addressOn('100 Example Street'),
  'Your name': 'Sam Sample',
  Passphrase: PASSPHRASE,
  'Type it again': PASSPHRASE,
};

export const ADA = {
  'First name': 'Adaline',
  'Last name': 'Testerwick',
  'Member ID': '999-100204-018',
  'Birth date': '5/4/36',
  'SSN (optional)': '728-01-0001',
  ...addressOn('12 Placeholder Lane'),
  'Aid category': '020',
  'Eligible from': '1/1/26',
};

export const ZOE = {
  ...ADA,
  'First name': 'Zoë',
  'Last name': 'Mockñez',
  'Member ID': '999100869010',
  'Birth date': '11/23/41',
  'SSN (optional)': '',
};

const provider = (name: string, number: string, type: string): Entries => ({
  'Provider name': name,
  'NPI or other provider ID': number,
  Type: type,
  ...addressOn('400 Specimen Road'),
});

export const MANOR = provider('Sample Manor', '1234567893', 'Nursing facility');
export const HAVEN = provider('Mock Haven', '1000000004', 'Nursing facility');
