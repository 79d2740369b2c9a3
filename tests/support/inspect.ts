import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { expectAccessible } from './accessibility.ts';
import { viewport, zoomedViewport } from './session.ts';

/** A folder to keep a picture of every view in, for a person to look through. */
const PICTURES = process.env.PICTURES;

/** What looks clickable, yet neither Tab nor the arrow keys of a list can reach. */
function mouseOnly(): string[] {
  const byArrows = '[role=menu], [role=listbox], .mantine-Spotlight-actionsList, .mantine-Popover-dropdown';
  // Typing a date does what its calendar does, and deleting the text what a clear button does.
  const byTyping = '[aria-label=Calendar], [aria-label^=Clear]';
  const isReached = (element: HTMLElement): boolean => {
    const label =
      element.closest('label') ??
      element.closest('.mantine-Checkbox-root, .mantine-Radio-root')?.querySelector('label');
    const control = label?.control ?? element.closest<HTMLElement>('a, button, summary') ?? element;
    return control.tabIndex >= 0;
  };
  return [...document.querySelectorAll<HTMLElement>('body *:not(svg, svg *)')]
    .filter((element) => element.checkVisibility() && getComputedStyle(element).cursor === 'pointer')
    .filter((element) => !isReached(element) && !element.closest(`${byArrows}, ${byTyping}`))
    .map((element) => element.outerHTML.slice(0, 200));
}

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
    expect(await page.evaluate(mouseOnly), 'a keyboard reaches every control').toEqual([]);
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
