import { expect, type Locator, type Page } from '@playwright/test';
import type { Entries, Form } from './form.ts';

const MOST_TABS = 40;

/** Whether the element in focus is in the window, uncovered, and ringed. */
function showsItsFocus(element: HTMLElement): boolean {
  const { left, top, width, height } = element.getBoundingClientRect();
  const onTop = document.elementFromPoint(left + width / 2, top + height / 2);
  const isInSight = element.contains(onTop) || onTop?.contains(element) === true;
  const ringed = element.closest('.mantine-Input-input') ?? element;
  return isInSight && getComputedStyle(ringed).outlineStyle !== 'none';
}

/** A worker with no mouse. */
export class Keyboard {
  constructor(private readonly page: Page) {}

  async expectFocusOn(target: Locator): Promise<void> {
    await expect(target).toBeFocused();
    await expect.poll(() => target.evaluate(showsItsFocus), `the focus shows on ${target}`).toBe(true);
  }

  async tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
    for (let tabs = 0; tabs < MOST_TABS; tabs++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await this.page.keyboard.press(key);
    }
    await this.expectFocusOn(target);
  }

  async press(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
    await this.tabTo(target, key);
    await this.page.keyboard.press('Enter');
  }

  /** Tabs forward only, so the entries must be in the order of the screen. */
  async fill(form: Form, entries: Entries): Promise<void> {
    for (const [label, value] of Object.entries(entries)) {
      await this.tabTo(form.field(label));
      await this.page.keyboard.type(typeof value === 'boolean' ? ' ' : value);
    }
  }

  async save(form: Form, entries: Entries): Promise<void> {
    await this.fill(form, entries);
    await this.press(form.element.locator('button[type=submit]'));
    await expect(form.element).toBeHidden();
  }
}
