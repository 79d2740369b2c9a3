import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eventsOf, filesOf, keepLetterFiles, lettersOf, recordOutput } from '../letters';
import { correctCare } from '../level-of-care';
import { addComment, commentKind, getMember, keptIdOf, viewMember } from '../members';
import { refusalsOf, refused, TrialCase } from '../office.fixture';
import { noticeOfObligation, reportBills, setPatientPay } from '../patient-pay';
import { providerKind, updateProvider } from '../providers';
import { absorbDuplicate, markDistinct, planMerge, recommendedOf, retireDuplicate, undoMerge } from '.';
import { enteredAgain, flagsOf, merge, summariesOf } from './merge.fixture';

function twice(changes = {}) {
  const kept = new TrialCase();
  return { kept, other: enteredAgain(kept, changes), office: kept.office };
}

const commentsOf = ({ records }) => records.all(commentKind).map(({ text }) => text);

function charge(trial, ssa) {
  trial.admit({ begin: '2016-03-01' });
  trial.must(setPatientPay, { reason: 'IA', begin: '2016-03-01', budget: { setting: 'NF', ssa } });
}

function notify(trial) {
  for (const letter of trial.must(noticeOfObligation.issue, { key: noticeOfObligation.name }))
    trial.mail(letter);
}

function tellApart(one, other) {
  const { number, formerNumbers, ssn, lastName, birthDate } = getMember(other.records);
  const identity = { number, formerNumbers, ssn, lastName, birthDate };
  return one.run(markDistinct, { otherId: other.memberId, other: identity });
}

it('a bill that waits for approval is named as not carried over, and counts as a change', () => {
  const { kept, other } = twice();
  const plan = planMerge(kept.memberId, other.records, []);
  const newBills = [{ kind: 'dental', amount: 90_000, isDocumented: true }];
  other.must(reportBills, { reported: other.office.today, newBills });
  expect(other.run(retireDuplicate, plan.retire).ok).toBe(false);
  merge(kept, other);
  expect(commentsOf(kept)).toEqual([expect.stringContaining('Bill of $900.00: Dental care')]);
});

describe('flagging', () => {
  const stranger = { ssn: null, lastName: 'Mock' };
  it.each([
    ['ID-5: a member ID', { ...stranger, number: '250163451111' }, ['alike ID-5']],
    ['ID-5: a former ID', { ...stranger, formerNumbers: ['250163451111'] }, ['alike ID-5']],
    ['ID-8: an SSN', { lastName: 'Mock' }, ['alike ID-8']],
    ['ID-4: a name and birth date', { ssn: null, lastName: 'EXÁMPLE-Mock' }, ['alike ID-4']],
    ['several things, once', {}, ['alike ID-8 ID-4']],
    ['only a birth date', stranger, []],
  ])('two members share %s', (_, changes, flags) => {
    expect(flagsOf(twice(changes).kept)).toEqual(flags);
  });

  it('ends when a worker tells them apart, and brings up the next pair of three', () => {
    const { kept, other } = twice();
    const third = enteredAgain(kept, { number: '250998855116' });
    tellApart(other, kept);
    tellApart(kept, third);
    expect(flagsOf(kept)).toHaveLength(1);
    tellApart(other, third);
    expect(flagsOf(kept)).toEqual([]);
  });

  it('ID-5: a shared member ID cannot be explained away', () => {
    const { kept, other } = twice({ number: '250163451111' });
    expect(refused(tellApart(kept, other))).toEqual(['ID-5']);
  });
});

