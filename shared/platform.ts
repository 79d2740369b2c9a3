/** What the app needs from whatever hosts it: the Electron shell, or a plain browser. */
export type Platform = {
  kind: 'desktop' | 'browser';
  /** Empty in a browser, whose own dialog chooses the printer. */
  printers(): Promise<Printer[]>;
  /** Prints what the window's print stylesheet shows, one job at a time. */
  print(options: PrintOptions): Promise<PrintOutcome>;
  saveFile(file: FileToSave): Promise<SaveOutcome>;
  journal: Journal;
  http: Http;
  /** Listens for an item of the desktop's menu, and gives the way to stop. A browser has no such menu. */
  onMenu(item: MenuItem, listener: () => void): () => void;
};

export type MenuItem = 'lock' | 'find';

export type Printer = { name: string; label: string };

export type PrintOptions = {
  /** A `Printer.name`, or null to ask with the system's dialog. */
  printer: string | null;
  duplex: boolean;
  /** In points. Without it, the paper is US Letter. */
  paper?: { width: number; height: number };
};

/** `sent` does not prove that paper came out; `unknown` means that the system never answered. */
export type PrintOutcome =
  { status: 'sent' } | { status: 'cancelled' } | { status: 'unknown' } | { status: 'failed'; reason: string };

export type FileToSave = { name: string; bytes: Uint8Array };

export type SaveOutcome =
  { status: 'saved' } | { status: 'cancelled' } | { status: 'failed'; reason: string };

/** Small files outside IndexedDB. Names hold only lower-case letters, digits and hyphens, and nothing personal. */
export type Journal = {
  list(): Promise<string[]>;
  read(name: string): Promise<Uint8Array | undefined>;
  /** Resolves once the bytes are flushed. A crash leaves the old file or the new one, never a part. */
  write(name: string, bytes: Uint8Array): Promise<void>;
  remove(name: string): Promise<void>;
};

export type HttpRequest = {
  url: string;
  method: 'GET' | 'POST' | 'PUT';
  headers: Record<string, string>;
  body?: Uint8Array;
};

/** `answered` says only that something spoke HTTP. It may have been a proxy. */
export type HttpOutcome =
  { status: 'answered'; code: number; body: Uint8Array } | { status: 'failed'; reason: string };

/** It never rejects, follows no redirect, and gives up on a line that has gone quiet. */
export type Http = (request: HttpRequest) => Promise<HttpOutcome>;
