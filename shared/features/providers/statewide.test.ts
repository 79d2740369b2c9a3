import { applyChanges } from '@shared/kernel/changes';
import { decide } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { Records } from '@shared/kernel/records';
import { STATEWIDE } from '@shared/kernel/scopes';
import { openTrialOffice } from '@shared/sample/trial-office';
import { expect, it } from 'vitest';
import { openHeadquarters } from '../headquarters.fixture';
import { MANOR, refusalsOf, refused, warned } from '../office.fixture';
import {
  addProvider,
  isOnStatewideList,
  providerKind,
  publishProvider,
  reviseProvider,
  updateProvider,
} from '.';

const TODAY = '2026-03-02';

const occasionIn = ({ newId, workerId, officeId }: MemoryOffice) => ({
  id: newId(),
  workerId,
  officeId,
  day: TODAY,
  edition: { statewide: 0, office: 0 },
});

it("confirms an office's provider by publishing the same key, which the office can then not change", () => {
  const [headquarters, office] = [openHeadquarters(TODAY), openTrialOffice(TODAY)];
  const id = office.must(addProvider, { ...MANOR, name: 'Sampel Manor' });
  expect(isOnStatewideList(office.recordsOf(id), id)).toBe(false);

  expect(headquarters.must(publishProvider, { ...MANOR, number: '115-437-8347' })).toBe(id);
  const changes = headquarters.log.at(-1)?.changes ?? [];
  expect(changes).toMatchObject([{ id, scope: STATEWIDE, subject: id }]);

  const synced = office.recordsOf(id).with(applyChanges(Records.none, changes));
  expect([isOnStatewideList(synced, id), synced.get(providerKind, id).name]).toEqual([true, MANOR.name]);
  const edit = decide(
    updateProvider,
    { ...MANOR, id, name: 'Other', fields: ['name'] },
    synced,
    occasionIn(office),
  );
  expect(refusalsOf(edit)[0]?.message).toContain('Ask headquarters');
});

it("ID-12, ID-13 checks the statewide list as it does an office's", () => {
  const headquarters = openHeadquarters(TODAY);
  const publish = (changes: object) => headquarters.run(publishProvider, { ...MANOR, ...changes });
  publish({ otherNumbers: ['004942761'] });
  expect(refused(publish({ number: '004942761' }))).toEqual(['ID-13 number']);
  expect(warned(publish({ number: '3154378347' }))).toEqual(['ID-12 number']);
  expect(refused(headquarters.run(addProvider, { ...MANOR, number: '1447312525' }))).toEqual(['INPUT']);
});

it('changes only the named fields of a statewide provider', () => {
  const headquarters = openHeadquarters(TODAY);
  const id = headquarters.must(publishProvider, MANOR);
  headquarters.must(reviseProvider, { ...MANOR, id, name: 'Stale', active: false, fields: ['active'] });
  expect(headquarters.recordsOf(id).findStored(id)).toMatchObject({
    scope: STATEWIDE,
    data: { name: MANOR.name, active: false },
  });
});

it('ID-13 lets an office retire its own entry after headquarters lists that ID under another', () => {
  const office = openTrialOffice(TODAY);
  const id = office.must(addProvider, { ...MANOR, number: '004942761' });
  const listed = openHeadquarters(TODAY);
  listed.must(publishProvider, { ...MANOR, otherNumbers: ['004942761'] });
  const synced = office.recordsOf(id).with(applyChanges(Records.none, listed.log.at(-1)?.changes ?? []));
  const given = { ...MANOR, number: '004942761', id, active: false, fields: ['active'] };
  expect(decide(updateProvider, given, synced, occasionIn(office))).toMatchObject({
    ok: true,
    changes: [{ id }],
  });
});
