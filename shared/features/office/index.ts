import { officeKind, workerKind } from '@shared/kernel/office';
import { standardKind } from '@shared/kernel/standards';
import { addStandard } from './add-standard';
import { rolesAt, saveWorker, setUpOffice, updateOffice } from './commands';
import { figuresInUse } from './figures-in-use';
import { publishStandard, STATEWIDE_STANDARDS } from './publish-standard';

export * from './figure';
export * from './shortfalls';
export * from './yearly';
export {
  addStandard,
  figuresInUse,
  publishStandard,
  rolesAt,
  STATEWIDE_STANDARDS,
  saveWorker,
  setUpOffice,
  updateOffice,
};

export const officeFeature = {
  kinds: [officeKind, workerKind, standardKind],
  commands: [setUpOffice, updateOffice, saveWorker, addStandard, publishStandard],
  digests: [figuresInUse],
};
