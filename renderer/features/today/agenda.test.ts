import { catalog } from '@shared/features';
import { addMember } from '@shared/features/members';
import { Casework } from '@shared/features/patient-pay/casework.fixture';
import { workerKind } from '@shared/kernel/office';
import { buildSampleCounty } from '@shared/sample';
import { beforeAll, describe, expect, it } from 'vitest';
import { summarize } from '../../store/summarize';
import { officeCases } from '../reassign';
import { agendaOf, comingRows } from './agenda';
import { choiceIn, firstChoiceOf, isFor, rowsAt, rowsChosen } from './choice';
import { hasCare, levelBars, renewalBars, workloadFinder } from './overview';

function viewOf(office) {
  const { today } = office;
  const ids = office.log.filter(({ name }) => name === addMember.name).map(({ subject }) => subject);
  const summaries = new Map(ids.map((id) => [id, summarize(id, office.recordsOf(id), catalog, today)]));
  const [snapshot, store] = [{ today, summaries, reference: office.recordsOf(office.officeId) }, {}];
  const rows = { open: agendaOf(snapshot, store, []), coming: comingRows(snapshot, store) };
  return { ...snapshot, rows, cases: officeCases(snapshot, store) };
}

it('PP-25: a renewal is seen ahead, opens a month early, and then goes from span to span', () => {
  const work = Casework.notified('2025-06-01', { ssa: 1500 });
  const seenOn = (day) =>
    ['open', 'late', 'today', 'week', 'later', 'ahead', '2026-06'].filter(
      (when) => rowsAt(when, viewOf(work.on(day).office).rows, day).length > 0,
    );
  expect(seenOn('2026-02-28')).toEqual(['2026-06']);
  expect(seenOn('2026-03-01')).toEqual(['ahead', '2026-06']);
  expect(seenOn('2026-06-22')).toEqual(['open', 'later', 'ahead', '2026-06']);
  expect(seenOn('2026-06-23')).toEqual(['open', 'week', 'ahead', '2026-06']);
  expect(seenOn('2026-06-30')).toEqual(['open', 'today', 'ahead', '2026-06']);
  expect(seenOn('2026-07-01')).toEqual(['open', 'late']);
});

it('POL-42: a notice that was not marked as mailed on its date says what to do', () => {
  const work = Casework.notified('2026-01-01', { ssa: 1500 }).on('2026-03-10');
  work.change('2026-03-10', { ssa: 1600 });
  const noticesOn = (day) => viewOf(work.on(day).office).rows.open;
  expect(noticesOn('2026-03-10')).toMatchObject([
    { due: '2026-03-21', text: expect.stringMatching(/^Mail the/) },
  ]);
  work.issue();
  expect(noticesOn('2026-03-10')[0].text).toMatch(/not marked as mailed/);
  expect(noticesOn('2026-03-11')[0].text).toMatch(/had to go out on March 10, 2026.*withdraw it/);
});

it('a worker starts on their own cases, and the others on all', () => {
  const startOf = (role) => firstChoiceOf({ id: 'me', role, active: true }).worker;
  expect(['worker', 'supervisor', 'read-only'].map(startOf)).toEqual(['me', '', '']);
  expect([{ workerIds: ['me'] }, { workerIds: ['you'] }, {}].map(isFor('me'))).toEqual([true, false, true]);
});

it('an address that names no known time shows all open tasks', () => {
  for (const when of ['2026-13', 'constructor', ''])
    expect(choiceIn(new URLSearchParams({ when })).when).toBe('open');
});

describe('the overview of a county', () => {
  let view: ReturnType<typeof viewOf>;
  beforeAll(async () => {
    const office = await buildSampleCounty('2026-12-22', { members: 110 });
    // Three weeks on, so that work is late whatever the sample's cast.
    office.today = '2027-01-12';
    view = viewOf(office);
  });
  const total = (figures) => figures.reduce((sum, { count }) => sum + count, 0);

  function listBehind({ to }) {
    const [path, query] = [to.split('?')[0], new URLSearchParams(to.split('?')[1])];
    if (path === '/today') return rowsChosen(choiceIn(query), view.rows, view.today);
    const worker = query.get('worker');
    return view.cases.filter(
      (each) => (!worker || each.workerId === worker) && hasCare(each, query.get('care')),
    );
  }

  it('has figures that add up, and that each count the list they lead to', () => {
    const { cases, rows, today, reference } = view;
    const workloadOf = workloadFinder(cases, rows, today);
    const [office, loads] = [workloadOf(''), reference.all(workerKind).map(({ id }) => workloadOf(id))];
    for (const [name, { count }] of Object.entries(office)) {
      expect(count, name).toBeGreaterThan(0);
      expect(total(loads.map((load) => load[name])), name).toBe(count);
    }
    const bars = [...levelBars(cases), ...renewalBars(rows, today)];
    for (const figure of [...[office, ...loads].flatMap(Object.values), ...bars])
      expect(listBehind(figure), figure.to).toHaveLength(figure.count);
    expect(total(renewalBars(rows, today))).toBe(
      [...rows.open, ...rows.coming].filter(({ group }) => group === 'Renewals').length,
    );
  });

  it('counts a member who has died only while work is left', () => {
    const dead = [...view.summaries.values()].filter(({ digests }) => digests.member.deathDate);
    const isCase = ({ subject }) => view.cases.some(({ id }) => id === subject);
    expect(new Set(dead.map(isCase))).toEqual(new Set([true, false]));
    expect(dead.map(isCase)).toEqual(
      dead.map(({ digests }) => digests.tasks.length + digests.letters.length > 0),
    );
  });

  it('gives each row an id of its own, even where two tasks read alike', () => {
    const summary = [...view.summaries.values()].find(({ digests }) => digests.tasks.length > 0);
    const tasks = [...summary.digests.tasks, ...summary.digests.tasks];
    const summaries = new Map(view.summaries).set(summary.subject, {
      ...summary,
      digests: { ...summary.digests, tasks },
    });
    const snapshot = { ...view, summaries };
    const ids = [...agendaOf(snapshot, {}, []), ...comingRows(snapshot, {})].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('lists the open tasks by deadline, and those with none last', () => {
    const days = view.rows.open.map(({ due }) => due ?? 'none');
    expect(days).toEqual(days.toSorted());
    expect(days.at(-1)).toBe('none');
  });
});
