import { monthOf } from '@shared/kernel/calendar';
import { Records } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { catalog, LETTER_TYPES } from '..';
import { type Care, careKind } from '../level-of-care';
import { refused, TrialCase } from '../office.fixture';
import { NOTICES } from '../patient-pay/notice/notices.fixture';
import {
  asCopy,
  filesOf,
  flagsOf,
  keepLetterFiles,
  type Letter,
  letterEventKind,
  lettersFeature,
  markTwinsChecked,
  retractLetter,
  statusOf,
  withdrawLetter,
} from '.';
import { file, part, receiveFacts } from './clash.fixture';

function twoWorkstations<Shared>(before: (trial: TrialCase) => Shared) {
  const [here, there] = [new TrialCase(), new TrialCase()];
  const shared = before(here);
  before(there);
  part(there.office);
  return { here, there, shared, sync: () => receiveFacts(here.office, there.office) };
}

const groups = ({ tasks }: TrialCase): string[] =>
  tasks.filter(({ place }) => place === 'letters').map(({ group }) => group);
const flagOf = ({ records }: TrialCase, { id }: Letter) => flagsOf(records, LETTER_TYPES).get(id);

describe('LOC-27: an authorization whose level of care was lost', () => {
  function lost(isMailed: boolean): { here: TrialCase; letter: Letter; care: Care } {
    const { here, there, sync } = twoWorkstations(() => {});
    const care = there.admit();
    const letter = there.issue(care);
    if (isMailed) there.mail(letter);
    sync();
    return { here, letter, care };
  }

  it('is to be withdrawn while it is in the office', () => {
    const { here, letter } = lost(false);
    expect(here.queue).toMatchObject([
      { flag: { kind: 'superseded', next: expect.stringMatching(/^Do not mail/) } },
    ]);
    expect(groups(here)).toEqual(['Superseded letters']);
    expect(refused(here.run(retractLetter, { letterId: letter.id }))).toEqual(['LETTER']);
    here.must(withdrawLetter, { letterId: letter.id });
    expect([groups(here), here.queue]).toEqual([[], []]);
  });

  it('is a task until the provider is told, and is written anew if the care then comes back', () => {
    const { here, letter, care } = lost(true);
    expect(groups(here)).toEqual(['Superseded letters']);
    here.must(retractLetter, { letterId: letter.id });
    expect([groups(here), flagOf(here, letter)?.kind]).toEqual([[], 'superseded']);
    expect(refused(here.run(retractLetter, { letterId: letter.id }))).toEqual(['LETTER']);
    file(here.office, here.memberId, careKind, [care]);
    expect(here.queue).toMatchObject([{ stage: 'due' }]);
  });

  it('stands when the same care is on file under another id', () => {
    const { here, letter } = lost(true);
    here.admit();
    expect([groups(here), here.queue, flagOf(here, letter)]).toEqual([[], [], undefined]);
  });
});

describe('twins', () => {
  function twins() {
    const { here, there, shared: care, sync } = twoWorkstations((trial) => trial.admit());
    const [ours, theirs] = [here.issue(care), there.issue(care)];
    there.mail(theirs);
    sync();
    return { here, care, ours, theirs };
  }

  it('share a number, and are one task until one is withdrawn', () => {
    const { here, ours, theirs } = twins();
    expect([ours.number, theirs.number, groups(here)]).toEqual([1, 1, ['Letters issued twice']]);
    expect([flagOf(here, ours)?.kind, flagOf(here, theirs)?.kind]).toEqual(['twin', 'twin']);
    here.must(withdrawLetter, { letterId: ours.id });
    expect([groups(here), here.queue]).toEqual([[], []]);
  });

  it('can be marked as checked, once, which is no printing', () => {
    const { here, ours } = twins();
    here.must(markTwinsChecked, { letterId: ours.id });
    expect([groups(here), statusOf(here.records, ours)]).toEqual([[], 'issued']);
    expect(refused(here.run(markTwinsChecked, { letterId: ours.id }))).toEqual(['LETTER']);
  });

  it('are over when a later letter follows', () => {
    const { here, care, ours } = twins();
    here.mail(ours);
    here.correct(care, { begin: '2016-03-09' });
    expect([here.issue(care).number, groups(here)]).toEqual([2, []]);
  });
});

describe('one letter handled on two workstations', () => {
  const issued = () => twoWorkstations((trial) => trial.issue(trial.admit()));

  it('keeps both sets of PDFs', () => {
    const { here, there, shared: letter, sync } = issued();
    here.must(keepLetterFiles, { letterId: letter.id, hashes: ['a'.repeat(64)] });
    there.must(keepLetterFiles, { letterId: letter.id, hashes: ['b'.repeat(64)] });
    sync();
    expect([filesOf(here.records, letter).length, groups(here)]).toEqual([2, []]);
  });

  it('counts as mailed though it was also withdrawn, and is a twin of its replacement', () => {
    const { here, there, shared: letter, sync } = issued();
    here.must(withdrawLetter, { letterId: letter.id });
    there.mail(letter);
    for (const care of here.records.all(careKind)) here.issue(care);
    sync();
    expect([statusOf(here.records, letter), groups(here)]).toEqual(['mailed', ['Letters issued twice']]);
  });
});

it('describes and digests letters whose member, provider and care are not on file', () => {
  const trial = new TrialCase();
  const letter = trial.issue(trial.admit());
  trial.must(keepLetterFiles, { letterId: letter.id, hashes: ['a'.repeat(64)] });
  trial.mail(letter);
  const kinds: typeof catalog.kinds = new Map(lettersFeature.kinds.map((kind) => [kind.name, kind]));
  const facts = [...kinds.values()].flatMap((kind) =>
    trial.records.all(kind).map((data) => ({ kind, data })),
  );
  expect(facts.map(({ kind, data }) => kind.describe(data, Records.none))).toEqual([
    expect.stringMatching(/^Letter 1: /),
    'A letter that is not on file: Mailed on 03/14/2016',
    'A letter that is not on file: PDF kept for reprints',
  ]);
  const strays = Records.none.over(facts.flatMap(({ data }) => trial.records.findStored(data.id) ?? []));
  const outlook = { month: monthOf(letter.date), standards: Standards.shipped };
  expect(strays.all(letterEventKind)).toHaveLength(1);
  expect(catalog.digests.flatMap(({ compute }) => compute(strays, outlook) ?? [])).toEqual([]);
});

it('marks every page of a copy', async () => {
  const [document] = NOTICES.credit().flatMap(({ copies }) => copies.map(asCopy));
  const pages = document ? await readPdf((await renderPdf(document)).bytes) : [];
  expect(pages.map(({ text }) => text.includes('COPY'))).toEqual([true, true, true]);
});
