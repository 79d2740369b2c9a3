import type { MenuItem } from '@shared/platform';
import type { MenuItemConstructorOptions as Entry } from 'electron';

type Host = { system: NodeJS.Platform; isCheckout: boolean };

const separator: Entry = { type: 'separator' };
const forDevelopers: Entry[] = [separator, { role: 'reload' }, { role: 'toggleDevTools' }];

/** The edit menu is not decoration: on macOS the clipboard's shortcuts work only through it. */
export function menuTemplate({ system, isCheckout }: Host, choose: (item: MenuItem) => void): Entry[] {
  const isMac = system === 'darwin';
  const forPage = (id: MenuItem, label: string, key: string): Entry => ({
    id,
    label,
    accelerator: `CommandOrControl+${key}`,
    click: () => choose(id),
  });
  const everywhere: Entry[] = [
    {
      label: '&File',
      submenu: [
        forPage('find', 'Find a member', 'K'),
        forPage('lock', 'Lock', 'L'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        // The default, Ctrl and Plus, needs Shift on a US keyboard.
        { role: 'zoomIn', accelerator: 'CommandOrControl+=' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
        ...(isCheckout ? forDevelopers : []),
      ],
    },
  ];
  // macOS has About and Quit in the app's own menu.
  return isMac
    ? [{ role: 'appMenu' }, ...everywhere, { role: 'windowMenu' }]
    : [...everywhere, { label: '&Help', submenu: [{ role: 'about', label: 'About Countyline' }] }];
}
