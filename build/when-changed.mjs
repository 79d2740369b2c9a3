import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Makes `output` unless it was last made from these very inputs (files and folders) and settings.
 * @type {(job: { output: string, inputs: string[], settings?: string }, make: () => Promise<unknown>) => Promise<void>}
 */
export async function whenChanged({ output, inputs, settings = '' }, make) {
  const hash = createHash('sha256').update(settings);
  for (const file of inputs.flatMap(listFiles)) hash.update(`${file}\0`).update(readFileSync(file));
  const fingerprint = hash.digest('hex');

  const stamp = `${output}.stamp`;
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, fingerprint);
}

/** @type {(path: string) => string[]} */
function listFiles(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !/\.(test|fixture)\./.test(name))
    .sort()
    .flatMap((name) => listFiles(join(path, name)));
}
