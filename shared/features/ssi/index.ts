import { continuationKind, recordContinuation } from './continuation';
import { ssiCard } from './coverage';
import { entryKind, recordListing, workEntry } from './entry';
import { sdxFile } from './sdx-file';
import { ssiTasks, ssiToEvaluate } from './tasks';

export * from './codes';
export * from './continuation';
export * from './coverage';
export {
  ENTRY_OUTCOMES,
  entriesOf,
  entryKind,
  needsOf,
  recordListing,
  type SdxEntry,
  workEntry,
} from './entry';
export * from './sdx-file';
export { needInWords, ssiToEvaluate } from './tasks';

export const ssiFeature = {
  module: 'ssi' as const,
  kinds: [entryKind, continuationKind],
  commands: [recordListing, workEntry, recordContinuation],
  digests: [ssiCard],
  tasks: ssiTasks,
  reports: [ssiToEvaluate],
  imports: [sdxFile],
};
