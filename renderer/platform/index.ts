import type { Platform } from '@shared/platform';
import { browserPlatform } from './browser-platform';

declare global {
  interface Window {
    /** Put here by the desktop shell's preload. */
    desktopPlatform?: Platform;
  }
}

export function createPlatform(): Platform {
  return window.desktopPlatform ?? browserPlatform;
}

/**
 * Has the browser keep the app's files, and not evict its data. The desktop has both already.
 * It never rejects: where a browser declines, the app still runs, and the next start asks again.
 */
export async function keepForOfflineUse(): Promise<void> {
  if (window.desktopPlatform || !('serviceWorker' in navigator)) return;
  await Promise.allSettled([
    navigator.serviceWorker.register('service-worker.js'),
    navigator.storage.persist(),
  ]);
}
