import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const WRITE_COMMAND = 'npx vitest run --config tests/formats/write.config.ts';
export const SAMPLES = fileURLToPath(new URL('samples', import.meta.url));
export const COMMENT = 'Zoë called about the bill.';

/** What one release wrote. */
export class Samples {
  constructor(readonly release: string) {}

  static all(): Samples[] {
    const folders = readdirSync(SAMPLES, { withFileTypes: true }).filter((each) => each.isDirectory());
    return folders.map(({ name }) => new Samples(name));
  }

  path(...names: string[]): string {
    return join(SAMPLES, this.release, ...names);
  }

  bytes(...names: string[]): Uint8Array {
    return new Uint8Array(readFileSync(this.path(...names)));
  }

  lines(name: string) {
    return readFileSync(this.path(`${name}.jsonl`), 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  }
}
