import type { MemoryOffice } from '@shared/kernel/memory-office';
import { openTrialOffice } from '@shared/sample/trial-office';
import { beforeEach, expect, it } from 'vitest';
import { MANOR, refusalsOf, refused, warned } from '../office.fixture';
import { addProvider, type Provider, providerKind, shownNumber, updateProvider } from '.';

let office: MemoryOffice;
beforeEach(() => {
  office = openTrialOffice('2026-03-02');
});

const add = (changes: object = {}) => office.run(addProvider, { ...MANOR, ...changes });
const providers = (): readonly Provider[] => office.recordsOf(office.officeId).all(providerKind);

it('gives a provider the same key in every office, however its ID was typed', () => {
  const elsewhere = openTrialOffice('2020-01-01').must(addProvider, { ...MANOR, number: '115-437-8347' });
  expect(office.must(addProvider, MANOR)).toBe(elsewhere);
});

it('ID-13 refuses an ID that is on file, and says whose it is', () => {
  add({ otherNumbers: ['004942761'] });
  expect(refusalsOf(add({ name: 'Another' }))).toEqual([
    {
      rule: 'ID-13',
      field: 'number',
      message: 'Sample Manor Nursing Center is already on file with this ID.',
    },
  ]);
  expect(refused(add({ number: '004942761' }))).toEqual(['ID-13 number']);
  expect(refused(add({ number: '1447312525', otherNumbers: [MANOR.number] }))).toEqual([
    'ID-13 otherNumbers.0',
  ]);
});

it('ID-13 allows one ID of each kind', () => {
  expect(refused(add({ otherNumbers: [MANOR.number] }))).toEqual(['ID-13 otherNumbers.0']);
  expect(refused(add({ otherNumbers: ['004942761', '1447312525'] }))).toEqual(['ID-13 otherNumbers.1']);
});

it.each([
  [['0087008261', '1154378347'], 'NPI', '115-437-8347'],
  [['0087008261'], 'API', '008-700-8261'],
  [[], 'Provider ID', '004942761'],
])('ID-13 with %j beside a legacy ID, shows the %s', (otherNumbers, label, value) => {
  add({ number: '004942761', otherNumbers });
  expect(providers().map(shownNumber)).toEqual([{ label, value }]);
});

it('ID-12 doubts an odd ID once, and a change touches only the named fields', () => {
  const odd = { ...MANOR, number: '3154378347' };
  expect(warned(add(odd))).toEqual(['ID-12 number']);
  const id = providers()[0]?.id ?? '';
  expect(
    warned(office.run(updateProvider, { ...odd, id, name: 'Stale', active: false, fields: ['active'] })),
  ).toEqual([]);
  expect(providers()).toMatchObject([{ name: MANOR.name, active: false }]);
});

it('refuses a contract that ends before it begins', () => {
  expect(refused(add({ contractBegin: '2026-01-02', contractEnd: '2026-01-01' }))).toEqual([
    'INPUT contractEnd',
  ]);
});
