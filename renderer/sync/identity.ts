import { NAME_LIMIT } from '@shared/kernel/address';
import type { Enrollment } from '@shared/sync/protocol';
import { newSecret } from '@shared/sync/secrets';
import type { Connection, Replica } from '../store';

const COPY = ' (copy)';

export const newConnection = (address: string | null, name: string, code: string): Connection => ({
  address,
  name,
  secret: newSecret(),
  proof: code,
});

/** What is still to be asked of headquarters, if this workstation has not heard that it is enrolled. */
export function enrollmentOf({ standing, officeId }: Replica): Enrollment | null {
  const { deviceId, connection } = standing.get().link;
  return connection?.proof
    ? { proof: connection.proof, deviceId, secret: connection.secret, name: connection.name, officeId }
    : null;
}

/** SYN-6: a copied or rolled-back profile goes on as a new workstation, and keeps its work. */
export function becomeCopy(
  replica: Replica,
  { address, name, secret }: Connection,
  deviceId: string,
): Promise<void> {
  return replica.setLink(
    newConnection(address, name.slice(0, NAME_LIMIT - COPY.length) + COPY, secret),
    deviceId,
  );
}
