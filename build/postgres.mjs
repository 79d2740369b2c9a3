import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installSystemPackages } from './install.mjs';
import { findOnPath } from './system.mjs';

const DEBIAN = '/usr/lib/postgresql';

/**
 * Where the system's PostgreSQL cannot be installed, headquarters falls back on the copy from npm.
 * @type {() => void}
 */
export function installPostgresIfMissing() {
  const isInDebian =
    existsSync(DEBIAN) &&
    readdirSync(DEBIAN).some((major) => existsSync(join(DEBIAN, major, 'bin/postgres')));
  if (!process.env.COUNTYLINE_POSTGRES && !findOnPath('postgres') && !isInDebian)
    installSystemPackages('postgresql');
}
