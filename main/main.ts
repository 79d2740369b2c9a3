import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, BrowserWindow, dialog, Menu, protocol } from 'electron';
import { appScheme } from './app-url';
import { harden } from './harden';
import { menuTemplate } from './menu';
import { claimProfile, profileFolder } from './profile';
import { serveBundle } from './serve-bundle';
import { openWindow } from './window';

async function start(): Promise<void> {
  const profile = profileFolder(process.env, app.getPath('appData'));
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  app.setPath('userData', profile);
  app.setPath('sessionData', profile);

  // Two processes cannot share one IndexedDB. The lock is per profile, and the first process shows its window.
  if (!app.requestSingleInstanceLock()) return app.quit();
  if (!claimProfile(profile, process.versions.electron)) {
    throw new Error(
      'A newer version of Countyline has used the records on this computer, and this older one could ' +
        'erase them. Nothing was changed. Install the newer version to go on.',
    );
  }

  harden();
  // A scheme without these privileges has no IndexedDB, WebCrypto or fetch.
  protocol.registerSchemesAsPrivileged([
    { scheme: appScheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // A copy that npm installed is not packaged either, but it has no source.
  const isCheckout = !app.isPackaged && existsSync(join(app.getAppPath(), 'main'));
  const menu = menuTemplate({ system: process.platform, isCheckout }, (item) => {
    for (const { webContents } of BrowserWindow.getAllWindows()) webContents.send(`menu.${item}`);
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));

  await app.whenReady();
  const dist = join(app.getAppPath(), 'dist');
  protocol.handle(appScheme, ({ url }) => serveBundle(join(dist, 'renderer'), url));
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    iconPath: join(dist, 'renderer', 'icon.png'),
  });
  openWindow(dist, isCheckout);
}

start().catch(async ({ message }: Error) => {
  console.error(message);
  // Linux shows no dialog before the app is ready.
  await app.whenReady();
  dialog.showErrorBox('Countyline cannot start', message);
  app.quit();
});
