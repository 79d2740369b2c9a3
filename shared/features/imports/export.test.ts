import { catalog, LETTER_TYPES, wholeCaseload } from '@shared/features';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import { buildSampleCounty, openTrialOffice } from '@shared/sample';
import { writeCsv, writeWorkbook } from '@shared/tables';
import { describe, expect, test } from 'vitest';
import { careOf, termsOf } from '../level-of-care';
import { eligibilityOf, getMember } from '../members';
import { saveWorker } from '../office';
import { activeSegments } from '../patient-pay';
import { providerKind } from '../providers';
import { careFile, membersFile, payFile, providersFile } from '.';
import { casesOf, exported, load } from './imports.fixture';

const county = await buildSampleCounty('2026-08-03');
const WRITERS = [
  ['CSV', writeCsv],
  ['Excel', (table) => writeWorkbook(table, { name: 'Export' })],
] as const;

/** Its workers have the county's names, and other ids. */
function emptyOffice(): MemoryOffice {
  const workers = county.recordsOf(county.officeId).all(workerKind);
  const office = openTrialOffice(county.today, {
    serial: 9,
    name: 'Another County',
    locality: '161',
    street: '1 Other Road',
    staff: [workers[0].name],
  });
  for (const { name } of workers.slice(1))
    office.must(saveWorker, {
      officeId: office.officeId,
      id: office.newId(),
      name,
      role: 'worker',
      active: true,
    });
  return office;
}

function particularsOf(records: Records) {
  const { id: _, workerId, ...member } = getMember(records);
  return { ...member, worker: records.get(workerKind, workerId).name };
}
// The sender is one of the office's own workers.
const dueFor = (records: Records) =>
  LETTER_TYPES.flatMap((type) => type.due(records, Standards.shipped)).map(
    ({ workerId: _, ...letter }) => letter,
  );
const providersOf = (office: MemoryOffice) => office.recordsOf(office.officeId).all(providerKind);

describe.each(WRITERS)('as %s', (_, write) => {
  test('the four files give an empty office the same members, care and amounts, and no letters', async () => {
    const office = emptyOffice();
    for (const kind of [providersFile, membersFile, careFile, payFile]) {
      const { read, loaded, found } = await load(office, kind, write(exported(county, kind)[0]));
      expect([loaded, found.filter(({ isFatal }) => isFatal)]).toEqual([read, []]);
    }
    const caseloadOf = (of: MemoryOffice) =>
      casesOf(of)
        .filter((records) => !getMember(records).mergedInto)
        .map((records) => ({
          ...particularsOf(records),
          eligibility: eligibilityOf(records).map(({ id: _, caseId: __, ...period }) => period),
          care: careOf(records).map((care) => ({ ...termsOf(care), status: care.status })),
          pay: activeSegments(records).map(({ begin, end, providerId, amount, terms }) => ({
            begin,
            end,
            providerId,
            amount,
            budget: terms.budget,
          })),
        }));
    expect(caseloadOf(county).length).toBeGreaterThan(290);
    expect(caseloadOf(office)).toEqual(caseloadOf(county));
    expect(providersOf(office)).toEqual(providersOf(county));
    expect(casesOf(office).flatMap(dueFor)).toEqual([]);
  });

  test('the whole caseload gives it every record, and a second time nothing', async () => {
    const [office, file] = [emptyOffice(), write(exported(county, wholeCaseload)[0])];
    expect(await load(office, wholeCaseload, file)).toMatchObject({ rejected: 0, faults: [] });
    const kinds = [...catalog.kinds.values()].filter(
      ({ name, shelf }) => shelf === 'subject' && !['member', 'case-transfer'].includes(name),
    );
    const caseloadOf = (of: MemoryOffice) =>
      casesOf(of).map((records) => [
        particularsOf(records),
        kinds.map((kind) => records.all(kind)),
        dueFor(records),
      ]);
    expect(caseloadOf(office)).toEqual(caseloadOf(county));
    expect(await load(office, wholeCaseload, file)).toMatchObject({ loaded: 0, rejected: 0 });
  });
});

test('a case that was changed after the export is refused, and the file gives nobody an account', async () => {
  const [table] = exported(county, wholeCaseload);
  const last = table.rows.at(-1);
  const rows = table.rows
    .filter(([name]) => name === 'Provider or workers')
    .concat([last.with(5, `${last[5]}A`)]);
  const office = openTrialOffice(county.today, {
    serial: 9,
    name: 'Another County',
    locality: '161',
    street: '1 Other Road',
    staff: ['Lone Sample'],
  });
  expect((await load(office, wholeCaseload, writeCsv({ ...table, rows }))).faults).toEqual([
    expect.stringMatching(/column "Contents": A row of this case is missing, or was changed/),
  ]);
  expect(
    office
      .recordsOf(office.officeId)
      .all(workerKind)
      .filter(({ active }) => active)
      .map(({ name }) => name),
  ).toEqual(['Lone Sample']);
});
