/** What the app needs from whatever hosts it: the Electron shell, or a plain browser. */
export type Platform = {
  kind: 'desktop' | 'browser';
  /** Empty in a browser, whose own dialog chooses the printer. */
  printers(): Promise<Printer[]>;
  /** Prints what the window's print stylesheet shows, one job at a time. */
  print(options: PrintOptions): Promise<PrintOutcome>;
  saveFile(file: FileToSave): Promise<SaveOutcome>;
};

export type Printer = { name: string; label: string };

export type PrintOptions = {
  /** A `Printer.name`, or null to ask with the system's dialog. */
  printer: string | null;
  duplex: boolean;
};

/** `sent` does not prove that paper came out; `unknown` means that the system never answered. */
export type PrintOutcome =
  { status: 'sent' } | { status: 'cancelled' } | { status: 'unknown' } | { status: 'failed'; reason: string };

export type FileToSave = { name: string; bytes: Uint8Array };

export type SaveOutcome =
  { status: 'saved' } | { status: 'cancelled' } | { status: 'failed'; reason: string };
