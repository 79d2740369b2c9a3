import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { type App, test as base, runApp } from './app.ts';
import { waitUntilKept } from './browser.ts';
import { Desk } from './desk.ts';
import { type Headquarters, startHeadquarters } from './headquarters.ts';
import { type Line, openLine } from './line.ts';
import { Mailroom } from './mailroom.ts';
import { ADA, MANOR, OFFICE, PASSPHRASE } from './people.ts';

export const COUNTY = OFFICE['Office name'] as string;

/** A workstation with a line of its own to headquarters. */
export class Station extends Desk {
  readonly mailroom: Mailroom;

  constructor(
    readonly host: App,
    readonly line: Line,
    readonly name: string,
  ) {
    super(host);
    this.mailroom = new Mailroom(host, this);
  }

  get status(): Locator {
    return this.page.getByRole('banner').getByRole('link');
  }

  async enterCode(code: string): Promise<void> {
    await this.press('Connect to headquarters');
    const form = this.form('Connect to headquarters');
    if (this.page.url().startsWith('app:')) await form.fill({ 'Address of headquarters': this.line.url });
    await form.save({ 'Enrollment code': code, 'Name of this workstation': this.name });
  }

  async keepRecoveryKey(): Promise<void> {
    await this.form('Recovery key').save({ 'I have put the recovery key somewhere safe': true });
    await this.isUpToDate();
  }

  /** Begins a new office, or headquarters' own. */
  async found(code: string, entries = {}): Promise<void> {
    await this.enterCode(code);
    await this.form('Set up this office').save({ ...OFFICE, ...entries });
    await this.keepRecoveryKey();
  }

  async join(code: string): Promise<void> {
    await this.enterCode(code);
    await this.form('Choose a passphrase').save({ Passphrase: PASSPHRASE, 'Type it again': PASSPHRASE });
    await this.keepRecoveryKey();
  }

  isUpToDate(): Promise<void> {
    return expect(this.status).toContainText('Up to date');
  }

  /** Presses "Sync now", and waits for that very try to end. */
  async trySync(): Promise<void> {
    await this.goTo('Sync', 'Overview');
    await this.press('Sync now');
    await expect(this.control('Sync now')).toBeEnabled();
  }

  async sync(): Promise<void> {
    this.line.fault = undefined;
    await this.trySync();
    await this.isUpToDate();
  }

  /** Adaline Testerwick, at Sample Manor since January 5, and notified of $1,460.00. */
  async addResident(): Promise<void> {
    await this.addProvider(MANOR);
    await this.addMember(ADA);
    await (await this.record('Admitted')).save({ Provider: 'manor', 'Admitted on': '1/5/26' });
    await (await this.record('Set patient pay')).save({ 'Social Security': '1500' });
    await this.goTo('Letters');
    await this.mailroom.save('Save all as one PDF');
    await this.mailroom.markMailed();
  }
}

type Fixtures = { headquarters: Headquarters; newStation(name: string): Promise<Station> };

/** For a test with real headquarters, and as many workstations at their first run as it asks for. */
export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async headquarters({}, use) {
    const headquarters = await startHeadquarters();
    await use(headquarters);
    await headquarters.stop();
  },

  async newStation({ headquarters, host, scratchFolder }, use, testInfo) {
    testInfo.slow();
    const runs: Promise<void>[] = [];
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    await use(async (name) => {
      const [line, own] = [await openLine(headquarters.url), join(scratchFolder, name)];
      const profile = {
        folder: join(own, 'new'),
        url: host === 'browser' ? line.url : undefined,
        hasLoopback: true,
      };
      await mkdir(profile.folder, { recursive: true });
      const app = await new Promise<App>((resolve, reject) => {
        const run = runApp(profile, own, (started) => {
          resolve(started);
          return ended;
        });
        run.catch(reject);
        runs.push(run.finally(line.close));
      });
      if (profile.url) await waitUntilKept(app.page);
      return new Station(app, line, name);
    });
    end();
    await Promise.all(runs);
  },
});