describe('a merge', () => {
  it('ID-5 keeps every ID, and takes only the particulars that were picked', () => {
    const { kept, other } = twice({
      firstName: 'Adah',
      phone: '5405550199',
      formerNumbers: ['975000000011'],
    });
    merge(kept, other, ['number', 'phone']);
    expect(getMember(kept.records)).toMatchObject({
      number: '250163455010',
      formerNumbers: ['250163451111', '975000000011'],
      firstName: 'Ada',
      phone: '5405550199',
    });
    expect(flagsOf(kept)).toEqual([]);
  });

  it('recommends the record with the casework, whichever is asked first', () => {
    const { kept, other } = twice();
    charge(other, 120_000);
    for (const best of [
      recommendedOf(kept.records, other.records),
      recommendedOf(other.records, kept.records),
    ])
      expect(getMember(best).id).toBe(other.memberId);
  });

  it('warns of the money that stays behind, and lists it in one comment however often it runs', () => {
    const { kept, other, office } = twice();
    charge(other, 120_000);
    const { warnings } = office.run(absorbDuplicate, planMerge(kept.memberId, other.records, []).absorb);
    expect(warnings.map(({ message }) => message).join()).toMatch(/Sample Manor.*Patient pay of \$1,160\.00/);
    merge(kept, other);
    expect(commentsOf(kept)).toEqual([expect.stringMatching(/250-163455-010.*\$1,160\.00/s)]);
  });

  it('leaves the kept member owed a notice when the other was told another amount', () => {
    const { kept, other } = twice();
    charge(kept, 120_000);
    notify(kept);
    charge(other, 130_000);
    notify(other);
    merge(kept, other);
    const due = kept.queue.filter(({ type }) => type === noticeOfObligation.name);
    expect(due).toMatchObject([{ stage: 'due', about: expect.stringContaining('$1,160.00') }]);
    notify(kept);
    expect(kept.queue.filter(({ type }) => type === noticeOfObligation.name)).toEqual([]);
  });

  it('makes the other record read-only and idle, until it is undone', () => {
    const { kept, other } = twice();
    other.admit();
    merge(kept, other);
    expect(refusalsOf(other.run(addComment, { text: 'Late' }))[0].message).toMatch(/was merged/);
    expect([other.run(viewMember, {}).ok, other.tasks]).toEqual([true, []]);
    expect(refused(other.run(undoMerge, {}))).toEqual(['INPUT comment']);
    other.must(undoMerge, { comment: 'Twins.' });
    expect(other.run(addComment, { text: 'Late' }).ok).toBe(true);
    expect(other.tasks).not.toEqual([]);
    expect(flagsOf(kept)).toEqual([expect.stringContaining('ID-5')]);
  });

  it.each(['absorb', 'retire'])('stays flagged when only "%s" stands, and can be finished', (half) => {
    const { kept, other, office } = twice();
    other.must(addComment, { text: 'Called.' });
    const plan = planMerge(kept.memberId, other.records, []);
    office.must(half === 'absorb' ? absorbDuplicate : retireDuplicate, plan[half]);
    expect(flagsOf(kept)).toEqual([expect.stringMatching(/^unfinished/)]);
    merge(kept, other);
    expect([flagsOf(kept), commentsOf(kept)]).toEqual([[], ['Called.']]);
  });

  it('does not retire a record that has gained money since it was compared', () => {
    const { kept, other, office } = twice();
    const { absorb, retire } = planMerge(kept.memberId, other.records, []);
    office.must(absorbDuplicate, absorb);
    charge(other, 120_000);
    expect(refusalsOf(office.run(retireDuplicate, retire))[0].message).toMatch(/has changed since/);

    // The second try loses its first half.
    office.must(retireDuplicate, planMerge(kept.memberId, other.records, []).retire);
    expect(flagsOf(kept)).toEqual(['unfinished']);
    merge(kept, other);
    expect([flagsOf(kept), commentsOf(kept)]).toEqual([[], [expect.stringContaining('$1,160.00')]]);
  });

  it('is stopped by a correction to the other record, and not by a provider that was renamed', () => {
    const { kept, other, office } = twice();
    const { status: _status, pendCategory: _pend, ...care } = other.admit();
    const { retire } = planMerge(kept.memberId, other.records, []);
    other.must(correctCare, { ...care, begin: '2016-03-09' });
    expect(office.run(retireDuplicate, retire).ok).toBe(false);
    other.must(correctCare, care);
    const provider = other.records.get(providerKind, care.providerId);
    office.must(updateProvider, { ...provider, name: 'Renamed Manor', fields: ['name'] });
    expect(office.run(retireDuplicate, retire).ok).toBe(true);
  });

  it('is flagged again when a fact reaches the merged record late', () => {
    const { kept, other } = twice();
    const letter = other.issue(other.admit());
    merge(kept, other);
    other.mail(letter);
    expect(flagsOf(kept)).toEqual(['unfinished']);
    merge(kept, other);
    expect([flagsOf(kept), kept.queue]).toEqual([[], []]);
  });

  it.each(['aAbB', 'abAB', 'abBA', 'baAB'])(
    'in opposite directions, arriving as %s, keeps a member',
    (order) => {
      const { kept, other, office } = twice();
      const [a, b] = [
        planMerge(kept.memberId, other.records, []),
        planMerge(other.memberId, kept.records, []),
      ];
      const steps = {
        a: [absorbDuplicate, a.absorb],
        A: [retireDuplicate, a.retire],
        b: [absorbDuplicate, b.absorb],
        B: [retireDuplicate, b.retire],
      };
      for (const step of order) office.run(...steps[step]);
      expect(getMember(kept.records).mergedInto).toBeNull();
      merge(kept, other);
      expect(flagsOf(kept)).toEqual([]);
    },
  );

  it('lists and flags both of two records that point at each other', () => {
    const { kept, other, office } = twice();
    office.must(retireDuplicate, planMerge(kept.memberId, other.records, []).retire);
    office.must(retireDuplicate, planMerge(other.memberId, kept.records, []).retire);
    for (const { memberId } of [kept, other]) expect(keptIdOf(memberId, summariesOf(office))).toBe(memberId);
    expect(flagsOf(kept)).toEqual(['circular']);
  });
});

