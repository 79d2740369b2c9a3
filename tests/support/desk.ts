import { expect, type FileChooser, type Locator, type Page } from '@playwright/test';
import type { App } from './app.ts';
import { type Entries, Form } from './form.ts';
import { OFFICE, PASSPHRASE } from './people.ts';

/** The app as a worker finds the way around it. */
export class Desk {
  constructor(private readonly app: App) {}

  get page(): Page {
    return this.app.page;
  }

  get main(): Locator {
    return this.page.getByRole('main');
  }

  get rail(): Locator {
    return this.page.getByRole('navigation', { name: 'Main' });
  }

  form(name: string): Form {
    return new Form(this.page, name);
  }

  heading(name: string): Locator {
    return this.page.getByRole('heading', { name, exact: true });
  }

  panel(name: string | RegExp): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** The rows of a table, without its headings. */
  rows(table: string): Locator {
    return this.page.getByRole('table', { name: table, exact: true }).locator('tbody tr');
  }

  /** A button or a link, which look alike. */
  control(name: string | RegExp): Locator {
    const named = { name, exact: true };
    return this.page.getByRole('button', named).or(this.page.getByRole('link', named)).first();
  }

  press(name: string | RegExp): Promise<void> {
    return this.control(name).click();
  }

  /** `file` is a path, or a file's contents. */
  async openFile(button: string | RegExp, file: Parameters<FileChooser['setFiles']>[0]): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.press(button);
    await (await chooser).setFiles(file);
  }

  /** Opens a place on the rail, and one of its tabs. */
  async goTo(place: string, tab?: string): Promise<void> {
    await this.rail.getByRole('link', { name: place }).click();
    await expect(this.page.getByRole('heading', { level: 1, name: place })).toBeVisible();
    if (tab) await this.openTab(tab);
  }

  async openTab(name: string): Promise<void> {
    const tab = this.main.getByRole('navigation').getByRole('link', { name, exact: true });
    await tab.click();
    await expect(tab).toHaveAttribute('aria-current', 'page');
  }

  /** Returns the recovery key. */
  async setUp(office: Entries = OFFICE): Promise<string> {
    await this.press('Set up this office');
    await this.form('Set up this office').save(office);
    const recoveryKey = await this.page.getByLabel('Your recovery key').innerText();
    await this.form('Recovery key').save({ 'I have put the recovery key somewhere safe': true });
    return recoveryKey;
  }

  unlock(Worker = 'Sam Sample', Passphrase = PASSPHRASE): Promise<void> {
    return this.form('Unlock').save({ Worker, Passphrase });
  }

  async chooseFromOwnMenu(item: string): Promise<void> {
    await this.page.getByRole('banner').getByRole('button').last().click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  lock(): Promise<void> {
    return this.chooseFromOwnMenu('Lock');
  }

  /** Leaves the app open until a later morning, by when it has locked itself. */
  async comeBackOn(day: string): Promise<void> {
    await this.app.setTime(`${day}T09:00`);
    await this.page.keyboard.press('Shift');
    await this.unlock();
  }

  async enterSample(): Promise<void> {
    await this.press('Explore a sample county');
    await expect(this.heading('Today')).toBeVisible({ timeout: 90_000 });
  }

  /** Ticks programs by their labels, such as "Virginia Medicaid". Those that are ticked stay so. */
  async usePrograms(...labels: string[]): Promise<void> {
    await this.goTo('Settings', 'Office');
    await this.press('Edit the office');
    await this.form('Edit the office').save(Object.fromEntries(labels.map((label) => [label, true])));
  }

  async startMember(): Promise<Form> {
    await this.goTo('Members');
    await this.press('Add a member');
    return this.form('Add a member');
  }

  async addMember(entries: Entries): Promise<void> {
    await (await this.startMember()).save(entries);
  }

  async addProvider(entries: Entries): Promise<void> {
    await this.goTo('Providers');
    await this.press('Add a provider');
    await this.form('Add a provider').save(entries);
  }

  /** Opens the best match, with no pause between the keys. */
  async find(typed: string): Promise<void> {
    await expect(this.rail).toBeVisible();
    await this.page.keyboard.press('Control+k');
    await this.page.keyboard.type(typed);
    await this.page.keyboard.press('Enter');
    await expect(this.page.getByRole('dialog')).toBeHidden();
    await expect(this.panel('Timeline')).toBeVisible();
  }

  /** Opens the form of an event in the life of the member on screen. */
  async record(event: string): Promise<Form> {
    await this.press('Record what happened');
    await this.page.getByRole('menuitem', { name: event, exact: true }).click();
    return this.form(event);
  }
}
