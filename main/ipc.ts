import type { FileToSave, HttpRequest, Journal, Platform, PrintOptions } from '@shared/platform';
import { z } from 'zod';
import { isAppUrl } from './app-url';

export type Operations = Omit<Platform, 'kind' | 'onMenu'>;

/** Each operation of the platform travels on the channel of its name. */
export type Channel = Exclude<keyof Operations, 'journal'> | `journal.${keyof Journal}`;

type Sender = { senderFrame: { url: string; parent: unknown } | null };
type Handler = (event: Sender, input: unknown) => Promise<unknown>;

const printOptions: z.ZodType<PrintOptions> = z.strictObject({
  printer: z.string().max(1000).nullable(),
  duplex: z.boolean(),
  paper: z.strictObject({ width: z.number().positive(), height: z.number().positive() }).optional(),
});

const fileToSave: z.ZodType<FileToSave> = z.strictObject({
  name: z.string().min(1).max(255),
  bytes: z.instanceof(Uint8Array),
});

const httpRequest: z.ZodType<HttpRequest> = z.strictObject({
  url: z.string(),
  method: z.enum(['GET', 'POST', 'PUT']),
  headers: z.record(z.string(), z.string()),
  body: z.instanceof(Uint8Array).optional(),
});

const journalFile = z.strictObject({ name: z.string(), bytes: z.instanceof(Uint8Array) });

export function createHandlers(operations: Operations): Record<Channel, Handler> {
  return {
    printers: guarded(z.undefined(), operations.printers),
    print: guarded(printOptions, operations.print),
    saveFile: guarded(fileToSave, operations.saveFile),
    http: guarded(httpRequest, operations.http),
    'journal.list': guarded(z.undefined(), () => operations.journal.list()),
    'journal.read': guarded(z.string(), (name) => operations.journal.read(name)),
    'journal.write': guarded(journalFile, ({ name, bytes }) => operations.journal.write(name, bytes)),
    'journal.remove': guarded(z.string(), (name) => operations.journal.remove(name)),
  };
}

/** Any frame can send anything: only the app's own top frame is heard, and only with well-formed input. */
function guarded<Input>(schema: z.ZodType<Input>, operate: (input: Input) => Promise<unknown>): Handler {
  return async ({ senderFrame }, input) => {
    if (!senderFrame || senderFrame.parent || !isAppUrl(senderFrame.url)) {
      throw new Error('Refused: the request did not come from Countyline.');
    }
    const parsed = schema.safeParse(input);
    if (!parsed.success) throw new Error(`Refused: ${z.prettifyError(parsed.error)}`);
    return operate(parsed.data);
  };
}
