import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { expectAccessible } from './accessibility.ts';
import { viewport, zoomedViewport } from './session.ts';

/** A folder to keep a picture of every view in, for a person to look through. */
const PICTURES = process.env.PICTURES;

/** Holds what is on screen to WCAG 2.2 AA: in the light look, in the dark one, and at 200% zoom. */
export function inspect(page: Page, name: string): Promise<void> {
  const picture = async (look: string): Promise<void> => {
    if (PICTURES)
      await page.screenshot({ path: join(PICTURES, look, `${name}.png`), animations: 'disabled' });
  };
  const showIn = async (colorScheme: 'light' | 'dark'): Promise<void> => {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
  };
  return test.step(name, async () => {
    await expectAccessible(page);
    await picture('light');
    await showIn('dark');
    // Nothing but the colours differs.
    await expectAccessible(page, ['color-contrast', 'link-in-text-block']);
    await picture('dark');
    await showIn('light');

    await page.setViewportSize(zoomedViewport);
    const overflow = (): number =>
      document.documentElement.scrollWidth - document.documentElement.clientWidth;
    await expect.poll(() => page.evaluate(overflow), 'the page does not scroll sideways').toBe(0);
    await picture('zoomed');
    await page.setViewportSize(viewport);
  });
}
