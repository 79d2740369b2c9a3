import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { reportFile } from '@shared/reports/report-file';
import { madeUpMemberNumber, mailDueLetters } from '@shared/sample';
import { expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { LETTER_TYPES } from '..';
import { officeLetters } from '../form-letters';
import { MOVING, writeLetter } from '../form-letters/form-letter.fixture';
import { queueOf, recordOutput, withdrawLetter } from '../letters';
import { file } from '../letters/clash.fixture';
import { addMember } from '../members';
import { ADDRESS, particulars, refused, TrialCase } from '../office.fixture';
import { recordDeath } from '../patient-pay';
import { providerKind, updateProvider } from '../providers';
import { subjectOfText, wordingKind } from '../wording';
import {
  byNewest,
  cancelMailing,
  cardOf,
  freezeRun,
  frozenPieces,
  labelOf,
  listingOf,
  MOST_PIECES,
  mailingReference,
  markMailingPrinted,
  memberMailing,
  providerMailId,
  providerMailing,
  queueLetters,
  saveMailing,
  sentOf,
  takeBackLetters,
} from '.';
import {
  frozenMailing,
  LABELS,
  letterRequest,
  mailLetter,
  reachOf,
  sentIn,
  standingOf,
} from './mailings.fixture';

/** Ada Example and four others, and a letter to send them. */
function county(member = {}) {
  const trial = new TrialCase('020', member);
  const { office } = trial;
  const others = ['Fir', 'Gum', 'Holly', 'Ivy'].map((lastName, place) => {
    const eligibility = { aidCategory: '060', begin: '2016-01-01' };
    const given = { ...particulars(office), number: madeUpMemberNumber(place + 1), lastName, eligibility };
    office.must(addMember, given);
    return given.memberId;
  });
  const queueAt = (subject: string) => queueOf(office.recordsOf(subject), LETTER_TYPES, Standards.shipped);
  const issue = (subject: string, type = memberMailing) =>
    office.must(type.issue, { subject, key: queueAt(subject)[0].key })[0];
  return { trial, office, others, queueAt, issue, version: writeLetter(office), reach: reachOf(office) };
}

const textOf = async (bytes: Uint8Array) => (await readPdf(bytes)).map(({ text }) => text).join(' ');

it("AM-18: a run freezes the recipients and the letter's version, and is then read-only", async () => {
  const { trial, office, version, issue } = county();
  const { id, run, stage } = await mailLetter(office, version.letterId, { aidCategories: ['020'] });
  expect([stage, run]).toMatchObject(['run', { total: 1, day: '2016-03-14', versionId: version.id }]);
  expect(trial.queue).toMatchObject([{ stage: 'due', batch: { id, name: 'Trial' } }]);

  const texts = { en: { title: 'We are staying', template: 'Never mind.' }, es: null };
  office.must(officeLetters.revise, { ...MOVING, texts, letterId: version.letterId, follows: [version.id] });
  const [copy] = issue(trial.memberId).copies;
  expect(await textOf((await renderPdf(copy)).bytes)).toMatch(
    /12 EXAMPLE LANE.*Our office is moving.*Dear Ada B\. Example/,
  );
  expect(refused(office.run(saveMailing, { ...LABELS, mailingId: id }))).toEqual(['AM-18']);
});

it("writes in the member's language and print size, and tells a representative why it came", async () => {
  const representative = { name: 'Rae Proxy', effective: '2016-01-01', address: ADDRESS };
  const { trial, office, version, issue } = county({
    language: 'Spanish',
    needsLargePrint: true,
    representative,
    mailTo: 'A',
  });
  await mailLetter(office, version.letterId);
  const { copies } = issue(trial.memberId);
  expect(copies).toMatchObject([
    { title: 'Nos mudamos', isLargePrint: true, addressee: { name: 'Rae Proxy' } },
  ]);
  expect(copies[0].blocks[0]).toMatchObject({
    text: expect.stringMatching(/representar a Ada B\. Example/),
  });
});

it('AN-44: has the words that headquarters has published for every notice', async () => {
  const { trial, office, version, issue } = county();
  const place = { catalogue: 'every-notice', language: 'en', key: 'label.date' } as const;
  const wording = { ...place, id: office.newId(), number: 1, effective: office.today, translates: null };
  file(office, subjectOfText(place), wordingKind, [{ ...wording, text: 'Written on' }]);
  await mailLetter(office, version.letterId);
  expect(issue(trial.memberId).copies[0].particulars[0].label).toBe('Written on');
});

it('AM-18: no match completes with a total of 0, and labels go from run to printed', async () => {
  const { office, version } = county();
  expect(cardOf(await mailLetter(office, version.letterId, { ageTo: 1 }))).toMatchObject({
    stage: 'run',
    total: 0,
  });
  const { id: mailingId } = await frozenMailing(office, {});
  office.must(markMailingPrinted, { mailingId });
  expect(cardOf(standingOf(office, mailingId))).toMatchObject({ stage: 'printed', total: 5 });
  expect(sentIn(office, mailingId)).toEqual([]);
});

it('queuing that was stopped goes on with nobody missed or doubled, and lists whom it could not reach', async () => {
  const { trial, office, others, version, reach, queueAt } = county();
  const mailing = await frozenMailing(office, letterRequest(version.letterId));
  const stop = new AbortController();
  await queueLetters(mailing, reach, { signal: stop.signal, onProgress: () => stop.abort() });
  expect([standingOf(office, mailing.id).stage, sentIn(office, mailing.id).length]).toEqual(['queuing', 2]);

  office.must(recordDeath, { memberId: others[3], date: office.today });
  await queueLetters(mailing, reach);
  const due = (subject: string) => queueAt(subject).filter(({ batch }) => batch).length;
  expect([trial.memberId, ...others].map(due)).toEqual([1, 1, 1, 1, 0]);
  const done = standingOf(office, mailing.id);
  expect(done).toMatchObject({
    stage: 'run',
    missed: [{ name: 'Ivy, Ada B.', cause: 'The member has died.' }],
  });
  expect(cardOf(done).total).toBe(4);

  trial.must(recordDeath, { date: office.today });
  expect(due(trial.memberId)).toBe(0);
});

it('AM-18: cancelling takes back what is due or printed, and leaves what was mailed', async () => {
  const { trial, office, others, version, reach, queueAt, issue } = county();
  const { id } = await mailLetter(office, version.letterId);
  mailDueLetters(office, trial.memberId);
  office.must(recordOutput, { subject: others[0], letterId: issue(others[0]).id, what: 'printed' });
  office.must(withdrawLetter, { subject: others[1], letterId: issue(others[1]).id });
  expect(queueAt(others[1])).toMatchObject([{ stage: 'due' }]);

  office.must(cancelMailing, { mailingId: id });
  expect(await takeBackLetters(sentIn(office, id), reach)).toBe(4);
  expect([trial.memberId, ...others].flatMap(queueAt)).toEqual([]);
  expect(sentIn(office, id).map(({ stage }) => stage)).toEqual(['mailed', ...Array(4).fill('withdrawn')]);
  expect(trial.tasks.filter(({ rule }) => rule === 'LETTER')).toEqual([]);
});

it('AM-21, AM-26: the history goes both ways, newest first, and a reprint adds no row', async () => {
  const { trial, office, version, issue } = county();
  await mailLetter(office, version.letterId, { name: 'First' });
  const printing = { letterId: issue(trial.memberId).id, what: 'printed' } as const;
  trial.must(recordOutput, printing);
  office.today = '2016-04-01';
  trial.must(recordOutput, printing);
  await mailLetter(office, version.letterId, { name: 'Second', aidCategories: ['020'] });
  mailDueLetters(office, trial.memberId);
  expect(sentOf(trial.records).sort(byNewest)).toMatchObject([
    { mailingName: 'Second', printedOn: '2016-04-01' },
    {
      mailingName: 'First',
      printedOn: '2016-03-14',
      version: 1,
      printedBy: expect.any(String),
      addressee: { address: ADDRESS },
    },
  ]);
  expect(sentIn(office, version.letterId)).toHaveLength(6);
  expect(sentIn(office, writeLetter(office, { name: 'Unused' }).letterId)).toEqual([]);
});

it('AM-20, AM-26: each site of a provider gets its letter, with the ID only if that is asked for', async () => {
  const { trial, office, version, issue } = county();
  const sites = ['1 Site Road', '2 Site Road'].map((line1) => ({ ...ADDRESS, line1 }));
  office.must(updateProvider, { ...trial.records.get(providerKind, trial.manor), sites, fields: ['sites'] });
  const subject = providerMailId(office.officeId, trial.manor);
  const request = { audience: 'providers', addressType: 'site' } as const;
  expect((await mailLetter(office, version.letterId, request)).run).toMatchObject({
    total: 2,
    exceptions: 1,
  });
  expect(
    sentOf(office.recordsOf(subject))
      .map(({ site }) => site)
      .sort(),
  ).toEqual([1, 2]);
  expect(JSON.stringify(issue(subject, providerMailing).copies)).not.toContain('115-437-8347');
  mailDueLetters(office, subject);
  await mailLetter(office, version.letterId, { audience: 'providers', showsProviderId: true });
  const due = providerMailing.due(office.recordsOf(subject), Standards.shipped);
  const [letter] = office.must(providerMailing.issue, { subject, key: due[0].key });
  expect(JSON.stringify(letter.copies)).toContain('115-437-8347');
});

it("AM-20: a listing has its title, reference, criteria, columns and total, and no label has a member's ID", async () => {
  const { office, reach } = county();
  const { id, run, request } = await frozenMailing(office, {
    output: 'listing',
    labelType: null,
    title: 'Aged members',
    aidCategories: ['020'],
  });
  const pieces = await frozenPieces(run, reach);
  const listing = listingOf(id, run, pieces, office.recordsOf(id));
  const text = await textOf(await reportFile(listing, 'pdf'));
  for (const part of [
    'Aged members',
    mailingReference(id),
    '03/14/2016',
    'Aid category: 020',
    'Page 1 of 1',
    'Total 1',
  ])
    expect(text).toContain(part);
  expect(
    new TextDecoder()
      .decode(await reportFile(listing, 'csv'))
      .split('\r\n')
      .slice(0, 2),
  ).toEqual([
    'ID,Name,Address,City,State,ZIP,Locality',
    '250-163451-111,"Example, Ada B.",12 Example Lane,Sampleton,VA,24000,Roanoke County (161)',
  ]);
  expect(labelOf(pieces[0], { ...request, showsProviderId: true })).toEqual(pieces[0].addressee);
});

it('keeps a long list in parts, counts nothing of a run that was stopped, and states its limit', async () => {
  const { office, reach } = county();
  const [piece] = await frozenPieces((await frozenMailing(office, {})).run, reach);
  const mailingId = office.newId();
  office.must(saveMailing, { ...LABELS, mailingId });
  const freeze = (pieces, watch = {}) =>
    freezeRun(standingOf(office, mailingId), { pieces, listId: office.newId(), coverage: '' }, reach, watch);
  await expect(freeze(Array(MOST_PIECES + 1).fill(piece))).rejects.toMatchObject({
    refusals: [{ message: expect.stringContaining('at most 50,000 recipients') }],
  });
  const pieces = Array.from({ length: 501 }, (_, place) => ({ ...piece, name: `Number ${place}` }));
  const stop = new AbortController();
  await freeze(pieces.toReversed(), { signal: stop.signal, onProgress: () => stop.abort() });
  expect(standingOf(office, mailingId).stage).toBe('saved');
  await freeze(pieces);
  expect(await frozenPieces(standingOf(office, mailingId).run, reach)).toEqual(pieces);
  expect(Math.max(...office.log.map((entry) => JSON.stringify(entry).length))).toBeLessThan(256 * 1024);
});
