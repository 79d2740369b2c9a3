import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installSystemPackages } from './install.mjs';
import { findOnPath, fromRoot, run } from './system.mjs';

/** That of the copy from npm, so that either can open a database that the other made. */
const CONDA_MAJOR = 18;

/** @typedef {{ debian: string, conda: string }} Places */

/**
 * central/postgres/find-postgres.ts looks in the same places.
 * @type {Places}
 */
const PLACES = { debian: '/usr/lib/postgresql', conda: fromRoot('.postgres') };

/** @type {(places: Places) => boolean} */
function isInstalled({ debian, conda }) {
  const majors = existsSync(debian) ? readdirSync(debian) : [];
  const folders = [...majors.map((major) => join(debian, major)), conda];
  return (
    Boolean(findOnPath('postgres')) || folders.some((folder) => existsSync(join(folder, 'bin/postgres')))
  );
}

/** @type {(folder: string) => void} */
function installFromCondaForge(folder) {
  const micromamba = findOnPath('micromamba');
  if (!micromamba) return;
  console.log(`Installing conda-forge's PostgreSQL ${CONDA_MAJOR} in ${folder} with micromamba…`);
  const discard = () => rmSync(folder, { recursive: true, force: true });
  // micromamba refuses a folder that an interrupted try left behind.
  discard();
  const options = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge', '--prefix', folder];
  if (run([micromamba, 'create', ...options, `postgresql=${CONDA_MAJOR}`])) return;
  discard();
  console.log("conda-forge's PostgreSQL could not be installed. Headquarters will use the copy from npm.");
}

/**
 * Debian's, or else conda-forge's. Where neither can be had, headquarters falls back on the copy from npm.
 * @type {(places?: Places) => void}
 */
export function installPostgresIfMissing(places = PLACES) {
  if (process.env.COUNTYLINE_POSTGRES || isInstalled(places)) return;
  installSystemPackages('postgresql');
  if (!isInstalled(places)) installFromCondaForge(places.conda);
}
