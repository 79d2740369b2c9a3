import { expect, type Locator } from '@playwright/test';
import type { App } from './app.ts';
import type { Desk } from './desk.ts';
import { readPdf } from './pdf.ts';

export const textOf = async (pdf: Uint8Array): Promise<string> =>
  (await readPdf(pdf)).map(({ text }) => text).join(' ');

/** The list of letters on screen, and the preview beside it. */
export class Mailroom {
  constructor(
    private readonly app: App,
    private readonly desk: Desk,
  ) {}

  get dialog(): Locator {
    return this.app.page.getByRole('dialog');
  }

  get preview(): Locator {
    return this.desk.panel('Preview');
  }

  /** Previews the first letter of that name. */
  async choose(letter: string): Promise<void> {
    const button = this.desk.main.getByRole('table').getByRole('button', { name: letter }).first();
    await button.click();
    await expect(button).toHaveAttribute('aria-pressed', 'true');
  }

  print(button: string | RegExp = 'Print'): Promise<Buffer> {
    return this.app.printed(() => this.desk.press(button));
  }

  save(button = 'Save as PDF'): Promise<Buffer> {
    return this.app.savedFile(() => this.desk.press(button));
  }

  async answer(button: string | RegExp): Promise<void> {
    await this.dialog.getByRole('button', { name: button }).click();
    await expect(this.dialog).toBeHidden();
  }

  markMailed(): Promise<void> {
    return this.answer(/mark as mailed/i);
  }

  /** Saves and mails the notice that is due for the member on screen, and returns what it says. */
  async mailNotice(): Promise<string> {
    await this.desk.openTab('Letters');
    await this.choose('Notice of Obligation');
    const pdf = await this.save();
    await this.markMailed();
    return textOf(pdf);
  }
}

/** AN-38: a reprint of a mailed letter has every word of the first PDF in its place, and one more on each page. */
export async function expectMarkedCopy(reprint: Uint8Array, first: Uint8Array): Promise<void> {
  const itemsOf = async (pdf: Uint8Array) => (await readPdf(pdf)).map(({ items }) => items);
  const mark = expect.objectContaining({ text: 'COPY' });
  expect(await itemsOf(reprint)).toEqual((await itemsOf(first)).map((items) => [...items, mark]));
}
