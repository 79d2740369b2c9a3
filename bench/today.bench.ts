import { catalog } from '@shared/features';
import { addMember } from '@shared/features/members';
import { buildSampleCounty, madeUpMemberNumber } from '@shared/sample';
import { bench, describe } from 'vitest';
import { screens } from '../renderer/features';
import { officeCases } from '../renderer/features/reassign';
import { agendaOf, comingRows, waitingLetters } from '../renderer/features/today/agenda';
import { AHEAD, rowsChosen } from '../renderer/features/today/choice';
import { levelBars, renewalBars, workloadFinder } from '../renderer/features/today/overview';
import { summarize } from '../renderer/store/summarize';

const MEMBERS = 50_000;
const today = '2026-12-22';

const office = await buildSampleCounty(today);
const samples = office.log
  .filter(({ name }) => name === addMember.name)
  .map(({ subject }) => summarize(subject, office.recordsOf(subject), catalog, today));

/** A sample member's summary, as that of somebody who is like nobody else. */
function copyAt(place: number) {
  const { digests, stamp } = structuredClone(samples[place % samples.length]);
  const lastName =
    digests.member.lastName + place.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
  const own = { lastName, number: madeUpMemberNumber(place + 1), formerNumbers: [], ssn: null };
  const member = { ...digests.member, ...own, name: `${lastName}, Ada` };
  return { subject: `member ${place}`, stamp, digests: { ...digests, member } };
}

const copies = Array.from({ length: MEMBERS }, (_, place) => copyAt(place));
const first = {
  today,
  reference: office.recordsOf(office.officeId),
  summaries: new Map(copies.map((copy) => [copy.subject, copy])),
  conflicts: [],
};
const newStore = () => ({ workerId: office.workerId });

/** Two states that differ in one member, so that every turn follows a save. */
function saves() {
  const saved = copyAt(MEMBERS / 2);
  const states = [first.summaries, new Map(first.summaries).set(saved.subject, saved)];
  let turn = 0;
  return () => ({ ...first, summaries: states[++turn % 2] });
}

const rowsOf = (snapshot, store) => ({
  open: agendaOf(snapshot, store, screens.agenda),
  coming: comingRows(snapshot, store),
});

function showToday(snapshot, store): void {
  const rows = rowsOf(snapshot, store);
  waitingLetters(snapshot, store);
  for (const when of ['open', 'open', 'open', AHEAD]) rowsChosen({ worker: '', when, kind: '' }, rows, today);
}

function showOverview(snapshot, store): void {
  const [rows, cases] = [rowsOf(snapshot, store), officeCases(snapshot, store)];
  const workloadOf = workloadFinder(cases, rows, today);
  for (const worker of new Set(['', ...cases.map(({ workerId }) => workerId)])) workloadOf(worker);
  levelBars(cases);
  renewalBars(rows, today);
}

const { open, coming } = rowsOf(first, newStore());

describe(`${MEMBERS} members, with ${open.length} open tasks and ${coming.length} to come`, () => {
  // Processor time, so that other programs do not count.
  const now = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const options = { now, iterations: 10, warmupIterations: 1 };
  const [store, next] = [newStore(), saves()];
  bench('Today, for the first time', () => showToday({ ...first }, newStore()), options);
  bench("the rail's count, after a save", () => void agendaOf(next(), store, screens.agenda), options);
  bench('Today, after a save', () => showToday(next(), store), options);
  bench('the overview, after a save', () => showOverview(next(), store), options);
});
