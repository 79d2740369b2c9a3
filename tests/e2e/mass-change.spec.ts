import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

const FILE = `Medicaid ID,Name,New benefit
999-100204-018,Testerwick,"$1,545.00"
999100869010,Mockñez,900
000000000018,Nobody,700
`;

test('PP-30: a cost-of-living file goes from preview to a printed batch, offline', async ({
  app,
  desk,
  mailroom,
}) => {
  await desk.comeBackOn('2026-12-10');
  await desk.find('zoe');
  await (await desk.record('Admitted')).save({ Provider: 'haven', 'Admitted on': '12/1/26' });
  await (await desk.record('Set patient pay')).save({ 'Social Security': '880' });
  await desk.goTo('Reports');
  await desk.press('Mass change');
  const open = (text: string): Promise<void> =>
    desk.openFile('Open the file', { name: 'cola.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await open('Member ID,Name\n999100869010,Mockñez\n');
  await expect(desk.main.getByRole('alert')).toContainText('The column "New monthly benefit" is missing');
  await open(FILE);
  await expect(desk.main).toContainText('The file has 3 new benefits');

  await test.step('the file outlasts the lock', async () => {
    await desk.lock();
    await desk.unlock();
    await desk.goTo('Today');
    await desk.press('Carry on');
  });

  await desk.press('Preview');
  await expect(desk.panel('What will happen')).toContainText('2 members will be recalculated');
  await expect(desk.rows('Patient pay recalculated')).toHaveText([
    /Mockñez.*\$840.00\$860.00/,
    /Testerwick.*01\/01\/2027\$1,460.00\$1,505.00/,
  ]);
  await inspect(desk.page, 'mass-change-preview');
  await desk.main.getByText('Rows not used 1').click();
  await expect(desk.rows('Rows not used')).toHaveText([/^4No member has the ID 000-000000-018/]);

  await desk.press('Run the mass change');
  await expect(desk.main).toContainText('Mail them by December 21, 2026');
  await inspect(desk.page, 'mass-change-done');
  await desk.press('Print the notices');
  const batch = await textOf(await app.savedFile(() => desk.press('Save all as one PDF')));
  for (const amount of ['$1,545.00', '$1,505.00', '$900.00', '$860.00']) expect(batch).toContain(amount);
  await mailroom.answer('Keep in the queue');
  await mailroom.print('Print them again');
  await mailroom.markMailed();
  await expect(desk.main).toContainText('No letter is waiting');

  await desk.goTo('Reports');
  await desk.press('Mass change');
  await open(FILE);
  await desk.press('Preview');
  await expect(desk.panel('What will happen')).toContainText('There is nothing new to do');
  await desk.openTab('Results');
  await desk.main.getByText('Social Security amounts 2').click();
  await expect(desk.rows('Social Security amounts')).toHaveText([/\$880.00\$900.00/, /\$1,500.00\$1,545.00/]);
  await inspect(desk.page, 'mass-change-results');
  expect(await textOf(await app.savedFile(() => desk.press('Save PDF')))).toMatch(/Mockñez.*RS-O-072A/);
});
