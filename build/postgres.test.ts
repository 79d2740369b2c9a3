import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { installPostgresIfMissing } from './postgres.mjs';

let root = '';
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'countyline-set-up-'));
  // With no apt on it.
  vi.stubEnv('PATH', join(root, 'path'));
  vi.stubEnv('COUNTYLINE_POSTGRES', '');
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

function program(path, script = '') {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), `#!/bin/sh\nPATH=/usr/bin:/bin\ncd '${root}'\n${script}\n`, {
    mode: 0o755,
  });
}

const micromamba = (status) =>
  program(
    'path/micromamba',
    `echo "$@" >> asked; mkdir -p conda/bin; touch conda/bin/postgres; exit ${status}`,
  );
const setUp = () => installPostgresIfMissing({ debian: join(root, 'debian'), conda: join(root, 'conda') });
const isThere = (path) => existsSync(join(root, path));

describe.runIf(process.platform !== 'win32')('where apt cannot be used, the set-up', () => {
  it("installs one major version of conda-forge's PostgreSQL, from no other channel, once", () => {
    micromamba(0);
    setUp();
    setUp();
    expect(readFileSync(join(root, 'asked'), 'utf8')).toBe(
      `create --yes --quiet --override-channels --channel conda-forge --prefix ${root}/conda postgresql=18\n`,
    );
    expect(isThere('conda/bin/postgres')).toBe(true);
  });

  it.each(['path/postgres', 'debian/15/bin/postgres'])('installs nothing beside %s', (installed) => {
    micromamba(0);
    program(installed);
    setUp();
    expect(isThere('asked')).toBe(false);
  });

  it('leaves it to the copy from npm without micromamba, and leaves nothing of a failed try', () => {
    setUp();
    expect(isThere('conda')).toBe(false);
    micromamba(1);
    setUp();
    expect([isThere('asked'), isThere('conda')]).toEqual([true, false]);
  });
});
