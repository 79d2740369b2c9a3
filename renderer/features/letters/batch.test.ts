import { officeLetters } from '@shared/features/form-letters';
import { MOVING } from '@shared/features/form-letters/form-letter.fixture';
import { type Letter, lettersOf, statusOf } from '@shared/features/letters';
import { admit } from '@shared/features/level-of-care';
import {
  cancelMailing,
  candidateDigest,
  findMailing,
  freezeRun,
  piecesFor,
  queueLetters,
  saveMailing,
  sortedPieces,
} from '@shared/features/mailings';
import { addMember } from '@shared/features/members';
import { ADDRESS, MANOR } from '@shared/features/office.fixture';
import { setPatientPay } from '@shared/features/patient-pay';
import { addProvider, providerIdFor } from '@shared/features/providers';
import { digestOf } from '@shared/kernel/digest';
import type { LetterDocument } from '@shared/letters/document';
import { renderPdf } from '@shared/letters/render-pdf';
import { countPaper, stampPdf } from '@shared/letters/stored-pdf';
import { madeUpMemberNumber } from '@shared/sample';
import { Dice, inTurn } from '@shared/sample/dice';
import { v7 as newId } from 'uuid';
import { expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { ownRunner } from '../../components/runners';
import type { Store } from '../../store';
import { newMember, setUpWorkstation } from '../../store/workstation.fixture';
import { unprintedAgenda } from './agenda';
import { findBatch, leftOf, runBatch, settleOutput, toMailOf } from './batch';
import { inPrintOrder, isInDoubt, isToPrint } from './letter-row';
import { manifestOf } from './manifest';
import type { Outlet } from './outlets';
import { queuedRows } from './use-queue';

const queueOf = (store: Store) => queuedRows(store.snapshot(), store);
const nameAt = (place: number): string =>
  `Example${[...String(100 + place)].map((digit) => 'abcdefghij'[digit]).join('')}`;

/** Each resident has a billing letter due. Every sixth also has a notice, with a copy for a spouse. */
async function officeOf(residents: number) {
  const workstation = await setUpWorkstation();
  const store = await workstation.unlock();
  const members = Array.from({ length: residents }, (_, place) => ({
    ...newMember(store),
    lastName: nameAt(place),
    spouse: { name: 'Sol Example', address: ADDRESS },
  }));
  const [begin, providerId] = ['2026-08-01', providerIdFor(MANOR.number)];
  const budget = { setting: 'NF', ssa: 150_000 };
  const payers = members.filter((_, place) => place % 6 === 0);
  const outcomes = [
    await store.run(addProvider, MANOR),
    ...(await store.runEach(addMember, members)),
    ...(await store.runEach(
      admit,
      members.map(({ memberId }) => ({ memberId, code: '2', providerId, begin })),
    )),
    ...(await store.runEach(
      setPatientPay,
      payers.map(({ memberId }) => ({ memberId, reason: 'IA', begin, budget })),
    )),
  ];
  expect(outcomes.filter(({ ok }) => !ok)).toEqual([]);
  return { ...workstation, store, members };
}

/** Drawing real PDFs would take most of the time, and the batch never looks inside one. */
const quickMaker = {
  render: async (document: LetterDocument) => ({ bytes: new TextEncoder().encode(JSON.stringify(document)) }),
};
const realMaker = { render: renderPdf, stamp: stampPdf, countPaper };

type Out = { letter: Letter; load: Uint8Array[] };

/** A printer that takes five copies to a job. `pass` is called at each point of its work, and can end the job. */
function printerInto(tray: Out[], pass: (point: string) => unknown = () => {}): Outlet<Uint8Array[]> {
  return {
    how: 'printed',
    step: 'Printing',
    capacity: 5,
    sizeOf: (pdfs) => pdfs.length,
    async load(pdfs) {
      pass('drawing');
      return pdfs;
    },
    async send(letters) {
      const refusal = pass('before a job');
      if (refusal) return refusal;
      for (const { letter, load } of letters) {
        tray.push({ letter, load });
        const silence = pass('within a job');
        if (silence) return silence;
      }
      pass('after a job');
      return { status: 'sent' };
    },
  };
}

const print = (rows, tools, outlet, signal = new AbortController().signal) =>
  runBatch({ rows, outlet, signal, onProgress() {} }, { isSample: false, ...tools });

const WRITES = ['issue', 'keepFiles', 'beginOutput', 'recordOutput'].flatMap((name) => [
  `before ${name}`,
  `after ${name}`,
]);
const POINTS = [...WRITES, 'drawing', 'before a job', 'within a job', 'after a job'];
const CUTS = [
  ...POINTS.flatMap((point) => ['crash', 'cancel'].map((how) => ({ point, how }))),
  { point: 'before a job', how: 'failed' },
  { point: 'before a job', how: 'cancelled' },
  { point: 'before a job', how: 'unknown' },
  { point: 'within a job', how: 'unknown' },
  { point: 'after a job', how: 'jam' },
];
const SEEDS = [1, 2, 3, 4];

/** Runs until the cut. After a crash nothing more reaches the disk or the printer. */
async function runUntil({ point, how }, rows, store: Store, tray: Out[], passes: number): Promise<boolean> {
  const stop = new AbortController();
  let [left, isDead] = [passes, false];
  function pass(reached: string) {
    const isCut = reached === point && --left === 0;
    isDead ||= isCut && how === 'crash';
    if (isDead) throw new Error('The power is off');
    if (isCut && (how === 'cancel' || how === 'jam')) stop.abort();
    else if (isCut) return { status: how, reason: 'Out of paper.' };
  }
  const mortal: Store = Object.create(store);
  mortal.runEach = async (command, ...rest) => {
    const name = command.name.split('.')[1];
    pass(`before ${name}`);
    const outcomes = await store.runEach(command, ...rest);
    pass(`after ${name}`);
    return outcomes;
  };
  const forget = store.drafts.discard.bind(store.drafts);
  store.drafts.discard = async (path) => (isDead ? undefined : forget(path));
  await print(rows, { store: mortal, pdfMaker: quickMaker }, printerInto(tray, pass), stop.signal);
  store.drafts.discard = forget;
  return left <= 0;
}

/** The worker looks into the tray, and answers truthfully. */
async function answerDoubts(store: Store, tray: Out[]): Promise<void> {
  const doubtful = inPrintOrder(queueOf(store).filter(isInDoubt));
  expect(new Set(doubtful.map(({ output }) => output.id)).size, 'jobs in doubt').toBeLessThan(2);
  const last = doubtful.findLastIndex(({ key }) => tray.some(({ letter }) => letter.id === key));
  await settleOutput(doubtful, last + 1, store);
}

it.each(SEEDS)(
  'AN-37: a batch that is cut anywhere resumes with no letter missed or doubled, seed %i',
  async (seed) => {
    const dice = new Dice(seed);
    let { store, unlock, members, clock } = await officeOf(64);
    const wanted = queueOf(store).map(({ name, form }) => `${name} ${form}`);
    const tray: Out[] = [];
    // The seeds share out the cuts. Only the first runs of a batch still have letters to issue and to file.
    const cuts = CUTS.filter((_, place) => inTurn(SEEDS, place) === seed);
    let rows = queueOf(store);
    for (const cut of cuts) {
      const passes = dice.between(
        1,
        cut.point.match(/drawing|within/) ? 6 : cut.point.match(/issue|keep/) ? 1 : 2,
      );
      expect(await runUntil(cut, rows, store, tray, passes), `${cut.how} ${cut.point} was reached`).toBe(
        true,
      );
      if (cut.how === 'crash') store = await unlock();
      await answerDoubts(store, tray);
      if (cut.how === 'jam') {
        const printed = inPrintOrder(queueOf(store).filter(({ stage }) => stage === 'printed'));
        expect(printed.map(({ key }) => key)).toEqual(tray.map(({ letter }) => letter.id));
        tray.length = dice.between(0, tray.length - 1);
        await settleOutput(printed, tray.length, store);
      }
      if (cut === cuts[0]) {
        clock.now = new Date(2026, 7, 11, 9);
        await store.refresh();
      }
      rows = leftOf(findBatch(store), store);
      expect(rows.length + tray.length).toBe(wanted.length);
    }
    const { problems, isFinished } = await print(rows, { store, pdfMaker: quickMaker }, printerInto(tray));
    expect([problems, isFinished, findBatch(store)]).toEqual([[], true, undefined]);

    const queue = queueOf(store);
    const rowOf = ({ letter }: Out) => queue.find(({ key }) => key === letter.id);
    expect(
      tray
        .map(rowOf)
        .map(({ name, form }) => `${name} ${form}`)
        .sort(),
    ).toEqual(wanted.toSorted());
    for (const { letter, load } of tray)
      expect(load.map((bytes) => JSON.parse(new TextDecoder().decode(bytes)))).toEqual(letter.copies);
    expect(tray.filter(({ load }) => load.length === 2)).toHaveLength(11);
    for (const { memberId } of members) {
      const records = await store.load(memberId);
      const statuses = lettersOf(records).map((letter) => statusOf(records, letter));
      expect(statuses.filter((status) => status !== 'printed' && status !== 'withdrawn')).toEqual([]);
    }
  },
);

it('AN-29, AN-37: what is left overnight is a task, and its notices are dated anew when they are printed', async () => {
  const { store, clock } = await officeOf(2);
  const [tools, tray] = [{ store, pdfMaker: quickMaker }, []];
  clock.now = new Date(2026, 7, 14, 9);
  await print(
    queueOf(store),
    tools,
    printerInto(tray, () => ({ status: 'failed', reason: 'No toner.' })),
  );
  const tasksOn = async (date: number) => {
    clock.now = new Date(2026, 7, date, 9);
    await store.refresh();
    return unprintedAgenda(store.snapshot(), store).map(({ text, due }) => [text, due]);
  };
  expect([await tasksOn(14), await tasksOn(16), await tasksOn(17)]).toEqual([
    [],
    [],
    [['3 letters have been issued and not printed, since August 14, 2026.', '2026-08-17']],
  ]);
  const { batch } = await print(queueOf(store), tools, printerInto(tray));
  expect(tray.map(({ letter }) => [letter.hasDeadlines, letter.date])).toEqual([
    [false, '2026-08-14'],
    [true, '2026-08-17'],
    [false, '2026-08-14'],
  ]);
  expect([toMailOf(batch, store).length, await tasksOn(17)]).toEqual([3, []]);
});

it('AN-37: a damaged record holds up no other letter, and a stale list prints nothing twice', async () => {
  const { store, raw, members } = await officeOf(3);
  const [rows, tools, tray] = [queueOf(store), { store, pdfMaker: quickMaker }, []];
  await raw.records.where({ subject: members[1].memberId }).modify((row) => void row.sealed.data.fill(0));
  const { sent, problems } = await print(rows, tools, printerInto(tray));
  expect([sent, problems]).toEqual([3, [expect.stringContaining(nameAt(1))]]);
  const printed = queueOf(store).filter(({ stage }) => stage === 'printed');
  const stale = [...rows, ...printed.map((row) => ({ ...row, stage: 'issued' }))];
  expect([(await print(stale, tools, printerInto(tray))).sent, tray.length]).toEqual([0, 3]);
});

it('AN-37, AN-38: the manifest counts the real pages, a sample says so, and a reprint is marked', async () => {
  const { store } = await officeOf(1);
  const [tools, tray] = [{ store, pdfMaker: realMaker, isSample: true }, []];
  await print(queueOf(store), tools, printerInto(tray));
  const copies = await Promise.all(tray.flatMap(({ load }) => load).map(readPdf));
  const { rows } = await manifestOf(queueOf(store), tools);
  expect(rows.map(({ cells }) => cells.slice(2))).toEqual(
    [MANOR.name, `Ada ${nameAt(0)}`, 'Sol Example'].map((name, place) => [
      name,
      copies[place].length,
      copies[place].length,
    ]),
  );
  expect(copies.flat().filter(({ text }) => !text.includes('SAMPLE: DO NOT MAIL'))).toEqual([]);

  await print([{ ...queueOf(store)[0], stage: 'mailed' }], tools, printerInto(tray));
  expect((await readPdf(tray.at(-1).load[0])).map(({ text }) => text)).toEqual(
    copies[0].map(({ text }) => `${text} COPY`),
  );
});

/** A letter is due for twelve members, whose IDs run against their names. */
async function officeWithMailing(order: string) {
  const store = await (await setUpWorkstation()).unlock();
  const [letterId, mailingId] = [newId(), newId()];
  const reach = {
    officeId: store.officeId,
    load: (id) => store.load(id),
    runnerFor: () => ownRunner(store, 50),
  };
  const eligibility = { aidCategory: '020', begin: '2026-01-01' };
  const members = Array.from({ length: 12 }, (_, place) => ({
    ...newMember(store),
    lastName: nameAt(place),
    number: madeUpMemberNumber(20 - place),
    eligibility,
  }));
  await store.runEach(addMember, members);
  await store.run(officeLetters.create, { ...MOVING, letterId });
  const request = { name: 'Move', audience: 'members', isForAll: true, output: 'letter', letterId, order };
  await store.run(saveMailing, { ...request, mailingId });
  const standing = async () => findMailing(await store.load(mailingId));
  const [saved, { summaries, reference, today }, { officeId }] = [await standing(), store.snapshot(), store];
  const candidates = members.map(({ memberId: subject }) => ({
    ...digestOf(summaries.get(subject), candidateDigest),
    subject,
    officeId,
  }));
  const pool = { members: candidates, reference, officeId, today };
  const pieces = sortedPieces(piecesFor(saved.request, pool), saved.request);
  await freezeRun(saved, { pieces, listId: newId(), coverage: '' }, reach);
  await queueLetters(await standing(), reach);
  return { store, mailingId, tools: { store, pdfMaker: quickMaker } };
}

it("AM-17: a mailing's letters keep its order, before and after they are issued", async () => {
  const { store, tools } = await officeWithMailing('id');
  const names = () => queueOf(store).map(({ name }) => name.split(',')[0]);
  const byId = Array.from({ length: 12 }, (_, place) => nameAt(11 - place));
  expect(names()).toEqual(byId);
  await print(queueOf(store).slice(3, 6), tools, printerInto([]));
  expect(names()).toEqual(byId);
});

it('AM-18: no letter of a cancelled mailing is printed, though it has yet to be taken back', async () => {
  const { store, mailingId, tools } = await officeWithMailing('name');
  const tray = [];
  const printer = printerInto(tray);
  async function send(letters) {
    await store.run(cancelMailing, { mailingId });
    return printer.send(letters);
  }
  const { problems } = await print(queueOf(store), tools, { ...printer, send });
  expect([tray.length, problems[0]]).toEqual([5, expect.stringContaining('cancelled')]);
  expect(queueOf(store).filter((row) => isToPrint(row, store.snapshot()))).toEqual([]);
});

it('AN-37: a batch leaves out a letter that another workstation has issued too', async () => {
  const { store } = await officeOf(1);
  const row = { ...queueOf(store)[0], stage: 'issued' };
  const flags = [null, { kind: 'twin', isOpen: true }];
  expect(flags.map((flag) => isToPrint({ ...row, flag }, store.snapshot()))).toEqual([true, false]);
});
