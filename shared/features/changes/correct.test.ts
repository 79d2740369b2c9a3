import { addDays } from '@shared/kernel/calendar';
import { Standards } from '@shared/kernel/standards';
import { Dice } from '@shared/sample/dice';
import { expect, it } from 'vitest';
import { TrialApplication } from '../applications/applications.fixture';
import { caseNotice } from '../case-notices';
import { actionsOf, coveragesOf, coveragesOn, postponeAction } from '../cases';
import { lettersOf, recordOutput, statusOf } from '../letters';
import { refused } from '../office.fixture';
import { correctStart, markOpenedInError } from '.';

/** Approved on March 10, 2026, from `firstMonth`. */
function approved(firstMonth = '2026-03') {
  const trial = TrialApplication.of('va-medicaid', '2026-03-10');
  trial.approve('va-aged-facility', { firstMonth });
  const about = { coverageId: coveragesOf(trial.records)[0].id, comment: 'The wrong month was typed.' };
  return {
    trial,
    about,
    start: (begin: string) => trial.run(correctStart, { ...about, begin }),
    cancel: () => trial.run(markOpenedInError, about),
  };
}

const textOf = async (trial: TrialApplication) => (await trial.printed()).text.replace(/\s+/g, ' ');

it('AN-8, AN-36: a start moves back after its notice was mailed, with a warning and a new notice', async () => {
  const { trial, about, start } = approved();
  trial.mail();
  expect(start('2026-01-01')).toMatchObject({
    warnings: [{ rule: 'AN-36', message: expect.stringContaining('mailed') }],
  });
  expect(trial.eligibility).toEqual([['020', '2026-01-01', null]]);
  expect(actionsOf(trial.records).at(-1)).toMatchObject({
    what: 'correction',
    coverageIds: [about.coverageId],
  });
  expect(await textOf(trial)).toMatch(/January (1, )?2026/);
  expect(start('2025-11-01').warnings.map(({ rule }) => rule)).toContain('CW-14');
  expect([start('2025-11-01'), start('1901-01-01')].map(refused)).toEqual([['INPUT begin'], ['CW-13 begin']]);
});

it('AN-7: until the household is told, a start can move later and coverage can be cancelled', () => {
  const { trial, start, cancel } = approved();
  expect(start('2026-04-01')).toMatchObject({ ok: true, warnings: [{ rule: 'AN-7' }] });
  expect(cancel()).toMatchObject({ ok: true, warnings: [{ rule: 'CW-38' }] });
  expect(trial.eligibility).toEqual([]);
  expect(refused(cancel())).toEqual(['INPUT coverageId']);
});

it('AN-36: cancelling on the day of the notice withdraws it whole, and warns that it is printed', () => {
  const { trial, cancel } = approved('2026-04');
  const [{ key }] = caseNotice.due(trial.records, Standards.shipped);
  trial.office.must(caseNotice.issue, { subject: trial.memberId, key });
  const [{ id }] = lettersOf(trial.records);
  trial.office.must(recordOutput, { subject: trial.memberId, letterId: id, what: 'printed' });
  expect(cancel().warnings[0].message).toContain('It is printed already');
  expect(lettersOf(trial.records).map((each) => statusOf(trial.records, each))).toEqual(['withdrawn']);
  expect(actionsOf(trial.records).at(-1).adverse).toBeNull();
});

it('AN-7, AN-28: promised coverage is cancelled with advance notice, and is given if that notice is late', async () => {
  const { trial, cancel } = approved('2026-04');
  trial.mail();
  cancel();
  const action = actionsOf(trial.records).at(-1);
  expect(action.adverse).toMatchObject({ effective: '2026-04-01', mailBy: '2026-03-21' });
  trial.on('2026-03-23').must(postponeAction, { actionId: action.id });
  expect(trial.eligibility).toEqual([['020', '2026-04-01', '2026-04-30']]);
  const text = await textOf(trial);
  expect(text).toContain('From May 1, 2026 on');
  expect(text).toContain('The wrong month was typed.');
});

it('AN-7: no run of corrections takes away a promised day that is past or within the wait', () => {
  const dice = new Dice(7);
  for (let run = 0; run < 8; run++) {
    const { trial, start, cancel } = approved(dice.pick(['2026-03', '2026-04']));
    trial.mail();
    const [{ begin }] = coveragesOf(trial.records);
    for (let step = 0; step < 5 && coveragesOf(trial.records).length > 0; step++) {
      const { today } = trial.on(addDays(trial.office.today, dice.between(0, 14))).office;
      if (dice.oneIn(3)) cancel();
      else start(addDays(begin, dice.between(-40, 40)));
      const isKept = coveragesOn(trial.records, begin).length === 1;
      expect(isKept || (coveragesOf(trial.records).length === 0 && addDays(today, 10) < begin)).toBe(true);
    }
  }
});
