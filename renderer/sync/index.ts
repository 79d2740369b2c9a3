export { askInParts } from './ask-in-parts';
export { makeSyncFile, openReplyFile } from './by-file';
export { newConnection } from './identity';
export { call } from './line';
export { type LineState, Schedule, type Trouble, troubleOf } from './schedule';
export { SyncClient } from './sync-client';
