import { createHttp } from '@shared/http';
import type {
  FileToSave,
  HttpOutcome,
  HttpRequest,
  Platform,
  PrintOutcome,
  SaveOutcome,
} from '@shared/platform';
import { browserJournal } from './browser-journal';

const minute = 60_000;

const http = createHttp((url, init) => fetch(url, init));

export const browserPlatform: Platform = {
  kind: 'browser',
  printers: async () => [],
  print: () => navigator.locks.request('print', printWindow),
  saveFile: download,
  journal: browserJournal,
  http: callOwnOrigin,
  onMenu: () => () => {},
};

/** The content policy blocks any other origin, which would look like a line that is down. */
async function callOwnOrigin(request: HttpRequest): Promise<HttpOutcome> {
  if (request.url.startsWith(`${location.origin}/`)) return http(request);
  return {
    status: 'failed',
    reason: `In a browser, Countyline can reach only the address that it was opened from, ${location.origin}.`,
  };
}

/** A browser's dialog chooses the printer and the sides, and does not tell Print from Cancel. */
function printWindow(): Promise<PrintOutcome> {
  return new Promise((resolve) => {
    window.addEventListener('afterprint', () => resolve({ status: 'sent' }), { once: true });
    window.print();
    // Where policy forbids printing, no event comes.
    setTimeout(() => resolve({ status: 'unknown' }), 2 * minute);
  });
}

async function download({ name, bytes }: FileToSave): Promise<SaveOutcome> {
  const link = document.createElement('a');
  link.download = name;
  // Without a type, a browser may guess one and add its extension to the name.
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  link.click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), minute);
  return { status: 'saved' };
}
