import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import webHeaders from '@assets/web-headers.json';
import { isAppUrl } from './app-url';

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/** Answers with a file of the built app. Whatever is not one is "not found". */
export async function serveBundle(folder: string, url: string): Promise<Response> {
  try {
    const file = getBundleFile(folder, url);
    const type = contentTypes[extname(file)] ?? 'application/octet-stream';
    return new Response(await readFile(file), { headers: { ...webHeaders, 'Content-Type': type } });
  } catch {
    return new Response('Not found', { status: 404, headers: webHeaders });
  }
}

function getBundleFile(folder: string, url: string): string {
  const path = decodeURIComponent(new URL(url).pathname);
  // Backslashes and colons lead elsewhere on Windows.
  const escapes = path.split('/').includes('..') || /[\\:]/.test(path);
  if (escapes || !isAppUrl(url)) throw new Error('Outside the bundle');
  return join(folder, path === '/' ? 'index.html' : path);
}
