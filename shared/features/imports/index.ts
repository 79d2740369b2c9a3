import { careFile } from './care-file';
import { exportKind, recordExport } from './export';
import { membersFile } from './members-file';
import { payFile } from './pay-file';
import { providersFile } from './providers-file';
import { memberNumbersInquiry } from './roll';
import { importTasks } from './tasks';

export { EXAMPLE_ADA, MANOR } from './examples';
export { Export } from './export';
export { addMemberOf, MemberRow } from './import-member';
export { languageCell, personColumns } from './members-file';
export { PROVIDER_ID } from './provider-column';
export { defineWholeCaseload } from './whole-caseload';
export { careFile, memberNumbersInquiry, membersFile, payFile, providersFile, recordExport };

export const importsFeature = {
  kinds: [exportKind],
  commands: [recordExport],
  inquiries: [memberNumbersInquiry],
  tasks: importTasks,
  // In the order in which an office loads them.
  imports: [providersFile, membersFile, careFile, payFile],
};
