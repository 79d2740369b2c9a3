import {
  bare,
  checkMemberKey,
  checkMemberNumber,
  formatMemberNumber,
  provisionalKeyFor,
} from '@shared/kernel/identifiers';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { getMember, updateMember } from '../members';
import { enteredAgain, flagsOf, merge } from '../merge/merge.fixture';
import { particulars, refused, TrialCase, warned } from '../office.fixture';
import { assessmentsOf, correctionLetter } from '.';
import { assess } from './assessments.fixture';

const KEY = provisionalKeyFor('3f2a9c10-0000-4000-8000-0123456789ab');
const FROM_SCREENING = '975000001016';

const renumber = (trial: TrialCase, number: string) =>
  trial.run(updateMember, { ...particulars(trial.office), number, fields: ['number'] });

it('LOC-2, ID-5 a provisional key never passes for a member ID, however it is written', () => {
  holds(
    fc.property(fc.uuid(), (id) => {
      const key = provisionalKeyFor(id);
      const shown = formatMemberNumber(key);
      expect(shown).toMatch(/^Provisional \d[\dA-Z]{7}$/);
      expect(checkMemberKey(shown)).toEqual({ status: 'valid', value: key });
      for (const text of [key, shown, bare(shown).slice(-12), shown.slice(-8)])
        expect(checkMemberNumber(text).status).toBe('error');
    }),
  );
});

it('LOC-2, ID-4 asks for the real ID, keeps the key findable, and guards a 975 ID', () => {
  const trial = new TrialCase(null, { number: KEY });
  expect(trial.tasks.map(({ rule }) => rule)).toEqual(['LOC-2']);
  expect(warned(renumber(trial, FROM_SCREENING))).toEqual([]);
  expect(getMember(trial.records)).toMatchObject({ number: FROM_SCREENING, formerNumbers: [KEY] });
  expect(trial.tasks).toEqual([]);
  expect(warned(renumber(trial, '250163451111'))).toEqual(['ID-4 number']);

  // An ID that was entered by mistake can be taken back, but a member who always had one gets no key.
  renumber(trial, KEY);
  expect(getMember(trial.records)).toMatchObject({ number: KEY, formerNumbers: [] });
  expect(refused(renumber(new TrialCase(), KEY))).toEqual(['LOC-2 number']);
});

it.each(['real', 'provisional'])(
  'LOC-2 a merge that keeps the %s record ends with the real ID and the assessments',
  (which) => {
    const real = new TrialCase();
    const screened = enteredAgain(real, { number: KEY, eligibility: null });
    const { controlNumber } = assess(screened, { answers: { bathing: null } });
    screened.mail(screened.must(correctionLetter.issue, { key: controlNumber })[0]);
    expect(flagsOf(real)).toEqual(['alike ID-8 ID-4']);

    const [kept, other] = which === 'real' ? [real, screened] : [screened, real];
    merge(kept, other, which === 'real' ? ['number'] : []);
    merge(kept, other);
    expect(getMember(kept.records)).toMatchObject({ number: '250163451111', formerNumbers: [KEY] });
    expect(assessmentsOf(kept.records)).toMatchObject([{ controlNumber, status: 'pended' }]);
    expect(kept.tasks).toMatchObject([{ rule: 'LOC-20', text: expect.stringContaining('went back') }]);
    expect([kept.queue, flagsOf(kept)]).toEqual([[], []]);
  },
);

it('LOC-18 flags the same assessment on both sides of a merge, and loses neither', () => {
  const kept = new TrialCase();
  const other = enteredAgain(kept);
  assess(kept);
  assess(other);
  merge(kept, other);
  expect(assessmentsOf(kept.records)).toHaveLength(2);
  expect(kept.tasks.map(({ rule }) => rule)).toEqual(['LOC-18']);
});
