import { formatPhone } from '@shared/kernel/identifiers';
import type { Office, Worker } from '@shared/kernel/office';

/** Whom a letter tells its reader to call. */
export type Contact = { worker: string; phone: string };

/** AN-26: the signature name and direct line where they are set. With no worker it is the office. */
export function contactOf(worker: Worker | null, office: Office): Contact {
  const extension = worker?.phone && worker.extension ? `, ext. ${worker.extension}` : '';
  return {
    worker: worker?.signatureName ?? worker?.name ?? office.name,
    phone: formatPhone(worker?.phone ?? office.phone) + extension,
  };
}
