import { provisionalKeyFor } from '@shared/kernel/identifiers';
import { renderPdf } from '@shared/letters/render-pdf';
import { expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import type { Letter } from '../letters';
import { TrialCase } from '../office.fixture';
import { type Assessment, correctionLetter } from '.';
import { assess, correct } from './assessments.fixture';

const FAULTY = { answers: { residence: null, bathing: '9', takesMedicine: null } };

const issue = (trial: TrialCase, { controlNumber }: Assessment): Letter =>
  trial.must(correctionLetter.issue, { key: controlNumber })[0];

const pagesOf = async ({ copies: [copy] }: Letter): Promise<string[]> =>
  (await readPdf((await renderPdf(copy)).bytes)).map(({ text }) => text);

it('LOC-31 tells the first screener what to correct, numbers the errors and marks them on the turnaround document', async () => {
  const trial = new TrialCase();
  const assessment = assess(trial, { ...FAULTY, secondScreenerId: trial.manor });
  expect(trial.queue).toMatchObject([{ form: 'AS-O-111', providerId: trial.haven, stage: 'due' }]);
  const pages = await pagesOf(issue(trial, assessment));
  for (const fact of [
    'MOCK HAVEN 400 SPECIMEN ROAD',
    'March 14, 2016',
    'Example, Ada B.',
    '250-163451-111',
    `${assessment.controlNumber} March 1, 2016 Nursing facility (1)`,
    'missing, inappropriate or incomplete',
    'within 5 working days',
    'with this letter, to First Health Services, PO Box 85083, Richmond, VA',
    'Facility and Home Based Services Unit at (804) 225-4222',
  ])
    expect(pages[0]).toContain(fact);
  const text = pages.join(' ');
  expect(text).toContain(
    `Errors in assessment ${assessment.controlNumber} 1. Usual residence (Background): no answer was given. 2. Bathing (Daily activities): "9" is not one of its answers. 3. How medicine is taken`,
  );
  expect(pages.find((page) => page.includes('Turnaround document for'))).toContain(
    'Part Item Answer on file Your correction',
  );
  expect(text.match(/\*\* [A-Z]\w+/g)).toEqual(['** Usual', '** Bathing', '** How']);
  expect(text).toContain('** Bathing 9 Dressing No help (0)');
  expect(text).not.toMatch(/728.?01.?0001/);
});

it('LOC-31 is due once, and again only when the errors or the screener change', () => {
  const trial = new TrialCase();
  const assessment = assess(trial, FAULTY);
  trial.mail(issue(trial, assessment));
  expect(trial.tasks).toMatchObject([{ rule: 'LOC-20', due: '2016-03-28' }]);
  correct(trial, assessment, { answers: { dressing: '2' } });
  expect(trial.queue).toEqual([]);
  correct(trial, assessment, { screenerId: trial.manor });
  trial.mail(issue(trial, assessment));
  correct(trial, assessment, { answers: { bathing: '2' } });
  expect(trial.queue).toMatchObject([{ providerId: trial.manor, about: expect.stringContaining('2 items') }]);
});

it('LOC-31 asks for an unmailed letter to be withdrawn once the assessment is corrected', () => {
  const trial = new TrialCase();
  const assessment = assess(trial, { answers: { bathing: null } });
  issue(trial, assessment);
  correct(trial, assessment, { answers: { bathing: '2' } });
  expect(trial.tasks).toMatchObject([{ rule: 'LOC-31', place: 'letters' }]);
});

it('LOC-2 prints a provisional key as provisional, on this letter and on any other', async () => {
  const number = provisionalKeyFor('00000000-0000-7000-8000-0123456789ab');
  const trial = new TrialCase(null, { number });
  for (const letter of [issue(trial, assess(trial, FAULTY)), trial.issue(trial.admit())]) {
    const [first] = await pagesOf(letter);
    expect(first).toContain(`Member ID Provisional ${number.slice(-8)}`);
    expect(first.replaceAll(`Provisional ${number.slice(-8)}`, '')).not.toContain(number.slice(-8));
  }
});
