// A sandboxed preload can load nothing but `electron`, so this file shares only types with the rest.
import type { Platform } from '@shared/platform';
import { contextBridge, ipcRenderer } from 'electron';
import type { Channel } from './ipc';

function invoke<Result>(channel: Channel, input?: unknown): Promise<Result> {
  return ipcRenderer.invoke(channel, input);
}

contextBridge.exposeInMainWorld('desktopPlatform', {
  kind: 'desktop',
  printers: () => invoke('printers'),
  print: (options) => invoke('print', options),
  saveFile: (file) => invoke('saveFile', file),
} satisfies Platform);