it('loses and doubles no letter or comment, whatever halves, undos and late facts come first', () => {
  const whole = (records, letter) =>
    JSON.stringify([
      letter.issueId,
      letter.covers,
      letter.copies,
      eventsOf(records, letter).length,
      filesOf(records, letter).flatMap(({ hashes }) => hashes),
    ]);
  const steps = fc.array(
    fc.tuple(fc.constantFrom('comment', 'letter', 'print', 'absorb', 'retire', 'undo'), fc.nat(1)),
    { maxLength: 14, size: 'max' },
  );
  holds(
    fc.property(steps, (steps) => {
      const { kept, other, office } = twice();
      const cases = [kept, other];
      const [comments, letters] = [[], new Map()];
      for (const [count, [step, side]] of steps.entries()) {
        const [own, its] = [cases[side], cases[1 - side]];
        const text = `Note ${count}`;
        const last = lettersOf(own.records).at(-1);
        if (step === 'comment' && own.run(addComment, { text }).ok) comments.push(text);
        if (step === 'undo' && own.run(undoMerge, { comment: text }).ok) comments.push(text);
        if (step === 'absorb') office.run(absorbDuplicate, planMerge(own.memberId, its.records, []).absorb);
        if (step === 'retire') office.run(retireDuplicate, planMerge(its.memberId, own.records, []).retire);
        if (step === 'letter' && !getMember(own.records).mergedInto) {
          const day = `2016-02-${10 + count}`;
          const letter = own.issue(own.admit({ begin: day, end: day, endReason: 'discharged' }));
          const hashes = [count.toString(16).repeat(64)];
          own.must(keepLetterFiles, { letterId: letter.id, hashes });
          letters.set(letter.issueId, [letter.issueId, letter.covers, letter.copies, 0, hashes]);
        }
        if (step === 'print' && last) {
          own.must(recordOutput, { letterId: last.id, what: 'printed' });
          letters.get(last.issueId)[3]++;
        }
      }
      if (kept.run(undoMerge, { comment: 'Note last' }).ok) comments.push('Note last');
      merge(kept, other);

      const { records } = kept;
      const notes = commentsOf(kept).filter((text) => text.startsWith('Note'));
      expect(notes.sort()).toEqual(comments.sort());
      const held = lettersOf(records).map((letter) => whole(records, letter));
      expect(held.sort()).toEqual([...letters.values()].map((each) => JSON.stringify(each)).sort());
      expect(flagsOf(kept)).toEqual([]);
    }),
    100,
  );
});
