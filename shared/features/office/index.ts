import { officeKind, workerKind } from '@shared/kernel/office';
import { standardKind } from '@shared/kernel/standards';
import { addStandard } from './add-standard';
import { saveWorker, setUpOffice, updateOffice } from './commands';

export { addStandard, saveWorker, setUpOffice, updateOffice };

export const officeFeature = {
  kinds: [officeKind, workerKind, standardKind],
  commands: [setUpOffice, updateOffice, saveWorker, addStandard],
};
