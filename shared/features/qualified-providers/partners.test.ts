import louisiana from '@assets/packs/la/regions.json';
import { localitiesOn } from '@shared/kernel/localities';
import { openTrialOffice } from '@shared/sample';
import { expect, it } from 'vitest';
import { openHeadquarters } from '../headquarters.fixture';
import { refused } from '../office.fixture';
import { findWaiverBureau, publishPartner, savePartner } from '.';
import { partnerAt } from './partners.fixture';

it('AN-45: headquarters numbers qualified providers within their region, and a change keeps the number', () => {
  const headquarters = openHeadquarters('2026-05-18');
  const [first, ...others] = ['2', '5', '2'].map((region) =>
    headquarters.must(publishPartner, partnerAt(headquarters, { region })),
  );
  expect([first, ...others].map(({ number }) => number)).toEqual([1, 1, 2]);
  const { number: _, ...entered } = first;
  const renamed = headquarters.must(publishPartner, {
    ...entered,
    name: 'Mock Clinic',
    phone: null,
    fields: ['name'],
  });
  expect(renamed).toEqual({ ...first, name: 'Mock Clinic' });
  expect(refused(headquarters.run(publishPartner, { ...entered, region: '5', fields: ['region'] }))).toEqual([
    'AN-45',
  ]);
  expect(refused(headquarters.run(savePartner, partnerAt(headquarters)))).toEqual(['INPUT']);
});

it('AN-45: a qualified provider needs a valid region, and a ZIP code of its state', () => {
  const office = openTrialOffice('2026-05-18');
  const { address } = partnerAt(office);
  const save = (more: object) => refused(office.run(savePartner, partnerAt(office, more)));
  expect([{ region: null }, { type: 'early-steps' }, { region: '10' }].map(save)).toEqual([
    ['AN-45 region'],
    ['AN-45 region'],
    ['INPUT region'],
  ]);
  const at = (state: string, zip: string) => save({ address: { ...address, state, zip } });
  expect([at('LA', '24000'), at('MS', '70800'), at('LA', '71499-1234'), at('MS', '39120')]).toEqual([
    ['AN-45 address.zip'],
    ['AN-45 address.zip'],
    [],
    [],
  ]);
  expect(at('LA', '70800-12')).toEqual([expect.stringContaining('address.zip')]);
});

it('AN-25: an office with no headquarters keeps its own, and one that is out of use gets no copy', () => {
  const office = openTrialOffice('2026-05-18');
  const bureau = partnerAt(office, { type: 'waiver-bureau', region: null });
  office.must(savePartner, bureau);
  expect(findWaiverBureau(office.recordsOf(''))).toMatchObject({ id: bureau.id, number: null });
  office.must(savePartner, { ...bureau, active: false, fields: ['active'] });
  expect(findWaiverBureau(office.recordsOf(''))).toBeUndefined();
});

it('AN-45: each of the 64 parishes is in one region', () => {
  const parishes = localitiesOn('2026-01-01', ['LA']).map(({ code }) => code);
  expect(parishes).toHaveLength(64);
  expect(louisiana.regions.flatMap((each) => each.parishes).sort()).toEqual(parishes.sort());
});
