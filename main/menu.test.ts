import { expect, test } from 'vitest';
import { menuTemplate } from './menu';

const rolesIn = (system: NodeJS.Platform, isCheckout: boolean) =>
  menuTemplate({ system, isCheckout }, () => {})
    .flatMap((menu) => [menu, ...(Array.isArray(menu.submenu) ? menu.submenu : [])])
    .map(({ role }) => role);

test.each([
  ['win32', ['quit', 'about']],
  ['linux', ['quit', 'about']],
  ['darwin', ['appMenu', 'windowMenu']],
] as const)('%s has its usual menus, and developer tools only in a checkout', (system, own) => {
  expect(rolesIn(system, false)).toEqual(expect.arrayContaining([...own, 'editMenu', 'zoomIn']));
  expect(rolesIn(system, false).join()).not.toMatch(/reload|DevTools/);
  expect(rolesIn(system, true)).toContain('toggleDevTools');
});
