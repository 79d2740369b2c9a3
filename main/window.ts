import { join } from 'node:path';
import { createHttp } from '@shared/http';
import { app, BrowserWindow, dialog, ipcMain, screen } from 'electron';
import { appUrl } from './app-url';
import { chromiumFetch } from './chromium-fetch';
import { folderJournal } from './folder-journal';
import { createHandlers } from './ipc';
import { createPrintQueue } from './print-queue';
import { saveFile } from './save-file';

/** Opens the app's one window. `dist` is the folder of the built app. */
export function openWindow(dist: string, hasDevTools: boolean): void {
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    width: Math.min(1366, workAreaSize.width),
    height: Math.min(768, workAreaSize.height),
    minWidth: 800,
    minHeight: 520,
    icon: join(dist, 'renderer', 'icon.png'),
    webPreferences: {
      preload: join(dist, 'main', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: hasDevTools,
    },
  });
  providePlatform(window);
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  void window.loadURL(appUrl);
}

function providePlatform(window: BrowserWindow): void {
  const queue = createPrintQueue(window.webContents);
  const handlers = createHandlers({
    async printers() {
      const printers = await window.webContents.getPrintersAsync();
      return printers.map(({ name, displayName }) => ({ name, label: displayName || name }));
    },
    print: queue.print,
    saveFile: (file) => saveFile(file, (options) => dialog.showSaveDialog(window, options)),
    journal: folderJournal(join(app.getPath('userData'), 'journal')),
    http: createHttp(chromiumFetch),
  });
  for (const [channel, handler] of Object.entries(handlers)) ipcMain.handle(channel, handler);

  // A job is lost if its window closes before the system has taken it.
  window.on('close', (event) => {
    if (!queue.isBusy()) return;
    event.preventDefault();
    void queue.drained().then(() => app.quit());
  });
}
