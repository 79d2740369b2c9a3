import { letterQueue, memberTasks } from '@shared/features';
import { carriedFrom, personsOf, spansFor } from '@shared/features/cases';
import { lettersOf } from '@shared/features/letters';
import { careOf } from '@shared/features/level-of-care';
import { addMember, getMember } from '@shared/features/members';
import { activeSegments } from '@shared/features/patient-pay';
import { PROVIDER_TYPES, providerKind } from '@shared/features/providers';
import { monthOf } from '@shared/kernel/calendar';
import type { Digest } from '@shared/kernel/digest';
import { checkMemberKey } from '@shared/kernel/identifiers';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildSampleCounty } from '.';

const everyoneIn = (office: MemoryOffice): Records[] =>
  office.log.filter(({ name }) => name === addMember.name).map(({ subject }) => office.recordsOf(subject));

/** One for each story, so without the others of a household. */
function filesOf(office: MemoryOffice): Records[] {
  const all = everyoneIn(office);
  const others = new Set(
    all.flatMap((records) => personsOf(records).slice(1)).map(({ memberId }) => memberId),
  );
  return all.filter((records) => !others.has(getMember(records).id));
}

function listed<Item>(office: MemoryOffice, digest: Digest<Item[]>): Item[] {
  const outlook = { month: monthOf(office.today), standards: Standards.shipped };
  return everyoneIn(office).flatMap((records) => digest.compute(records, outlook) ?? []);
}

// A holiday that opens a year, a day too late for next month's increase, a leap day, and a year without standards.
describe.each(['2026-01-01', '2026-12-22', '2028-02-29', '2030-12-31'])('the county on %s', (today) => {
  let office: MemoryOffice;
  beforeAll(async () => {
    office = await buildSampleCounty(today);
  });

  test('is handed to the supervisor today, with its log in date order', () => {
    expect(office.today).toBe(today);
    expect(office.recordsOf(office.officeId).get(workerKind, office.workerId).role).toBe('supervisor');
    const days = office.log.map(({ day }) => day);
    expect(days).toEqual(days.toSorted());
    expect(days.at(-1)).toBe(today);
  });

  test('has a morning of letters due, of every form, and all earlier ones mailed', () => {
    const queue = listed(office, letterQueue);
    expect(queue.length).toBeGreaterThanOrEqual(12);
    expect(queue.length).toBeLessThanOrEqual(24);
    expect(queue.filter(({ stage }) => stage !== 'due')).toEqual([]);
    expect(new Set(queue.map(({ form }) => form))).toEqual(
      new Set([
        'AS-O-115',
        'AS-O-116',
        'AS-O-117',
        'AS-O-118',
        'AS-O-119',
        'Notice of Obligation',
        'Case Notice',
        'Denial Notice',
        'Penalty Notice',
      ]),
    );
    const deadlines = queue.flatMap(({ mailBy }) => mailBy ?? []);
    expect(deadlines).toHaveLength(5);
    expect(deadlines.filter((day) => day < today)).toEqual([]);
  });

  test('has tasks of each kind, and no backlog', () => {
    const tasks = listed(office, memberTasks).filter(({ from = today }) => from <= today);
    expect(tasks.length).toBeGreaterThanOrEqual(20);
    expect(tasks.length).toBeLessThanOrEqual(65);
    expect(tasks.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['PP-10', 'PP-25', 'LOC-7', 'LOC-11', 'LOC-12', 'LOC-16', 'POL-41']),
    );
  });

  test('has 300 distinct members who cannot be taken for real people', () => {
    const members = filesOf(office).map(getMember);
    expect(new Set(members.map(({ number }) => number)).size).toBe(300);
    expect(new Set(members.map(({ lastName }) => lastName)).size).toBe(300);
    expect(members.map(({ lastName }) => lastName)).toContain('Nguyễn');
    for (const { number, ssn, phone } of members) {
      expect(checkMemberKey(number).status).toBe('valid');
      expect(ssn).toBeNull();
      if (phone) expect(phone).toMatch(/^\d{3}55501\d\d$/);
    }
  });

  test('shows every kind of provider, care and patient pay', () => {
    const files = filesOf(office);
    const providers = office.recordsOf(office.officeId).all(providerKind);
    expect(new Set(providers.map(({ type }) => type))).toEqual(new Set(Object.keys(PROVIDER_TYPES)));
    expect(files.flatMap(careOf).map(({ code }) => code)).toEqual(
      expect.arrayContaining(['1', '2', 'L', 'D', 'F', '9', 'PP']),
    );
    const segments = files.flatMap(activeSegments);
    expect(segments.map(({ terms }) => terms.reason)).toEqual(
      expect.arrayContaining(['IA', 'IN', 'AL', 'PR', 'RE']),
    );
    expect(segments.map(({ ending }) => ending)).toEqual(expect.arrayContaining(['death', 'discharge']));
    expect(segments.some(({ credit }) => credit > 0)).toBe(true);
    expect(segments.some(({ terms }) => terms.worksheet.spenddownLiability > 0)).toBe(true);
    expect(files.flatMap(lettersOf).some(({ copies }) => copies.length === 3)).toBe(true);
  });

  test("has carried each household's coverage to its members", () => {
    const carried = filesOf(office).flatMap((records) =>
      personsOf(records)
        .slice(1)
        .map(({ memberId }) => {
          const spans = spansFor(memberId, records);
          expect(carriedFrom(getMember(records).id, office.recordsOf(memberId))).toEqual(spans);
          return spans;
        }),
    );
    expect(carried.flat().length).toBeGreaterThanOrEqual(3);
  });

  test('enters no standard of its own', () => {
    expect(office.log.filter(({ name }) => name.startsWith('standards.'))).toEqual([]);
  });
});

test('the same day gives the same county', async () => {
  const build = (): Promise<MemoryOffice> => buildSampleCounty('2026-08-14', { members: 60 });
  expect((await build()).log).toEqual((await build()).log);
});

test('progress rises in small steps to the number of members', async () => {
  const reports: number[] = [];
  const office = await buildSampleCounty('2026-08-14', {
    members: 20,
    onProgress: (done, total) => void reports.push(done / total),
  });
  expect(filesOf(office)).toHaveLength(20);
  expect(reports).toEqual([0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9, 1]);
});

test('a throw from the progress callback cancels', async () => {
  const reports: number[] = [];
  async function onProgress(done: number): Promise<void> {
    reports.push(done);
    if (done > 0) throw new Error('Cancelled');
  }
  await expect(buildSampleCounty('2026-08-14', { onProgress })).rejects.toThrow('Cancelled');
  expect(reports).toHaveLength(2);
});
