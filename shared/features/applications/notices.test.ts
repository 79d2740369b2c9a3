import { expect, test } from 'vitest';
import { denyApplication, recordMedicalReview, reviewApplication } from '.';
import { TrialApplication } from './applications.fixture';

async function expectSays(trial: TrialApplication, ...sentences: string[]): Promise<void> {
  const { text } = await trial.printed();
  for (const sentence of sentences) expect(text).toContain(sentence);
}

function approval(member = {}): TrialApplication {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05', { retroactiveMonths: 3 }, member);
  const months = ['covered', 'unmet', 'covered'].map((result, place) => ({
    month: ['2025-12', '2026-01', '2026-02'][place],
    result,
  }));
  trial.on('2026-03-20').approve('va-aged-facility', { months });
  return trial;
}

test('CW-14, CW-38: the approval gives each period, and why a month is left out', () =>
  expectSays(
    approval(),
    'Medicaid is approved.',
    'This answers your application of March 5, 2026.',
    'Ada B. Example is covered from December 1, 2025 through December 31, 2025.',
    'Ada B. Example is covered from February 1, 2026 on.',
    'January 2026 is not covered',
    'again in March 2027',
    '42 CFR 435.911',
  ));

test('the approval is written in Spanish for a member who reads it', () =>
  expectSays(approval({ language: 'Spanish' }), 'Aprobamos Medicaid.', 'No hay cobertura en enero de 2026'));

test('CW-10, CW-38: the denial gives its reasons, its rule, the right to appeal and the word on SNAP', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05').on('2026-03-20');
  const people = [
    trial.ruledOut('resources', trial.headId, { 'wv-child': 'category', 'wv-afdc': 'category' }),
  ];
  trial.do(denyApplication, { people, detail: 'Your savings are $14,200.00. {name}' });
  return expectSays(
    trial,
    'Your application for Medicaid is denied.',
    'the money and property that we count are over the limit',
    'Your savings are $14,200.00. {name}',
    'We looked at every kind of Medicaid coverage',
    'You need not apply again for SNAP.',
    'section 16.3',
    'appeal by June 18, 2026',
  );
});

test('CW-9: the checklist lists what is still asked for, and by when', async () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05');
  trial.proofs(
    { income: 'requested', resources: 'requested', transfers: 'requested' },
    { due: '2026-03-16' },
  );
  await expectSays(
    trial,
    'We need proof from you by March 16, 2026.',
    'For Ada B. Example: proof of income',
    'proof of money and property',
    'given away or sold',
  );
});

test('CW-12: the delay notice lists what is missing, from the client and from others', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05');
  trial.proofs({ income: 'requested' }, { due: '2026-03-16' });
  trial.do(recordMedicalReview, { personId: trial.headId, requested: '2026-03-05' });
  trial.mail();
  trial
    .on('2026-04-04')
    .do(reviewApplication, { day: '2026-04-04', reason: 'third-party', comment: 'Dr. Mock has the form.' });
  return expectSays(
    trial,
    'We have not yet decided about your Medicaid.',
    'a decision was due by April 4, 2026',
    'proof of income',
    'The medical reports that we asked for.',
    'We will not deny it because of this delay.',
  );
});
