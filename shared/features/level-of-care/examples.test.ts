// Examples 8, 9 and 11 are with reinstatement, hospital stays and the change of ownership.
import { expect, it } from 'vitest';
import { addEligibility } from '../members';
import { type CareGiven, TrialCase } from '../office.fixture';
import { approveCare, careKind, careOf } from '.';
import { printed } from './printed.fixture';

async function admitted(aidCategory: string, terms: Partial<CareGiven>) {
  const trial = new TrialCase(aidCategory);
  const care = trial.admit(terms);
  const forms = trial.queue.map(({ form }) => form);
  return {
    trial,
    care,
    standing: [care.status, ...forms],
    text: forms[0] && (await printed(trial.issue(care))),
  };
}

it('example 1: level 1 in category 020 is approved, and AS-O-116 gives type 1 and no discharge', async () => {
  const { standing, text } = await admitted('020', {});
  expect(standing).toEqual(['approved', 'AS-O-116']);
  expect(text).toContain('Admitted Discharged NPI 1 250-163451-111 03/10/2016 115-437-8347');
});

it('example 2: with care category 86, AS-O-117 names it, with no type and no 60 days', async () => {
  const { standing, text } = await admitted('020', { careCategory: '86' });
  expect(standing).toEqual(['approved', 'AS-O-117']);
  expect(text).toContain('Vent Dependent');
  expect(text).not.toMatch(/Type of service|60 days/);
});

it('example 3: level L with care category 89 gets AS-O-118', async () => {
  const { standing, text } = await admitted('060', { code: 'L', careCategory: '89' });
  expect(standing).toEqual(['approved', 'AS-O-118']);
  expect(text).toContain('Complex');
});

it('example 4: category 012 pends level 1 until it is approved, which brings a second AS-O-116', async () => {
  const { trial, care, standing, text } = await admitted('012', {});
  expect(standing).toEqual(['pending', 'AS-O-116']);
  expect(text).toContain('Pending: do not bill');
  trial.must(addEligibility, { aidCategory: '020', begin: '2016-03-01' });
  expect(trial.records.get(careKind, care.id).status).toBe('pending');
  expect(trial.must(approveCare, { id: care.id }).status).toBe('approved');
  expect(await printed(trial.issue(care))).toMatch(/you may now bill.*AS-O-116 · Letter 2/);
});

it('example 5: assisted living is approved in category 012, and waits with no letter in 080', async () => {
  expect((await admitted('012', { code: 'F' })).standing).toEqual(['approved', 'AS-O-115']);
  expect((await admitted('080', { code: 'F' })).standing).toEqual(['pending']);
});

it('example 6: hospice in category 007 is pending with AS-O-119, and a waiver gets no letter', async () => {
  expect((await admitted('007', { code: 'D' })).standing).toEqual(['pending', 'AS-O-119']);
  expect((await admitted('020', { code: '9' })).standing).toEqual(['approved']);
});

it('example 7: when Medicare ends, level 2 ends the day before, and one AS-O-116 gives type 1', async () => {
  const trial = new TrialCase('020', {}, '2016-04-15');
  trial.mail(trial.issue(trial.admit({ code: '2', begin: '2016-01-05' })));
  const care = trial.admit({ begin: '2016-04-14' });
  expect(careOf(trial.records).map(({ end }) => end)).toEqual(['2016-04-13', null]);
  expect(trial.queue).toMatchObject([{ form: 'AS-O-116' }]);
  expect(await printed(trial.issue(care))).toContain('NPI 1 250-163451-111 04/14/2016');
});
