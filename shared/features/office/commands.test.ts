import { countingIds, MemoryOffice } from '@shared/kernel/memory-office';
import { officeKind, workerKind } from '@shared/kernel/office';
import { latestEdition, Standards } from '@shared/kernel/standards';
import { openTrialOffice } from '@shared/sample/trial-office';
import { beforeEach, describe, expect, it } from 'vitest';
import { ADDRESS, hire, MANOR, refused, warned } from '../office.fixture';
import { addProvider } from '../providers';
import { addStandard, saveWorker, setUpOffice, updateOffice } from '.';

const DETAILS = { name: 'Trial County', locality: '161', address: ADDRESS, phone: '5405550100' };

let office: MemoryOffice;
beforeEach(() => {
  office = openTrialOffice('2026-03-02');
});

describe('setting up', () => {
  const newId = countingIds();
  const [officeId, workerId] = [newId(), newId()];
  const founding = { office: { ...DETAILS, id: officeId }, worker: { id: workerId, name: 'Sam Sample' } };
  const empty = (): MemoryOffice => new MemoryOffice({ officeId, workerId, today: '2026-03-02', newId });

  it('comes first, happens once, and makes the founder a supervisor', () => {
    const fresh = empty();
    expect(refused(fresh.run(addProvider, MANOR))).toEqual(['PERMISSION']);
    fresh.must(setUpOffice, founding);
    expect(fresh.recordsOf(officeId).all(workerKind)).toMatchObject([{ role: 'supervisor', active: true }]);
    expect(refused(fresh.run(setUpOffice, founding))).toEqual(['INPUT']);
  });

  it('refuses to set up an office other than the one that asks', () => {
    const office = { ...founding.office, id: newId() };
    expect(refused(empty().run(setUpOffice, { ...founding, office }))).toEqual(['INPUT']);
  });

  it('ID-15 refuses a locality that has ended', () => {
    const bedford = { ...founding.office, locality: '515' };
    expect(refused(empty().run(setUpOffice, { ...founding, office: bedford }))).toEqual([
      'ID-15 office.locality',
    ]);
    const moved = office.run(updateOffice, { ...bedford, id: office.officeId, fields: ['locality'] });
    expect(refused(moved)).toEqual(['ID-15 locality']);
  });
});

it('changes only the details that the form names', () => {
  office.must(updateOffice, { ...DETAILS, id: office.officeId, idleMinutes: 5, fields: ['idleMinutes'] });
  expect(office.recordsOf(office.officeId).all(officeKind)).toMatchObject([
    { name: 'Sample County Department of Social Services', idleMinutes: 5 },
  ]);
});

describe('workers', () => {
  const save = (changes: object): string[] => {
    const { officeId, workerId: id } = office;
    return refused(
      office.run(saveWorker, {
        officeId,
        id,
        name: 'Sam Sample',
        role: 'supervisor',
        active: true,
        ...changes,
      }),
    );
  };

  it('always include an active supervisor', () => {
    expect([save({ role: 'worker' }), save({ active: false })]).toEqual([['INPUT role'], ['INPUT active']]);
    hire(office, 'supervisor');
    expect(save({ active: false })).toEqual([]);
  });

  it('have names that differ, and never the headquarters role', () => {
    expect(save({ id: office.newId(), name: 'SÁM sample' })).toEqual(['INPUT name']);
    expect(save({ role: 'headquarters' })).toEqual(['INPUT role']);
  });

  it('cannot take the place of another record', () => {
    expect(save({ id: office.officeId, name: 'Pat Sample' })).toEqual(['INPUT']);
  });
});

describe('POL-4 entering a standard', () => {
  const SSI = { name: 'ssi_fbr_individual', begin: '2027-01-01', end: '2027-12-31', value: 103_000 } as const;
  const enter = (changes: object = {}) =>
    office.run(addStandard, { ...SSI, officeId: office.officeId, source: 'A trial', ...changes });

  it('fills a gap, and corrects the figure when entered again', () => {
    expect([warned(enter()), warned(enter({ value: 102_900 }))]).toEqual([[], ['POL-4 begin']]);
    const records = office.recordsOf(office.officeId);
    expect(Standards.of(records, latestEdition(records)).value(SSI.name, '2027-06-01')).toBe(102_900);
  });

  it('doubts a figure far from the one before', () => {
    expect(warned(enter({ value: 1030 }))).toEqual(['POL-4 value']);
  });

  it('needs its source', () => {
    expect(refused(enter({ source: ' ' }))).toEqual(['INPUT source']);
  });

  it.each([
    ['begin', { begin: '2026-12-01' }],
    ['end', { end: '2026-12-31' }],
    ['end', { name: 'cbc_maintenance_allowance', begin: '2017-01-01', end: '2018-12-31' }],
    ['value', { value: 0 }],
    ['key', { key: 'II/1' }],
    ['key', { name: 'utility_standard' }],
  ])('refuses a wrong %s: %o', (field, changes) => {
    expect(refused(enter(changes))).toEqual([`POL-4 ${field}`]);
  });

  it('takes a year without a cost-of-living increase', () => {
    expect(
      refused(enter({ name: 'cola_percent', value: 0, begin: '2028-01-01', end: '2028-12-31' })),
    ).toEqual([]);
  });
});
