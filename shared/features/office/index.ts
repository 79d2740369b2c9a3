import { officeKind, workerKind } from '@shared/kernel/office';
import { standardKind } from '@shared/kernel/standards';
import { addStandard } from './add-standard';
import { rolesAt, saveWorker, setUpOffice, updateOffice } from './commands';
import { figuresInUse } from './figures-in-use';
import { publishCutoff, publishHoliday } from './publish-calendar';
import { publishStandard } from './publish-standard';

export * from './calendar';
export * from './figure';
export * from './modules-on-file';
export * from './publish-standard';
export * from './shortfalls';
export * from './yearly';
export {
  addStandard,
  figuresInUse,
  publishCutoff,
  publishHoliday,
  rolesAt,
  saveWorker,
  setUpOffice,
  updateOffice,
};

export const officeFeature = {
  kinds: [officeKind, workerKind, standardKind],
  commands: [
    setUpOffice,
    updateOffice,
    saveWorker,
    addStandard,
    publishStandard,
    publishHoliday,
    publishCutoff,
  ],
  digests: [figuresInUse],
};
