import { memberNumbersInquiry } from '@shared/features/imports';
import { memberCard } from '@shared/features/members';
import { destinationOf, type ImportKind, type Loading } from '@shared/imports';
import { digestOf } from '@shared/kernel/digest';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { Watch } from '@shared/kernel/watch';
import { officeRunner, ownRunner } from '../../components/runners';
import type { Session } from '../../components/session';
import { askInParts } from '../../sync';

const ROWS_PER_STEP = 100;

/** Into the workstation's own office, or from headquarters into `officeId`. Headquarters' own is the whole state. */
export async function loadingFor(
  { store, client }: Pick<Session, 'store' | 'client'>,
  kind: ImportKind,
  officeId: string,
  { signal }: Watch = {},
): Promise<Loading> {
  if (officeId !== store.officeId) {
    const members = await askInParts(client, memberNumbersInquiry, { officeId }, { signal });
    return {
      to: destinationOf(officeId, members),
      runner: officeRunner(client, officeId),
      command: kind.command,
    };
  }
  const members = [...store.snapshot().summaries.values()].flatMap((summary) => {
    const card = digestOf(summary, memberCard);
    return card && !card.mergedInto
      ? { subject: summary.subject, number: card.number, formerNumbers: card.formerNumbers, ssn: card.ssn }
      : [];
  });
  return {
    to: destinationOf(officeId, members),
    runner: ownRunner(store, ROWS_PER_STEP),
    command: (officeId === HEADQUARTERS && kind.statewide) || kind.command,
  };
}
