// A sandboxed preload can load nothing but `electron`, so this file shares only types with the rest.
import type { Platform } from '@shared/platform';
import { contextBridge, ipcRenderer } from 'electron';
import type { Channel } from './ipc';

function invoke<Result>(channel: Channel, input?: unknown): Promise<Result> {
  return ipcRenderer.invoke(channel, input).catch(({ message }: Error) => {
    // Electron puts its own words in front of a message that is meant for the worker.
    throw new Error(message.replace(/^Error invoking remote method '.*?': (Error: )?/, ''));
  });
}

contextBridge.exposeInMainWorld('desktopPlatform', {
  kind: 'desktop',
  printers: () => invoke('printers'),
  print: (options) => invoke('print', options),
  saveFile: (file) => invoke('saveFile', file),
  journal: {
    list: () => invoke('journal.list'),
    read: (name) => invoke('journal.read', name),
    write: (name, bytes) => invoke('journal.write', { name, bytes }),
    remove: (name) => invoke('journal.remove', name),
  },
  http: (request) => invoke('http', request),
  onMenu(item, listener) {
    // The page must not get the event, which leads to `ipcRenderer`.
    const relay = (): void => listener();
    ipcRenderer.on(`menu.${item}`, relay);
    return () => void ipcRenderer.removeListener(`menu.${item}`, relay);
  },
} satisfies Platform);
