import { expect, test } from 'vitest';
import { isInstalled } from './install.mjs';

const locked = {
  '': { version: '0.1.0' },
  zod: { version: '4.0.0' },
  fsevents: { version: '2.0.0', optional: true },
};

test('dependencies are installed when every required one has its locked version', () => {
  expect(isInstalled(locked, { zod: { version: '4.0.0' } })).toBe(true);
  expect(isInstalled(locked, { zod: { version: '3.0.0' } })).toBe(false);
  expect(isInstalled(locked, {})).toBe(false);
});
