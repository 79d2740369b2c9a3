import { getMember } from '@shared/features/members';
import { providerKind } from '@shared/features/providers';
import { workerKind } from '@shared/kernel/office';
import { expect, test } from 'vitest';
import { buildSampleState } from './sample-state';

test('the counties share no person and no id, and each has one provider that headquarters lacks', async () => {
  const { headquarters, counties } = await buildSampleState('2027-01-04');
  const reference = (office, kind) => office.recordsOf(office.officeId).all(kind);
  const members = counties.flatMap((office) =>
    office.log
      .filter(({ name }) => name === 'members.add')
      .map(({ subject }) => getMember(office.recordsOf(subject))),
  );
  expect(members).toHaveLength(80);
  const offices = [headquarters, ...counties];
  const marks = [
    ...members.flatMap(({ id, number, firstName, lastName }) => [id, number, `${firstName} ${lastName}`]),
    ...offices.flatMap((office) => reference(office, workerKind)).flatMap(({ id, name }) => [id, name]),
    ...offices.flatMap(({ officeId, log }) => [officeId, ...log.map(({ id }) => id)]),
  ];
  expect(new Set(marks).size).toBe(marks.length);

  const confirmed = reference(headquarters, providerKind).map(({ id }) => id);
  expect(
    counties.map((office) =>
      reference(office, providerKind).flatMap(({ id, name }) => (confirmed.includes(id) ? [] : name)),
    ),
  ).toEqual([['New Example Court'], ['Fable Meadow Home Care']]);
});
