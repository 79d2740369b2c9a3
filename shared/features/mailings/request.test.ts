import { describe, expect, it } from 'vitest';
import { officeLetters } from '../form-letters';
import { writeLetter } from '../form-letters/form-letter.fixture';
import { hire, refusalsOf, refused, TrialCase } from '../office.fixture';
import { faultsIn, readableIn, saveMailing } from '.';
import { LABELS, letterRequest, standingOf } from './mailings.fixture';

const { office, manor } = new TrialCase();
const { letterId } = writeLetter(office);
const save = (changes = {}) => office.run(saveMailing, { ...LABELS, mailingId: office.newId(), ...changes });
const PROVIDERS = { audience: 'providers' };
const UNKNOWN = office.newId();

it('example 1, AM-4: labels with a title and no label type give both errors', () => {
  const outcome = save({ isForAll: false, aidCategories: ['020'], labelType: null, title: 'Aged members' });
  expect(refusalsOf(outcome).map(({ field, message }) => [field, message])).toEqual([
    ['labelType', 'Choose a type of label.'],
    ['title', 'Only a listing has a title.'],
  ]);
});

describe.each([
  ['AM-1 needs an audience', { audience: undefined }, ['INPUT audience']],
  [
    'AM-2 needs a criterion',
    { isForAll: false, pieceFor: 'case', localityBasis: 'residence' },
    ['AM-2 isForAll'],
  ],
  ["AM-2 does not count the other audience's", { isForAll: false, types: ['hospice'] }, ['AM-2 isForAll']],
  ['AM-3 needs a kind of output', { output: 'poster' }, ['INPUT output']],
  ['AM-4 wants a title, and no label type', { output: 'listing' }, ['AM-4 labelType', 'AM-4 title']],
  ['AM-4 wants a letter that exists', letterRequest(UNKNOWN), ['AM-4 letterId']],
  ['AM-4 wants no letter for labels', { letterId }, ['AM-4 letterId']],
  ['AM-5 knows its providers', { providerIds: [UNKNOWN] }, ['AM-5 providerIds']],
  ['AM-5 knows its workers', { workerId: UNKNOWN, localities: ['161'] }, ['AM-5 workerId']],
  [
    'AM-5 knows its localities and ZIP codes',
    { zips: ['12'], localities: ['000'] },
    [expect.stringMatching(/zips.0/), 'ID-16 localities.0'],
  ],
  ['AM-5 keeps lists to their limits', { aidCategories: Array(11).fill('020') }, ['INPUT aidCategories']],
  ['AM-5 wants one provider for a site', { ...PROVIDERS, addressType: 'site', site: 2 }, ['AM-5 site']],
  ['AM-6 keeps to closed sets', { sex: 'X', order: 'zip' }, ['INPUT sex', 'INPUT order']],
  ['AM-7 wants an organization', { ...PROVIDERS, organizationIds: [manor] }, ['AM-7 organizationIds']],
  [
    'AM-8 wants both halves of a pair',
    { ...PROVIDERS, pairs: [{ type: 'hospice' }] },
    ['INPUT pairs.0.specialty'],
  ],
  ['AM-9 wants ages in order', { ageFrom: 66, ageTo: 65 }, ['AM-9 ageTo']],
  ['AM-9 allows equal ages', { ageFrom: 65, ageTo: 65 }, []],
  ['AM-10 wants both days', { status: 'ended', from: '2016-01-01' }, ['AM-10 through']],
  [
    'AM-10 wants them in order',
    { status: 'enrolled', from: '2016-01-02', through: '2016-01-01' },
    ['AM-10 through'],
  ],
  ['AM-10 allows one day', { status: 'enrolled', from: '2016-01-01', through: '2016-01-01' }, []],
  [
    'AM-10 wants none for the active',
    { from: '2016-01-01', through: '2016-01-01' },
    ['AM-10 from', 'AM-10 through'],
  ],
  ['AM-11 wants a locality with a worker', { workerId: office.workerId }, ['AM-11 localities']],
  ['AM-12 wants the MCOs that it lists', { managedCare: 'listed-mcos' }, ['AM-12 mcos']],
  ['AM-12 wants none otherwise', { managedCare: 'pcp', mcos: ['Alpha'] }, ['AM-12 mcos']],
])('a request', (name, changes, faults) => {
  it(name, () => expect(refused(save(changes))).toEqual(faults));
});

it('AM-13: the other faults of a form are found even while one field is unreadable', () => {
  const values = { ...LABELS, name: '', ageFrom: 70, ageTo: 60, zips: ['12'], status: 'ended' };
  const faults = faultsIn(readableIn(values), office.recordsOf(''), office.officeId);
  expect(faults.map(({ field }) => field)).toEqual(['from', 'through', 'ageTo']);
});

it('AM-13: a read-only worker cannot save one', () => {
  const other = new TrialCase().office;
  other.workerId = hire(other, 'read-only');
  expect(refused(other.run(saveMailing, { ...LABELS, mailingId: other.newId() }))).toEqual(['PERMISSION']);
});

it('AM-1: saving twice does not add twice, and the audience stays', () => {
  const mailingId = office.newId();
  save({ mailingId, types: ['hospice'] });
  expect(save({ mailingId })).toMatchObject({ ok: true, changes: [] });
  expect(refused(save({ mailingId, ...PROVIDERS }))).toEqual(['AM-1 audience']);
  expect(standingOf(office, mailingId)).toMatchObject({ stage: 'saved', request: { types: [] } });
});

it("AM-4, AM-20: a retired letter is refused, and one that quotes a provider's ID needs it printed", () => {
  const texts = { en: { title: 'Your ID', template: 'It is {id}.' }, es: null };
  const request = { ...letterRequest(writeLetter(office, { name: 'ID', texts }).letterId), ...PROVIDERS };
  expect(refused(save(request))).toEqual(['AM-20 showsProviderId']);
  expect(refused(save({ ...request, showsProviderId: true }))).toEqual([]);
  office.must(officeLetters.retire, { letterId: request.letterId });
  expect(refused(save({ ...request, showsProviderId: true }))).toEqual(['AM-4 letterId']);
});
