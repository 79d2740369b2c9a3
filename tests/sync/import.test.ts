import { letterQueue } from '@shared/features';
import { careFile, membersFile, payFile, providersFile } from '@shared/features/imports';
import { eligibilityOf, memberCard } from '@shared/features/members';
import { saveWorker } from '@shared/features/office';
import { providerKind } from '@shared/features/providers';
import { type ImportKind, readImport, runImport, templateOf } from '@shared/imports';
import { digestOf } from '@shared/kernel/digest';
import { writeCsv } from '@shared/tables';
import { expect, it } from 'vitest';
import { loadingFor } from '../../renderer/features/imports/loading';
import { amountsOf } from './casework';
import { expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();
const KINDS = [providersFile, membersFile, careFile, payFile] as ImportKind[];

/** Loads the templates, and gives what became of their rows. */
async function load(desk: Desk, kinds: ImportKind[], officeId = desk.store.officeId, isTrial = false) {
  const { today } = desk.store.snapshot();
  const statuses = new Set<string>();
  for (const kind of kinds) {
    const { rows } = await readImport(writeCsv(templateOf(kind, today)), kind, today);
    const fates = await runImport(kind, rows, await loadingFor(desk, kind, officeId), { isTrial });
    for (const { status, remarks } of fates.values())
      statuses.add([status, ...remarks.map(({ message }) => message)].join(' '));
  }
  return [...statuses];
}

async function caseloadAt(desk: Desk) {
  const members = [...desk.store.snapshot().summaries.values()].filter((summary) =>
    digestOf(summary, memberCard),
  );
  const lines = members.map(async (summary) => [
    digestOf(summary, memberCard).name,
    eligibilityOf(await desk.store.load(summary.subject)).length,
    await amountsOf(desk, summary.subject),
    digestOf(summary, letterQueue).length,
  ]);
  return (await Promise.all(lines)).sort();
}
const CASELOAD = [
  ['Example, Ada', 2, [1460, 1660], 0],
  ['Sample, Ben', 1, [259], 0],
];

it('two workstations that load the same files offline end with one caseload, and no conflict', async () => {
  const front = await world().office('Alder');
  const back = await world().join('Back', front);
  expect([await load(front, KINDS), await load(back, KINDS)]).toEqual([['loaded'], ['loaded']]);
  await syncInTurn(front, back);
  expect([await caseloadAt(front), await caseloadAt(back)]).toEqual([CASELOAD, CASELOAD]);
  expectSettled(front, back);
});

it('headquarters loads providers for the state, and a caseload into one office', async () => {
  const [staff, alder, birch] = [
    await world().staff(),
    await world().office('Alder'),
    await world().office('Birch'),
  ];
  await load(staff, KINDS.slice(0, 1));
  await syncInTurn(staff);
  const { officeId } = alder.store;
  expect(await load(staff, [membersFile], officeId, true)).toEqual(['loaded']);
  expect(await load(staff, KINDS.slice(1), officeId)).toEqual(['loaded']);
  expect(await load(staff, KINDS, officeId)).toEqual(['bypassed']);
  await syncInTurn(alder, birch);
  expect([await caseloadAt(alder), await caseloadAt(birch)]).toEqual([CASELOAD, []]);
  expect(birch.store.snapshot().reference.all(providerKind)).toHaveLength(2);
  expectSettled(alder);
});

it("read-only staff cannot list an office's IDs and SSNs", async () => {
  const [staff, alder, id] = [await world().staff(), await world().office('Alder'), world().newId()];
  await staff.must(saveWorker, {
    officeId: staff.officeId,
    id,
    name: 'Rae Sample',
    role: 'read-only',
    active: true,
  });
  await staff.sync();
  await expect(
    load(await world().join('Reader', staff, id), [membersFile], alder.officeId, true),
  ).rejects.toThrow(/role/i);
});
