import { test as base, inScratchFolder, type Profile, runApp } from './app.ts';
import { Desk } from './desk.ts';
import { Mailroom } from './mailroom.ts';
import { ADA, HAVEN, MANOR, ZOE } from './people.ts';

export { expect } from './app.ts';

/** For a test that starts at first run. */
export const firstRunTest = base.extend<{ desk: Desk; mailroom: Mailroom }>({
  desk: ({ app }, use) => use(new Desk(app)),
  mailroom: ({ app, desk }, use) => use(new Mailroom(app, desk)),
});

type WorkingOffice = Profile & { recoveryKey: string };

/**
 * For a test that starts on March 10, 2026, at Adaline Testerwick's record. She has been at Sample Manor since
 * January 5, and has been notified of $1,460.00. Zoë Mockñez is eligible and not in care, and Mock Haven is on
 * file. The office is made once, through the screens, and each test gets a copy.
 */
export const test = firstRunTest.extend<object, { office: WorkingOffice }>({
  office: [
    ({ newProfile }, use) =>
      inScratchFolder(async (scratchFolder) => {
        const office = { ...newProfile, recoveryKey: '' };
        await runApp(newProfile, scratchFolder, async (app) => {
          await app.setTime('2026-01-06T09:00');
          const desk = new Desk(app);
          office.folder = app.profileFolder;
          office.recoveryKey = await desk.setUp();
          await addFirstCases(desk, new Mailroom(app, desk));
        });
        await use(office);
      }),
    { scope: 'worker', timeout: 120_000 },
  ],
  startingProfile: ({ office }, use) => use(office),
  desk: async ({ desk }, use) => {
    await desk.unlock();
    await desk.find('Testerwick');
    await use(desk);
  },
});

export async function addFirstCases(desk: Desk, mailroom: Mailroom): Promise<void> {
  await desk.addProvider(MANOR);
  await desk.addProvider(HAVEN);
  await desk.addMember(ZOE);
  await desk.addMember(ADA);
  await (await desk.record('Admitted')).save({ Provider: 'manor', 'Admitted on': '1/5/26' });
  await (await desk.record('Set patient pay')).save({ 'Social Security': '1500' });
  await desk.goTo('Letters');
  await mailroom.save('Save all as one PDF');
  await mailroom.markMailed();
}
