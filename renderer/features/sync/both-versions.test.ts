import { addComment, getMember, Particulars, updateMember } from '@shared/features/members';
import { TrialCase } from '@shared/features/office.fixture';
import type { LogEntry } from '@shared/kernel/log-entry';
import { objection } from '@shared/sync/feed';
import { expect, test } from 'vitest';
import { changesUnseen, fieldVersions } from './both-versions';

function edited(trial: TrialCase, changes: object): LogEntry {
  const particulars = Particulars.strip().parse(getMember(trial.records));
  trial.must(updateMember, { ...particulars, ...changes, fields: Object.keys(changes) });
  return trial.office.log.at(-1);
}

test('SYN-9 each edited field is shown as it was, as it was set aside and as it stands, with ID-7 masking', () => {
  const mine = edited(new TrialCase(), { firstName: 'Ida', ssn: '728-02-0002' });
  const theirs = new TrialCase();
  edited(theirs, { firstName: 'Adah' });
  const [name, ssn] = fieldVersions(mine, theirs.records);
  expect(name).toMatchObject({ field: 'first name', before: 'Ada', setAside: 'Ida', onFile: 'Adah' });
  expect(ssn.setAside).toBe('•••-••-0002');
});

test('the other version is what stands, was unseen, and touches the same kind of record', () => {
  const trial = new TrialCase();
  const made = (deviceId: string, changes: object) => ({ ...edited(trial, changes), deviceId, seen: 1 });
  const [seen, own, unseen, lost, mine] = [
    made('other', { language: 'Welsh' }),
    made('mine', { middleName: 'Mae' }),
    made('other', { firstName: 'Adah' }),
    made('other', { firstName: 'Edda' }),
    made('mine', { firstName: 'Ida' }),
  ];
  trial.must(addComment, { text: 'Her son rang.' });
  const history = [seen, own, unseen, lost, mine, trial.office.log.at(-1)].map((entry, place) => ({
    entry,
    version: place + 1,
    objection: [lost, mine].includes(entry) ? objection('clash') : null,
  }));
  expect(changesUnseen(mine, history)).toEqual([unseen]);
});
