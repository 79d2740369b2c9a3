import { catalog, transferMember } from '@shared/features';
import { withdrawChange } from '@shared/features/conflicts';
import { addComment, updateMember } from '@shared/features/members';
import { absorbDuplicate, planMerge, retireDuplicate } from '@shared/features/merge';
import { addStandard, publishStandard, saveWorker } from '@shared/features/office';
import { activeSegments, changePatientPay, discharge } from '@shared/features/patient-pay';
import {
  addProvider,
  providerKind,
  publishProvider,
  reviseProvider,
  updateProvider,
} from '@shared/features/providers';
import { workerKind } from '@shared/kernel/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { edits, incomeChange, MANOR, mailLetters } from '../casework';
import type { Desk } from '../world';
import { officeWorkOf, staffWorkOf } from './feature-work';
import { printPartly } from './printing';
import type { Run, Step } from './run';
import { membersAt, onMember, order, startCare, takeIn } from './steps';

const MOST_MEMBERS = 3;
const PROVIDERS = [MANOR, { ...MANOR, number: '1205942703', name: 'Sample Oaks' }];
const FIGURE = { source: 'Made up', begin: '2040-01-01', end: '2040-12-31', name: 'ssi_fbr_individual' };

export async function enterProvider({ dice }: Run, { store, officeId }: Desk): Promise<void> {
  await store.run(officeId === HEADQUARTERS ? publishProvider : addProvider, dice.pick(PROVIDERS));
}

async function editProvider(run: Run, { store, officeId }: Desk): Promise<void> {
  const providers = store.snapshot().reference.all(providerKind);
  if (providers.length === 0) return;
  const change = run.dice.pick([{ name: `Manor ${run.next()}` }, { phone: phoneOf(run) }]);
  await store.run(officeId === HEADQUARTERS ? reviseProvider : updateProvider, {
    ...run.dice.pick(providers),
    ...change,
    fields: Object.keys(change),
  });
}

const phoneOf = ({ dice }: Run): string => `54055501${dice.between(10, 13)}`;

/** Each has its own words, by which it is counted at the end. */
const commentOf = (run: Run) => ({ text: `Comment ${run.next()}` });

export async function settleConflicts(run: Run, { store }: Desk): Promise<void> {
  const subjects = store.snapshot().conflicts.map(({ subject }) => subject);
  if (subjects.length === 0) return;
  const subject = run.dice.pick(subjects);
  for (const settles of (await store.view(subject)).conflicts.slice(0, 3)) {
    const { name, input } = settles.entry;
    if (!run.dice.oneIn(3) && (await store.run(catalog.commands.get(name), input, { settles })).ok)
      run.count('conflicts redone');
    else if ((await store.run(withdrawChange, { subject }, { settles })).ok) run.count('conflicts withdrawn');
  }
}

export const OFFICE_WORK: Record<string, Step> = {
  'add a member': {
    weight: 2,
    take: async (run, desk) => (await membersAt(desk)).length < MOST_MEMBERS && takeIn(run, desk),
  },
  edit: onMember(6, async (run, desk, memberId) => {
    const change = run.dice.pick([{ firstName: run.dice.pick(['Ida', 'Eda']) }, { phone: phoneOf(run) }]);
    await desk.store.run(updateMember, await edits(desk, memberId, change));
  }),
  comment: onMember(5, (run, { store }, memberId) => store.run(addComment, { ...commentOf(run), memberId })),
  view: onMember(2, (_, { store }, memberId) =>
    store.run(catalog.commands.get('members.view'), { memberId }),
  ),
  'patient pay': onMember(6, async (run, desk, memberId) => {
    if (activeSegments(await desk.store.load(memberId)).length === 0) return startCare(run, desk, memberId);
    await desk.store.run(changePatientPay, incomeChange(desk, memberId, run.dice.between(11, 16) * 100));
  }),
  discharge: onMember(1, (_, { store }, memberId) =>
    store.run(discharge, { memberId, date: store.snapshot().today }),
  ),
  letters: onMember(4, (_, desk, memberId) => mailLetters(desk, memberId)),
  'print a batch': onMember(2, printPartly),
  transfer: onMember(4, async ({ dice }, { store }, memberId) => {
    const { offices } = store.snapshot();
    if (offices.length === 0) return;
    const { id: toOfficeId, name: toOfficeName } = dice.pick(offices);
    await store.run(transferMember, { memberId, toOfficeId, toOfficeName });
  }),
  merge: onMember(2, async ({ dice }, desk, keptId) => {
    const others = (await membersAt(desk)).filter((id) => id !== keptId);
    if (others.length === 0) return;
    const { absorb, retire } = planMerge(keptId, await desk.store.load(dice.pick(others)), []);
    if ((await desk.store.run(absorbDuplicate, absorb)).ok) await desk.store.run(retireDuplicate, retire);
  }),
  'add a provider': { weight: 1, take: enterProvider },
  'edit a provider': { weight: 2, take: editProvider },
  'add a standard': {
    weight: 1,
    take: (run, { store, officeId }) =>
      store.run(addStandard, { ...FIGURE, officeId, value: 105_000 + run.next() }),
  },
  'turn a worker off or on': {
    weight: 1,
    async take({ people }, { store, officeId }) {
      const worker = store.snapshot().reference.find(workerKind, people.get(officeId).workerId);
      if (worker) await store.run(saveWorker, { ...worker, officeId, active: !worker.active });
    },
  },
  'settle conflicts': { weight: 3, take: settleConflicts },
};

const STAFF_WORK: Record<string, Step> = {
  'publish a provider': { weight: 1, take: enterProvider },
  'revise a provider': { weight: 1, take: editProvider },
  'publish a standard': {
    weight: 2,
    take: ({ dice }, { store }) =>
      store.run(publishStandard, {
        name: 'nf_personal_needs_allowance',
        value: dice.between(41, 45) * 100,
        source: 'Made up',
        begin: '2026-08-01',
      }),
  },
  'act in an office': {
    weight: 3,
    take: (run, desk) => order(run, desk, addComment.name, () => commentOf(run)),
  },
  'settle conflicts': { weight: 1, take: settleConflicts },
};

export const work = (run: Run, desk: Desk): Promise<void> =>
  run.takeOne(
    desk.officeId === HEADQUARTERS
      ? { ...STAFF_WORK, ...staffWorkOf(run.features) }
      : { ...OFFICE_WORK, ...officeWorkOf(run.features) },
    desk,
  );
