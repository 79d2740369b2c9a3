import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../tests/support/scratch-folder';
import { claimProfile, profileFolder } from './profile';

test('the profile is the chosen folder, else one that does not roam', () => {
  expect(profileFolder({ COUNTYLINE_PROFILE: 'stick', LOCALAPPDATA: 'local' }, 'roaming')).toBe(
    resolve('stick'),
  );
  expect(profileFolder({ LOCALAPPDATA: 'local' }, 'roaming')).toBe(join('local', 'Countyline', 'profile'));
  expect(profileFolder({}, 'config')).toBe(join('config', 'Countyline', 'profile'));
});

test('the same or a newer Electron may open a profile', () => {
  const folder = scratchFolder();
  const versions = ['9.0.0', '45.8.2', '45.8.2', '45.10.0', '100.0.0'];
  expect(versions.filter((version) => claimProfile(folder, version))).toEqual(versions);
});

test('an older Electron is kept out, however often it tries', () => {
  const folder = scratchFolder();
  claimProfile(folder, '45.10.0');
  expect(['25.1.1', '25.1.1', '45.9.9'].filter((version) => claimProfile(folder, version))).toEqual([]);
  expect(claimProfile(folder, '45.10.0')).toBe(true);
});
