import { addDays, addMonths } from '@shared/kernel/calendar';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusalsOf, refused, warned } from '../office.fixture';
import {
  addVersion,
  changeSection,
  changeTemplate,
  changeVersion,
  defineMoveVersion,
  findVersion,
  findVersionFor,
  headsOf,
  linkGroups,
  markSection,
  purgeTemplate,
  purgeVersion,
  releaseVersions,
  Status,
  setReleaseDate,
  templatesOf,
} from '.';
import { moveVersion, TrialTemplate } from './templates.fixture';

const used = (trial, month, group = 'wv-ga') => findVersionFor(trial.records, group, month)?.label;

function released(day = '2026-04-01') {
  const trial = new TrialTemplate('GADA').schedule(day);
  trial.releaseOn('2026-03-10');
  return trial;
}

describe('templates and versions', () => {
  it('BT-1 purges by voiding, and never what was released', () => {
    const trial = new TrialTemplate('GADA').must(moveVersion, { status: 'T' });
    const { id } = trial.version.template;
    expect(refused(trial.run(purgeVersion))).toEqual(['BT-1']);
    trial.headquarters.must(purgeTemplate, { id });
    expect([templatesOf(trial.records), findVersion(trial.records, trial.versionId)]).toEqual([
      [],
      undefined,
    ]);
    expect(trial.records.findStored(id).data.isVoid).toBe(true);

    trial.start('TRIAL', 'GADA').must(purgeVersion);
    expect(headsOf(trial.records)).toEqual([]);

    const live = released();
    expect(refused(live.headquarters.run(purgeTemplate, { id: live.version.template.id }))).toEqual(['BT-1']);
  });

  it('BT-2 has one version in work at a time, each with a label of its own', () => {
    const trial = new TrialTemplate('GADA');
    const add = (label) =>
      trial.headquarters.run(addVersion, { templateId: trial.version.template.id, label });
    expect(trial.version).toMatchObject({ label: '0326', status: 'P' });
    expect(refused(add('B'))).toEqual(['BT-2']);
    trial.must(moveVersion, { status: 'X' });
    expect(refused(add('0326'))).toEqual(['BT-2 label']);
    expect(add('B').ok).toBe(true);
    expect(refused(trial.run(moveVersion, { status: 'P' }))).toEqual(['BT-2']);
  });

  it('BT-3 moves by hand only along the listed ways', () => {
    const at = {
      P: () => new TrialTemplate('GADA'),
      T: () => at.P().must(moveVersion, { status: 'T' }),
      X: () => at.P().must(moveVersion, { status: 'X' }),
      C: released,
      O: () => released().must(moveVersion, { status: 'O' }),
    };
    const made = Status.options.flatMap((from) =>
      Status.options.flatMap((status) => (at[from]().run(moveVersion, { status }).ok ? from + status : [])),
    );
    expect(made).toEqual(['PT', 'PX', 'TP', 'TX', 'CO', 'XP']);
  });

  it('BT-3 leaves nothing to calculate on once a version is made obsolete, not even the example', () => {
    const trial = released();
    trial.headquarters.today = '2026-06-15';
    expect(warned(trial.run(moveVersion, { status: 'O' }))).toEqual(['BT-3']);
    expect(['2026-03', '2026-04', '2026-06', '2026-07'].map((month) => used(trial, month))).toEqual([
      'EX',
      '0326',
      '0326',
      undefined,
    ]);
  });

  it('BT-34 keeps a version from Test while the check that is passed in objects', () => {
    const objecting = defineMoveVersion(({ label }) => [{ rule: 'BT-34', message: `${label} is wrong.` }]);
    expect(refusalsOf(new TrialTemplate('GADA').run(objecting, { status: 'T' }))).toEqual([
      { rule: 'BT-34', message: '0326 is wrong.' },
    ]);
  });

  it('BT-8 links only while Pending, and the exemption only to groups that allow it', () => {
    const trial = new TrialTemplate('GADA');
    expect(refused(trial.line('CLIENT', 500, 'NT'))).toEqual(['BT-8 line.steps.0.operator']);
    trial.must(linkGroups, { groups: ['wv-afdc'] });
    expect(trial.line('CLIENT', 500, 'NM').ok).toBe(true);
    expect(refused(trial.run(linkGroups, { groups: ['wv-afdc', 'wv-ga'] }))).toEqual(['BT-8']);
    expect(refused(released().run(linkGroups, { groups: [] }))).toEqual(['BT-8']);
  });

  it('BT-9 changes only words outside Pending, and freezes the period and the rounding', () => {
    const trial = released();
    const section = { code: 'ELIG', type: 'EL', name: 'Test', instructions: 'Read this.' };
    trial.must(changeVersion, { label: '0326', notes: 'Bring pay stubs.' }).must(changeSection, { section });
    expect(trial.line('ELIG', 200, { instructions: 'See the manual.' }).ok).toBe(true);
    expect(trial.version.sections.at(-1)).toMatchObject({ ...section, isComplete: true });
    expect(
      [
        trial.line('ELIG', 200, { fixedValue: 1 }),
        trial.line('ELIG', 900, { type: 'U' }),
        trial.run(changeVersion, { label: '0326', passWhen: '<0' }),
        trial.run(changeSection, { section: { code: 'SPOUSE', type: 'CM', isDeeming: false } }),
        trial.run(markSection, { sectionCode: 'ELIG', isComplete: false }),
      ].flatMap(refused),
    ).toEqual(Array(5).fill('BT-9'));
    trial.headquarters.must(changeTemplate, {
      id: trial.version.template.id,
      name: 'New',
      period: 'Q',
      roundsEarnings: true,
    });
    expect(trial.version.template).toMatchObject({ name: 'New', period: 'M', roundsEarnings: false });
    expect(trial.next('B').version.template).toMatchObject({ period: 'Q', roundsEarnings: true });
  });
});

