import { readdir, readFile, rm } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';

const ENCODINGS = ['utf8', 'utf16le'] as const;

/** The ways in which a text could lie on disk. Big-endian UTF-16 is the same bytes, shifted by one. */
function spellingsOf(text: string): Buffer[] {
  const forms = [text, text.replaceAll('-', '')].flatMap((each) => [
    each,
    each.toLowerCase(),
    each.toUpperCase(),
  ]);
  return [...new Set(forms)].flatMap((form) =>
    ENCODINGS.map((encoding) => {
      const bytes = Buffer.from(form, encoding);
      return encoding === 'utf16le' ? bytes.subarray(0, -1) : bytes;
    }),
  );
}

/** Which of the texts can be read in the name or the bytes of any file, and where. */
export async function scanProfile(
  folder: string,
  texts: string[],
): Promise<{ text: string; file: string }[]> {
  const found: { text: string; file: string }[] = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const file = relative(folder, path);
    const bytes = Buffer.concat([Buffer.from(file), await readFile(path)]);
    for (const text of texts)
      if (spellingsOf(text).some((spelling) => bytes.includes(spelling))) found.push({ text, file });
  }
  return found;
}

/** What a damaged IndexedDB looks like at the next start. The app must not be running. */
export async function wipeIndexedDb(profileFolder: string): Promise<void> {
  const folders = (await readdir(profileFolder, { recursive: true })).filter(
    (path) => basename(path) === 'IndexedDB',
  );
  if (folders.length === 0) throw new Error('The profile has no IndexedDB.');
  for (const folder of folders) await rm(join(profileFolder, folder), { recursive: true });
}
