import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const wcag22AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Fails on anything on the page that axe finds against WCAG 2.2, level AA. */
export async function expectAccessible(page: Page, onlyRules?: string[]): Promise<void> {
  // Text that is still fading in would be measured as too pale.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) => playState !== 'running' || effect?.getTiming().iterations === Infinity,
      ),
  );
  // Reading axe's source again would take longer than the check.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  // Legacy mode does without the second page that axe would open, which Electron cannot give it.
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (onlyRules ? axe.withRules(onlyRules) : axe.withTags(wcag22AA)).analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(faults).toEqual([]);
}