describe('release', () => {
  it('BT-4 dates only a Test version, for a day to come, and forgets the date when it leaves Test', () => {
    const trial = new TrialTemplate('GADA');
    const set = (releaseDate) => trial.run(setReleaseDate, { releaseDate });
    expect(refused(set('2026-04-01'))).toEqual(['BT-4']);
    trial.must(moveVersion, { status: 'T' });
    expect(refused(set('2026-03-10'))).toEqual(['BT-4 releaseDate']);
    expect([warned(set('2026-04-01')), warned(set('2026-04-15'))]).toEqual([[], ['BT-4 releaseDate']]);
    expect(trial.must(moveVersion, { status: 'P' }).version.releaseDate).toBeNull();
  });

  it('BT-5 BT-7 single check: July 1 is released on May 1 and not April 30, and June keeps the old version', () => {
    const trial = released().next('0726').schedule('2026-07-01');
    expect(trial.releaseOn('2026-04-30')).toEqual([]);
    expect(used(trial, '2026-07')).toBe('0326');
    expect(trial.releaseOn('2026-05-01')).toEqual(['TRIAL, version 0726']);
    expect(headsOf(trial.records)).toMatchObject([
      { status: 'O', effective: '2026-04-01', superseded: '2026-07-01' },
      { status: 'C', effective: '2026-07-01', superseded: null, releaseDate: null },
    ]);
    expect([used(trial, '2026-06'), used(trial, '2026-07')]).toEqual(['0326', '0726']);
    expect(trial.headquarters.run(releaseVersions, {})).toMatchObject({ ok: true, changes: [] });
  });

  it('BT-5 takes a date that has passed', () => {
    const trial = new TrialTemplate('GADA').schedule('2026-07-01');
    expect(trial.releaseOn('2026-09-09')).toHaveLength(1);
    expect(trial.version.effective).toBe('2026-07-01');
  });

  it('BT-6 holds back a version whose group another template serves, until that one lets go', () => {
    const trial = released();
    const first = trial.versionId;
    trial.start('RIVAL', 'GADA').must(moveVersion, { status: 'T' });
    expect(warned(trial.run(setReleaseDate, { releaseDate: '2026-05-01' }))).toEqual(['BT-6']);
    trial.start('OTHER', 'PICKLE').schedule('2026-05-01');
    expect(trial.releaseOn('2026-03-11')).toEqual(['OTHER, version 0326']);
    trial.versionId = first;
    trial
      .next('B')
      .must(linkGroups, { groups: ['wv-qmb'] })
      .schedule('2026-05-01');
    expect(trial.releaseOn('2026-03-12')).toEqual(['TRIAL, version B', 'RIVAL, version 0326']);
  });

  it('BT-7 has nothing for a group that no template is linked to', () => {
    expect(used(released(), '2026-05', 'wv-qmb')).toBeUndefined();
  });

  it('BT-6 BT-7 never leaves two versions for one group and month, in whatever order they are released', () => {
    const step = fc.record({
      template: fc.nat(1),
      months: fc.integer({ min: 1, max: 3 }),
      days: fc.nat(50),
      group: fc.constantFrom('wv-ga', 'wv-qmb'),
      retires: fc.boolean(),
    });
    holds(
      fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
        const trial = new TrialTemplate('PICKLE');
        const ids = [trial.versionId, trial.start('OTHER', 'PICKLE').versionId];
        for (const [place, { template, months, days, group, retires }] of steps.entries()) {
          const { today } = trial.headquarters;
          trial.versionId = ids[template];
          if (trial.version.status === 'T') trial.must(moveVersion, { status: 'P' });
          if (trial.version.status === 'C' && retires) trial.must(moveVersion, { status: 'O' });
          if (trial.version.status !== 'P') ids[template] = trial.next(String(place)).versionId;
          trial.must(linkGroups, { groups: [group] }).schedule(`${addMonths(today.slice(0, 7), months)}-01`);
          trial.releaseOn(addDays(today, days));
        }
        for (let month = 0; month < 16; month++) {
          const day = `${addMonths('2026-03', month)}-01`;
          const serving = headsOf(trial.records).filter(
            ({ effective, superseded }) => effective && effective <= day && day < (superseded ?? '9'),
          );
          const marks = serving.flatMap(({ groups, template }) => [...groups, template.id]);
          expect(new Set(marks).size).toBe(marks.length);
        }
      }),
      40,
    );
  });
});
