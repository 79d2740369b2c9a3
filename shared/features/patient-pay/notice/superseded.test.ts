import assert from 'node:assert/strict';
import { addDays, addMonths, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { holds } from '@shared/kernel/property.fixture';
import type { RecordKind } from '@shared/kernel/records';
import { renderPdf } from '@shared/letters/render-pdf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../../tests/support/pdf';
import { LETTER_TYPES, memberTasks } from '../..';
import {
  awaitsMailing,
  flagsOf,
  type Letter,
  letterKind,
  lettersOf,
  markMailed,
  markTwinsChecked,
  retractLetter,
  standingLetters,
  withdrawLetter,
} from '../../letters';
import { file, part, receiveFacts } from '../../letters/clash.fixture';
import { careKind, voidCare } from '../../level-of-care';
import { discharge, fitToCare, postponeIncrease, recordDeath, segmentKind, Told } from '..';
import { Casework, cents, refusalOf } from '../casework.fixture';
import { type Move, mailIssued, move, PLAYERS, withdrawLast } from '../moves.fixture';
import { NOTICE, saidBy } from '../schedule/covers';

const SINCE = '2026-01-01';
const TODAY = '2026-08-10';

/** Told of $900 from January. */
const notified = (): Casework => Casework.notified(SINCE, { ssa: 940 }).on(TODAY);
const unset = (): Casework => new Casework({ today: TODAY, since: '2026-08-01' });

function twoWorkstations(open = notified) {
  const [here, there] = [open(), open()];
  part(there.office);
  return { here, there, sync: () => receiveFacts(here.office, there.office) };
}

/** The other workstation told of a change that is then lost. */
function lostChange(ssa: number) {
  const { here, there, sync } = twoWorkstations();
  there.change(TODAY, { ssa });
  const [wrong] = there.mail() as [Letter];
  sync();
  return { here, there, wrong };
}

function letterTasks({ records, standards, office }: Casework): string[] {
  const tasks = memberTasks.compute(records, { month: monthOf(office.today), standards }) ?? [];
  return tasks.filter(({ place }) => place === 'letters').map(({ text }) => text);
}
const flagOf = ({ records }: Casework, { id }: Letter) => flagsOf(records, LETTER_TYPES).get(id);
const textOf = (letters: Letter[]): string => JSON.stringify(letters.map(({ copies }) => copies));

describe('a notice whose change was lost', () => {
  it('is set aside by a corrected notice, though nothing else is new', async () => {
    const { here, wrong } = lostChange(1140);
    expect(letterTasks(here)).toEqual([expect.stringContaining('Send the corrected notice')]);
    expect(here.due?.about).toBe('Corrects letter 2. $900.00 from Jan 1, 2026.');
    expect(refusalOf(here.run(retractLetter, { letterId: wrong.id }))?.rule).toBe('LETTER');
    const [letter] = here.on('2026-08-12').mail() as [Letter];
    expect([letter.corrects, letterTasks(here), here.due]).toEqual([[wrong.id], [], undefined]);
    expect(flagOf(here, wrong)).toMatchObject({
      kind: 'superseded',
      next: 'Letter 3 of August 12, 2026 corrects it.',
    });
    const [document] = letter.copies;
    assert(document);
    const text = (await readPdf((await renderPdf(document)).bytes)).map((page) => page.text).join(' ');
    for (const words of [
      'Corrected Notice of Obligation',
      'Starting January 1, 2026, you pay $900.00 a month to Maple Example Nursing Center.',
      'Please set aside an earlier notice.',
      'Our notice of August 10, 2026 said that you pay $1,100.00 a month to Maple Example Nursing Center from September 1, 2026 on. That was wrong',
    ])
      expect(text.replace(/\s+/g, ' ')).toContain(words);
  });

  it('PP-14: sets no ceiling, whether it told of more or of less', () => {
    for (const ssa of [1140, 540]) {
      const { here } = lostChange(ssa);
      expect(new Told(here.records).findCeiling('2026-09')?.total).toBe(cents(900));
      expect(here.on('2026-08-30').issue().ok).toBe(true);
    }
  });

  it('stands when the change is made again with the same outcome', () => {
    const { here, wrong } = lostChange(1140);
    here.change(TODAY, { ssa: 1140 });
    expect([flagOf(here, wrong), letterTasks(here), here.due]).toEqual([undefined, [], undefined]);
  });

  it('stays set aside when the change is made again after the correction', () => {
    const { here, wrong } = lostChange(1140);
    here.mail();
    here.change(TODAY, { ssa: 1140 });
    expect(flagOf(here, wrong)).toMatchObject({ kind: 'superseded', isOpen: false });
    expect(textOf(here.mail())).toContain('your 10-day notice of the increase');
  });

  it('is superseded when its segments have the same ids and other amounts', () => {
    const [here, there] = [notified(), notified()];
    here.change(TODAY, { ssa: 1040 });
    there.change(TODAY, { ssa: 1140 });
    part(there.office);
    const [wrong] = there.mail() as [Letter];
    receiveFacts(here.office, there.office);
    expect(wrong.covers.every(({ id }) => here.records.find(segmentKind, id))).toBe(true);
    expect(here.due?.about).toBe('Corrects letter 2. $1,000.00 from Sep 1, 2026.');
    expect(refusalOf(here.on('2026-08-25').issue())?.offer).toMatchObject({ command: postponeIncrease.name });
    here.must(postponeIncrease, {});
    expect(textOf(here.mail())).toContain('notice of the increase on October 1, 2026');
  });

  it('is superseded when it told of a death, and the same last day was a discharge', () => {
    const { here, there, sync } = twoWorkstations();
    here.must(discharge, { date: '2026-08-05', servedThatDay: false });
    there.must(recordDeath, { date: '2026-08-05' });
    const [wrong] = there.mail() as [Letter];
    sync();
    expect(saidBy(wrong)[0]?.end).toBe(here.segments[0]?.end);
    expect(flagOf(here, wrong)?.kind).toBe('superseded');
  });

  it('is superseded when it took away a patient pay that is still on file', () => {
    const { here, there, sync } = twoWorkstations();
    for (const { id } of there.records.all(careKind)) there.must(voidCare, { id });
    there.must(fitToCare, {});
    expect(textOf(there.mail())).toContain('You owe no patient pay');
    sync();
    expect(textOf(here.mail())).toContain('gave no patient pay for January 1, 2026. That was wrong');
  });

  it('stands when a merge copies it, and its segments, under new ids', () => {
    const [from, to] = [notified(), new Casework({ today: TODAY, since: SINCE })];
    from.change(TODAY, { ssa: 1140 });
    from.mail();
    part(to.office);
    for (const kind of [segmentKind, letterKind] as RecordKind[]) {
      const copies = from.records.all(kind).map((each) => ({ ...each, id: to.office.newId() }));
      file(to.office, to.memberId, kind, copies);
    }
    expect([new Told(to.records).notices.length, letterTasks(to), to.due]).toEqual([2, [], undefined]);
  });

  it('says that no patient pay is set, even when its provider is not on file', () => {
    const { here, there } = twoWorkstations(unset);
    there.set('2026-08-01', { ssa: 940 });
    const [wrong] = there.mail() as [Letter];
    const providerId = there.office.newId();
    const covers = wrong.covers.map((cover) => ({ ...cover, providerId }));
    const stray: Letter = { ...wrong, providerId, workerId: providerId, covers };
    file(here.office, here.memberId, letterKind, [stray]);
    here.must(markMailed, { letterId: wrong.id, day: TODAY });
    expect(textOf(here.mail())).toMatch(
      /No patient pay is set for you\..*\$900\.00 a month to your provider/,
    );
    expect([letterTasks(here), here.due]).toEqual([[], undefined]);
  });

  it('is withdrawn, and not corrected, while it has not been mailed', () => {
    const { here, there, sync } = twoWorkstations();
    there.change(TODAY, { ssa: 1140 });
    there.issue();
    sync();
    expect(letterTasks(here)).toEqual([expect.stringContaining('Do not mail it')]);
    expect(refusalOf(here.issue())?.message).toContain('Withdraw it first');
    withdrawLast(here);
    expect([letterTasks(here), here.due]).toEqual([[], undefined]);
  });

  it('takes with it a notice that builds on it', () => {
    const { here, there, wrong } = lostChange(1140);
    there.change(TODAY, { ssa: 1040 });
    const [later] = there.mail() as [Letter];
    file(here.office, here.memberId, segmentKind, there.segments);
    receiveFacts(here.office, there.office);
    expect(flagOf(here, later)?.why).toBe('It builds on a letter that is superseded.');
    expect(new Told(here.records).toCorrect).toEqual([wrong, later]);
  });

  it('is to be corrected again when its correction is withdrawn', () => {
    const { here } = lostChange(1140);
    here.issue();
    expect(here.due).toBeUndefined();
    withdrawLast(here);
    expect(here.due?.title).toMatch(/^Corrected/);
  });
});

describe('twin notices', () => {
  function pending(): Casework {
    const work = notified();
    work.change(TODAY, { ssa: 1140 });
    return work;
  }

  it('that agree need only be checked', () => {
    const { here, there, sync } = twoWorkstations(pending);
    const [[ours]] = [here.mail(), there.mail()] as [[Letter], Letter[]];
    sync();
    expect([letterTasks(here), here.due]).toEqual([[expect.stringContaining('was issued twice')], undefined]);
    here.must(markTwinsChecked, { letterId: ours.id });
    expect(letterTasks(here)).toEqual([]);
  });

  it('that disagree are both corrected, though each was true in its time', () => {
    const { here, there, sync } = twoWorkstations(pending);
    here.change(TODAY, { ssa: 1040 });
    const twins = [...here.mail(), ...there.mail()];
    sync();
    const letters = here.mail();
    expect(letters[0]?.corrects).toEqual(twins.map(({ id }) => id));
    expect(textOf(letters)).toMatch(/\$1,000\.00[^"]*takes its place.*\$1,100\.00[^"]*That was wrong/);
    expect([letterTasks(here), here.due]).toEqual([[], undefined]);
  });
});

function issueDue(work: Casework): void {
  if (work.due && refusalOf(work.issue())?.rule === 'POL-42') work.must(postponeIncrease, {});
  if (work.due) assert.equal(refusalOf(work.issue())?.message, undefined);
}

function play(work: Casework, drawn: Move): void {
  const { kind, days } = drawn;
  if (kind === 'wait') work.on(addDays(work.office.today, 1 + (days % 30)));
  else if (kind === 'withdraw') withdrawLast(work);
  else if (kind === 'mail' || kind === 'issue') {
    mailIssued(work);
    issueDue(work);
    if (kind === 'mail') mailIssued(work);
  } else PLAYERS[kind](work, drawn, work.office.today);
}

it('PP-26: after any clash, a worker can bring the last notice into line and clear every task', {
  timeout: 0,
}, () => {
  const moves = fc.array(move, { maxLength: 8, size: 'max' });
  let corrections = 0;
  const story = fc.property(moves, moves, moves, moves, fc.nat(63), (shared, ours, theirs, after, luck) => {
    const isSo = (bit: number): boolean => Boolean(luck & (1 << bit));
    const { here, there, sync } = twoWorkstations(() => {
      const work = notified().as('headquarters');
      for (const drawn of shared) play(work, drawn);
      return work;
    });
    for (const [bit, work, own] of [
      [0, here, ours],
      [1, there, theirs],
    ] as const) {
      for (const drawn of own) play(work, drawn);
      mailIssued(work);
      issueDue(work);
      if (isSo(bit)) mailIssued(work);
    }
    here.on([here.office.today, there.office.today].sort()[1] ?? TODAY);
    sync();
    for (const drawn of after.slice(0, 3)) if (!['mail', 'issue'].includes(drawn.kind)) play(here, drawn);

    for (const letter of lettersOf(here.records).reverse()) {
      if (!awaitsMailing(here.records, letter)) continue;
      if (isSo(2 + (letter.number % 4))) here.must(markMailed, { letterId: letter.id, day: letter.date });
      else here.must(withdrawLetter, { letterId: letter.id });
    }
    const before = lettersOf(here.records).length;
    issueDue(here);
    mailIssued(here);
    for (const letter of lettersOf(here.records)) {
      if (flagOf(here, letter)?.kind === 'twin') here.must(markTwinsChecked, { letterId: letter.id });
    }
    if (lettersOf(here.records)[before]?.corrects.length) corrections++;

    expect([letterTasks(here), here.due]).toEqual([[], undefined]);
    const last = standingLetters(here.records, NOTICE).at(-1);
    assert(last);
    for (const month of monthsFrom(monthOf(SINCE), addMonths(monthOf(here.office.today), 9))) {
      const [total] = here.totals(month);
      const said = saidBy(last).filter((each) => touchesMonth(each, month));
      if (total !== null)
        expect([month, sum(said.map(({ amount }) => amount)) / 100]).toEqual([month, total]);
    }
  });
  holds(story, Number(process.env.PROPERTY_RUNS ?? 150));
  expect(corrections).toBeGreaterThan(30);
});
