import type { Page } from '@playwright/test';
import { test } from '../tests/support/office.ts';

const ROWS = 50_000;

/** The browser reports each task that holds up the window for 50 ms or more. */
async function measure(page: Page, name: string, work: () => Promise<void>): Promise<void> {
  const stalls = await page.evaluateHandle(() => {
    const seen: number[] = [];
    const observer = new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return seen;
  });
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  const all = (await stalls.jsonValue()).sort((a, b) => b - a);
  console.log(
    `${name}: ${seconds.toFixed(1)} s, ${all.length} stalls, the longest ${all.slice(0, 5).join(', ')} ms`,
  );
}

test('an import of 50,000 members', async ({ desk }) => {
  const rows = Array.from(
    { length: ROWS },
    (_, place) =>
      `998${String(place).padStart(6, '0')}011,Importson${place},Ivo,3/1/1938,7 Mock Lane,Sampleton,VA,24000,20,1/1/2026`,
  );
  const buffer = Buffer.from(['ID,Last,First,DOB,Street,City,State,ZIP,Aid,Begin', ...rows].join('\n'));
  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.main.getByLabel('The file holds').selectOption('Members');
  await measure(desk.page, 'Reading and preview', async () => {
    await desk.openFile('Open the file', { name: 'members.csv', mimeType: 'text/csv', buffer });
    await desk.page.locator('[role=status]', { hasText: '50,000 rows are ready' }).waitFor({ timeout: 0 });
  });
  await measure(desk.page, 'Import', async () => {
    await desk.press('Import 50,000 rows');
    await desk.page
      .locator('[role=status]', { hasText: '50,000 rows were imported' })
      .waitFor({ timeout: 0 });
  });
});
