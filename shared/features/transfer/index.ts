import { defineDigest } from '@shared/kernel/digest';
import { findLastTransfer, type Transfer } from '../members';
import { acceptCase, caseOffer, followCase, returnCase } from './answers';
import { type CaseTransfer, caseTransferKind, findOpenTransfer } from './request';
import { requestTransfer, transferTasks, withdrawTransfer } from './sending';

export * from './answers';
export { defineTransfer } from './move';
export {
  type CaseTransfer,
  caseTransferKind,
  findOpenTransfer,
  needsAcceptance,
  TRANSFER_STATUSES,
} from './request';
export { defineSendCase, requestTransfer, TRANSFERS, withdrawTransfer } from './sending';

export const lastTransfer = defineDigest<Transfer>({ name: 'transfer', compute: findLastTransfer });
export const openTransfer = defineDigest<CaseTransfer>({ name: 'case-transfer', compute: findOpenTransfer });

export const transferFeature = {
  kinds: [caseTransferKind],
  commands: [requestTransfer, withdrawTransfer, acceptCase, followCase, returnCase],
  digests: [lastTransfer, openTransfer],
  inquiries: [caseOffer],
  tasks: transferTasks,
};
