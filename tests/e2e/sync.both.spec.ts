import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { expectMarkedCopy, textOf } from '../support/mailroom.ts';
import { COUNTY, type Station, test } from '../support/network.ts';
import { wipeIndexedDb } from '../support/profile-scan.ts';

const FALL = { 'Changed on': '3/10/26', 'Reported on': '3/10/26' };

async function changeIncome(station: Station, dollars: string): Promise<void> {
  await (await station.record('Income changed')).save({ ...FALL, 'Social Security': dollars });
}

async function editParticulars(station: Station, entries: Record<string, string>): Promise<void> {
  await station.find('Testerwick');
  await station.press('Edit particulars');
  await station.form('Edit particulars').save(entries);
}

test('SYN-9 two workstations change one member offline, and the clash ends in a corrected notice', async ({
  headquarters,
  newStation,
}) => {
  const front = await newStation('Front desk');
  await front.found(await headquarters.code('--new-office', 'Example'));
  await front.addResident();
  await front.sync();
  const back = await newStation('Back office');
  await back.join(await headquarters.code('--office', COUNTY, '--worker', 'Sam Sample'));

  await test.step('offline, each edits something else, and each enters a new income', async () => {
    front.line.fault = back.line.fault = 'down';
    await editParticulars(front, { 'Street or box': '7 Specimen Court' });
    await changeIncome(front, '1400');
    await editParticulars(back, { 'Middle name': 'Mae' });
    await changeIncome(back, '1300');
    await back.openTab('Letters');
    await back.mailroom.choose('Notice of Obligation');
    await back.mailroom.print();
    await back.mailroom.markMailed();
    await expect(back.status).toContainText(/^Offline · 7 changes waiting · last synced 9:\d\d/);
    await back.goTo('Sync');
    await expect(back.main).toContainText('7 changes, the oldest since 03/10/2026');
    await inspect(back.page, 'sync-offline');
  });

  await test.step('the unrelated edits merge, and the second income is set aside', async () => {
    await front.sync();
    await back.sync();
    await expect(back.panel('Latest batches')).toContainText('1 set aside');
    await expect(back.rows('Conflicts to settle')).toHaveText([
      /Testerwick, Adaline M\.1 change was set aside/,
    ]);
    await inspect(back.page, 'sync-conflict-listed');
    await back.goTo('Today');
    await expect(back.main).toContainText('Conflicts to settle');
    await back.find('Testerwick');
    await expect(back.main).toContainText('7 Specimen Court');
    await inspect(back.page, 'member-with-conflict');
    await back.openTab('Letters');
    await back.press('Print');
    await expect(back.mailroom.preview).toContainText('This record has a conflict');
  });

  await test.step('the worker sees both versions, and withdraws hers', async () => {
    await back.press('Settle the conflict');
    await expect(back.panel('The change that was set aside')).toContainText(
      /Social Security: \$1,300\.00.*\$1,260\.00/,
    );
    await expect(back.panel('What stands instead')).toContainText(/Sam Sample, 03\/10\/2026.*\$1,360\.00/);
    await inspect(back.page, 'conflict');
    await back.press('Withdraw this change');
    await expect(back.main).toContainText(/corrected notice/i);
  });

  await test.step('the notice that was mailed is superseded, and a corrected one goes out', async () => {
    await back.openTab('Letters');
    await expect(back.main.getByRole('row', { name: /1,260/ })).toContainText('Superseded');
    await inspect(back.page, 'letters-superseded');
    await back.mailroom.choose('Notice of Obligation');
    const pdf = await back.mailroom.save();
    await back.mailroom.markMailed();
    expect(await textOf(pdf)).toMatch(/Corrected Notice of Obligation.*\$1,360\.00/);
    expect(await textOf(pdf)).toContain('$1,260.00');

    await back.sync();
    await front.sync();
    await expect(front.panel('Conflicts to settle')).toBeHidden();
    await front.find('Testerwick');
    await expect(front.main).toContainText('Adaline M.');
    await front.openTab('Letters');
    await front.main
      .getByRole('row', { name: /Corrects letter 3/ })
      .getByRole('button')
      .click();
    await expectMarkedCopy(await front.mailroom.save(), pdf);
  });
});

test('IDB-1 a wiped database comes back whole from the journal and headquarters', async ({
  headquarters,
  newStation,
}) => {
  const station = await newStation('Front desk');
  await station.found(await headquarters.code('--new-office', 'Example'));
  await station.addResident();
  await station.sync();
  station.line.fault = 'down';
  await station.find('Testerwick');
  await changeIncome(station, '1400');
  await station.openTab('Letters');
  await station.mailroom.choose('Notice of Obligation');
  const notice = await station.mailroom.save();
  await station.mailroom.markMailed();

  await headquarters.run('accounts', 'add', '--office', COUNTY, 'Dana Exampleton', '--role', 'worker');
  await station.host.quit();
  await wipeIndexedDb(station.host.profileFolder);
  await station.host.restart();
  await station.unlock();
  await expect(station.main).toContainText(
    /brought back from the journal.*does not hold all of the office's records/,
  );
  await inspect(station.page, 'catching-up');
  await station.press('Work with what is here so far');
  await expect(station.status).toContainText('Records incomplete');
  await station.sync();
  await station.goTo('Settings', 'Workers');
  await expect(station.rows('Workers')).toHaveText([/Dana Exampleton/, /Sam Sample/]);
  await station.find('Testerwick');
  await station.openTab('Letters');
  await station.main.getByRole('row', { name: /1,360/ }).getByRole('button').click();
  await expectMarkedCopy(await station.mailroom.save(), notice);
});

test('an office that has worked alone connects by file, and its backup opens on another computer', async ({
  headquarters,
  newStation,
  scratchFolder,
}) => {
  const station = await newStation('Far away');
  station.line.fault = 'down';
  await station.setUp();
  await station.addResident();
  const [request, reply, backup] = ['request', 'reply', 'backup'].map((name) => join(scratchFolder, name));

  await station.goTo('Sync', 'This workstation');
  await station.press('Connect to headquarters');
  await station.form('Connect to headquarters').save({
    'This workstation has no line: it syncs by file': true,
    'Enrollment code': (await headquarters.code('--new-office', 'Example')).toLowerCase(),
    'Name of this workstation': station.name,
  });
  await inspect(station.page, 'sync-workstation');
  await station.openTab('By file');
  await writeFile(request, await station.host.savedFile(() => station.press('Save a file for headquarters')));
  await station.openFile('Open a reply', request);
  await expect(station.main.getByRole('alert')).toContainText('This file is meant for headquarters');
  await headquarters.run('sync-file', request, reply);
  await station.openFile('Open a reply', reply);
  await expect(station.main).toContainText('Headquarters has all of your work');
  await expect(station.status).toContainText('By file · nothing waiting');
  await inspect(station.page, 'sync-by-file');
  expect(await headquarters.run('offices', 'list')).toContain(COUNTY);

  await station.openTab('This workstation');
  await writeFile(backup, await station.host.savedFile(() => station.press('Save a backup')));
  const spare = await newStation('Spare');
  await spare.openFile('Restore a backup', reply);
  await expect(spare.main.getByRole('alert')).toContainText('This is not a backup');
  await spare.openFile('Restore a backup', backup);
  await spare.unlock();
  await spare.find('Testerwick');
  await expect(spare.main).toContainText('$1,460.00');
});
