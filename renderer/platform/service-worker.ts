// Keeps one whole version of the app for use with no network. Versions never mix: one is stored only if every
// file matches its hash, and takes over only when the last window of the one before has closed.
// The build compiles this file alone, so it can import nothing.

/** Filled in by the build. */
declare const BUILD: { cacheName: string; files: { url: string; integrity: string }[] };

// TypeScript cannot load a worker's types beside the DOM's.
type LifeEvent = { waitUntil(work: Promise<unknown>): void };
type FetchEvent = { request: Request; respondWith(response: Promise<Response>): void };
declare const clients: { claim(): Promise<void> };
declare function addEventListener(type: 'install' | 'activate', listener: (event: LifeEvent) => void): void;
declare function addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;

const { cacheName, files } = BUILD;

addEventListener('install', (event) => event.waitUntil(storeFiles()));
// Claiming lets the very first visit go on offline, without a reload.
addEventListener('activate', (event) => event.waitUntil(dropOlderVersions().then(() => clients.claim())));
addEventListener('fetch', (event) => {
  // Calls to headquarters go direct: a browser ends a service worker's slow request after some minutes.
  if (!new URL(event.request.url).pathname.includes('/v1/')) event.respondWith(answer(event.request));
});

async function storeFiles(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map(({ url, integrity }) => new Request(url, { integrity, cache: 'no-cache' })));
}

/** Caches are listed oldest first. A later one may belong to a version that is being installed. */
async function dropOlderVersions(): Promise<void> {
  const names = await caches.keys();
  await Promise.all(names.slice(0, names.indexOf(cacheName)).map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}
