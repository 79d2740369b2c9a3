import { plural } from '@shared/kernel/text';

export { quoted } from '@shared/tables';

const MOST_SHOWN = 20;

/** A file that cannot be used. Each problem says where it is and what to do. */
export class InputRefused extends Error {
  readonly lines: string[];

  constructor(file: string, problems: readonly string[]) {
    super(`${file} was refused`);
    const left = problems.length - MOST_SHOWN;
    this.lines = [
      ...problems.slice(0, MOST_SHOWN).map((problem) => `${file}: ${problem}`),
      ...(left > 0 ? [`…and ${plural(left, 'more problem')}.`] : []),
    ];
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EEXIST: 'This is a file, not a folder.',
  ENOTDIR: 'Part of this path is a file, not a folder.',
  EACCES: 'You do not have permission to use it.',
  ENOSPC: 'The disk is full.',
};

/** Runs work on the file system, and words its failure. */
export async function onFile<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputRefused(file, [SYSTEM_CAUSES[code] ?? message]);
  }
}
