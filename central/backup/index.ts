export { type BackedUp, type BackupOptions, backUp } from './back-up';
export { type Restored, type RestoreOptions, restore } from './restore';
