import { caseOffer, OfferedCase, TRANSFERS } from '@shared/features/transfer';
import { addDays, firstDayOf } from '@shared/kernel/calendar';
import type { Proposed } from '@shared/sync/protocol';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot } from '../../store';

export type Offer = OfferedCase & Pick<Proposed, 'officeId' | 'officeName' | 'subject'>;

export const offerPath = (subject: string): string => `/offers/${subject}`;

/** The cases that other offices have sent here, as of the last sync. */
export const offersIn = ({ proposals }: Snapshot): Offer[] =>
  proposals.flatMap(({ name, row, ...whence }) => {
    const offered = name === caseOffer.name && OfferedCase.safeParse(row).data;
    return offered ? { ...offered, ...whence } : [];
  });

export const offerRows = (snapshot: Snapshot): AgendaRow[] =>
  offersIn(snapshot).map(({ subject, name, officeName, effectiveMonth }) => ({
    id: `${subject} offer`,
    group: TRANSFERS,
    name,
    to: offerPath(subject),
    text: `${officeName} has sent this case. A supervisor must accept or return it.`,
    due: addDays(firstDayOf(effectiveMonth), -1),
  }));
