import { changeOwnership, ownershipChangeKind } from './change';
import { beginRun, endRun, enterRequest, rejectRequest } from './commands';
import { ownershipInquiry } from './inquiry';
import { ownershipChanges, ownershipFaults } from './reports';
import { requestDigest, requestKind } from './request';

export * from './change';
export * from './commands';
export * from './inquiry';
export * from './order';
export * from './reports';
export * from './request';
export * from './run';

export const ownershipFeature = {
  module: 'long-term-care' as const,
  kinds: [requestKind, ownershipChangeKind],
  commands: [enterRequest, rejectRequest, beginRun, endRun, changeOwnership],
  digests: [requestDigest],
  inquiries: [ownershipInquiry],
  reports: [ownershipChanges, ownershipFaults],
};
