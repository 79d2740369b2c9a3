import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';

test('a worker saves diagnostics that describe the workstation and name nobody', async ({ app, desk }) => {
  await desk.goTo('Sync', 'This workstation');
  const button = app.page.getByRole('button', { name: 'Save diagnostics' });
  const text = String(await app.savedFile(() => button.click()));
  await inspect(app.page, 'diagnostics');

  const { computer, counts, sync } = JSON.parse(text);
  expect(computer.storage.usedBytes).toBeGreaterThan(0);
  expect([counts.members, sync.way]).toEqual([2, 'none']);
  expect(text).not.toMatch(
    /Adaline|Testerwick|Mock|Sample|Placeholder|999-?100204|999100869|728-?01-?0001|1936-|1,?460\./,
  );
});
