import { expect, type Locator, type Page } from '@playwright/test';

/** What to enter, by the label of its field. */
export type Entries = Record<string, string | boolean>;

/** The form on screen. */
export class Form {
  readonly element: Locator;

  constructor(page: Page, name: string) {
    this.element = page.getByRole('form', { name, exact: true });
  }

  /** The first of that label, or the one in `section`. */
  field(label: string, section?: string): Locator {
    const within = section ? this.element.getByRole('group', { name: section, exact: true }) : this.element;
    return within.getByLabel(label, { exact: true }).first();
  }

  async fill(entries: Entries, section?: string): Promise<this> {
    for (const [label, value] of Object.entries(entries)) {
      const field = this.field(label, section);
      if (typeof value === 'boolean') await field.setChecked(value);
      else if (await field.evaluate((each) => each instanceof HTMLSelectElement))
        await field.selectOption({ label: value });
      else await field.fill(value);
    }
    return this;
  }

  unfold(title: string): Promise<void> {
    return this.element.locator('summary', { hasText: title }).click();
  }

  press(button: string | RegExp): Promise<void> {
    return this.element.getByRole('button', { name: button, exact: true }).click();
  }

  submit(): Promise<void> {
    return this.element.locator('button[type=submit]').click();
  }

  /** Fills in the entries, submits, and waits until the form has gone. */
  async save(entries: Entries = {}): Promise<void> {
    await this.fill(entries);
    await this.submit();
    await expect(this.element).toBeHidden();
  }

  async cancel(): Promise<void> {
    await this.press('Cancel');
    await expect(this.element).toBeHidden();
  }

  confirmWarnings(): Promise<void> {
    return this.field('I have checked, and it is right').check();
  }
}
