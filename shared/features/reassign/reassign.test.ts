import { describeEntry } from '@shared/kernel/describe-change';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalog, transferMember } from '..';
import { getMember } from '../members';
import { saveWorker } from '../office';
import { hire, refusalsOf, refused, TrialCase } from '../office.fixture';
import { countByWorker, isBackwards, lastNamesBetween, lettersOfName, planMoves, reassignMember } from '.';

describe('reassigning a member', () => {
  it('changes the worker and nothing else, and the history names both', () => {
    const trial = new TrialCase();
    const [before, workerId] = [getMember(trial.records), hire(trial.office, 'worker')];
    trial.must(reassignMember, { workerId });
    expect(getMember(trial.records)).toEqual({ ...before, workerId });
    expect(describeEntry(trial.office.log.at(-1), trial.records, catalog)).toEqual([
      'Ada B. Example (worker: Sam Sample → Trial worker)',
    ]);
  });

  it('is refused for a worker who cannot do the casework, or who has the case', () => {
    const trial = new TrialCase();
    const { office } = trial;
    const [reader, id] = [hire(office, 'read-only'), hire(office, 'worker')];
    office.must(saveWorker, { officeId: office.officeId, id, name: 'Gone', role: 'worker', active: false });
    for (const workerId of [reader, id, office.newId(), office.workerId])
      expect(refused(trial.run(reassignMember, { workerId }))).toEqual(['INPUT workerId']);
  });

  it('is refused once the member is being transferred', () => {
    const trial = new TrialCase();
    const workerId = hire(trial.office, 'worker');
    trial.must(transferMember, { toOfficeId: trial.office.newId(), toOfficeName: 'Mock City' });
    expect(refusalsOf(trial.run(reassignMember, { workerId }))[0].message).toMatch(/being transferred/);
  });
});

it('a range of last names has both of its ends, whatever the case, accents and punctuation', () => {
  const names = ['Abel', 'de la Cruz', 'Émile', 'Maas', 'McDonald', 'Mead', "O'Neil", 'Zed'];
  const between = (first, last) => names.filter((name) => lastNamesBetween(first, last)(lettersOfName(name)));
  expect(between('', 'd')).toEqual(['Abel', 'de la Cruz']);
  expect(between('E', 'MC')).toEqual(['Émile', 'Maas', 'McDonald']);
  expect(between('On', '')).toEqual(["O'Neil", 'Zed']);
  expect([isBackwards('N', 'M'), isBackwards('Mc', 'M'), isBackwards('M', '')]).toEqual([true, false, false]);
});

describe('spreading cases', () => {
  const casesOf = (workers: string) => [...workers].map((workerId, place) => ({ workerId, place }));
  const all = casesOf('aaaaabbbc');
  const chosen = all.slice(0, 5);
  const dealt = (wish) => planMoves({ all, chosen, ...wish }).map(({ to }) => to);

  it('gives runs of names, and an odd case to the smaller caseload', () => {
    expect(dealt({ to: ['b', 'c'], evenness: 'shares' }).join('')).toBe('bbccc');
    expect(dealt({ to: ['b', 'c', 'd'], evenness: 'caseloads' }).join('')).toBe('ccddd');
    expect(dealt({ to: [], evenness: 'shares' })).toEqual([]);
  });

  it('evens out a whole office by moving only the surplus', () => {
    expect(dealt({ chosen: all, to: ['a', 'b', 'c'], evenness: 'caseloads' })).toEqual(['c', 'c']);
    const even = casesOf('abbcc');
    expect(dealt({ all: even, chosen: even, to: ['a', 'b', 'c'], evenness: 'caseloads' })).toEqual([]);
  });

  it('leaves every chosen case with a chosen worker, as evenly as can be, and moves no other', () => {
    const worker = fc.constantFrom(...'abcde');
    holds(
      fc.property(
        fc.array(fc.record({ workerId: worker, isChosen: fc.boolean() }), { maxLength: 60, size: 'max' }),
        fc.uniqueArray(worker, { minLength: 1 }),
        fc.constantFrom('shares', 'caseloads'),
        (cases, to, evenness) => {
          const moves = planMoves({
            all: cases,
            chosen: cases.filter((each) => each.isChosen),
            to,
            evenness,
          });
          expect(new Set(moves.map((move) => move.case)).size).toBe(moves.length);
          expect(moves.filter((move) => !move.case.isChosen || move.case.workerId === move.to)).toEqual([]);
          const after = cases.map((each) => ({
            ...each,
            workerId: moves.find((move) => move.case === each)?.to ?? each.workerId,
          }));
          const shares = countByWorker(after.filter((each) => each.isChosen));
          expect(to).toEqual(expect.arrayContaining([...shares.keys()]));
          const level = (id) => (evenness === 'shares' ? shares : countByWorker(after)).get(id) ?? 0;
          for (const id of shares.keys()) expect(level(id) - Math.min(...to.map(level))).toBeLessThan(2);
        },
      ),
      200,
    );
  });
});
