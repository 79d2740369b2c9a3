import { type Handout, renderHandout } from '@shared/letters/handout';
import { expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { blankForm, changeVersion, EXAMPLES, workerInstructions } from '.';
import { TrialTemplate } from './templates.fixture';

const TODAY = '2026-03-10';
const printed = async (handout: Handout) =>
  (await readPdf(await renderHandout(handout))).map(({ text }) => text).join(' ');

it('BT-35 prints the version, the one it replaced, and every line with how it is filled in', async () => {
  const trial = new TrialTemplate('SSIMN', { instructions: 'For 李 and others.' }).schedule('2026-04-01');
  trial.releaseOn(TODAY);
  trial.next('0526').must(changeVersion, { label: '0526', notes: 'Bring the bills.' });
  trial.line('MEMBER', 600, { instructions: 'Half is kept.' });
  const text = await printed(workerInstructions(trial.version, trial.records, TODAY));
  for (const words of [
    'TRIAL, version 0526',
    'This version is Pending, and decides no eligibility.',
    'Replaces: Version 0326, of April 1, 2026.',
    'Purpose: For (?) and others.',
    'Preparation: Bring the bills.',
    '600 Countable earnings (Line 500 − line 400 − 65) ÷ 2. Half is kept.',
  ])
    expect(text).toContain(words);
});

it('BT-36 prints a blank form of the chosen sections, each in the shape of its type', async () => {
  const [, spenddown, pickle] = EXAMPLES;
  const whole = await printed(blankForm(spenddown, TODAY));
  expect(whole).toMatch(
    /not policy.*SSN.*Certification period.*Member:.*Outcome:.*Date Description Amount Balance Excess.*Total of the bills/,
  );
  const part = await printed(blankForm(pickle, TODAY, ['COLA']));
  expect(part).toMatch(/Year Benefit Percent Amount 2025 _+ 2.5%.*Total/);
  expect(part).not.toContain('Outcome');
  const after = await printed(blankForm(new TrialTemplate().section('POST', 'PE').version, TODAY));
  expect(after).toContain('Patient liability State supplement');
  expect(after).not.toContain('COMPLETION');
});
