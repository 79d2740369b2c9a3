import { formatZip } from '@shared/kernel/address';
import { formatPhone } from '@shared/kernel/identifiers';
import { localityLabel } from '@shared/kernel/localities';
import type { RecordReader } from '@shared/kernel/records';
import type { Label } from '@shared/letters/labels';
import { type ColumnOf, type Report, reportOf } from '@shared/reports';
import { selectionInWords } from './criteria';
import { mailingReference, type Run } from './mailing';
import { counted, type Piece } from './piece';
import type { Request } from './request';

/** AM-20: a member's ID never goes on a label. */
export const labelOf = ({ addressee, number }: Piece, { audience, showsProviderId }: Request): Label =>
  audience === 'providers' && showsProviderId ? { ...addressee, idLine: number } : addressee;

const ID: ColumnOf<Piece> = { heading: 'ID', kind: 'code', of: ({ number }) => number };

function columnsFor({ audience, showsProviderId }: Request): ColumnOf<Piece>[] {
  return [
    ...(audience === 'members' || showsProviderId ? [ID] : []),
    { heading: 'Name', kind: 'text', of: ({ name }) => name },
    {
      heading: 'Address',
      kind: 'text',
      of: ({ addressee: { name, address }, isToRepresentative }) =>
        [isToRepresentative && `c/o ${name}`, address.line1, address.line2].filter(Boolean).join(', '),
    },
    { heading: 'City', kind: 'text', of: ({ addressee }) => addressee.address.city },
    { heading: 'State', kind: 'code', of: ({ addressee }) => addressee.address.state },
    { heading: 'ZIP', kind: 'code', of: ({ addressee }) => formatZip(addressee.address.zip) },
    { heading: 'Locality', kind: 'text', of: ({ locality }) => locality && localityLabel(locality) },
  ];
}

/** AM-20 */
export function listingOf(
  mailingId: string,
  run: Run,
  pieces: readonly Piece[],
  records: RecordReader,
): Report {
  const { request, day, coverage } = run;
  const { title, name, audience, phone, extension } = request;
  const listed = counted(pieces);
  const criteria = selectionInWords(request, records).map(([label, text]) => `${label}: ${text}.`);
  return {
    ...reportOf(listed, {
      columns: columnsFor(request),
      memberIdOf: ({ recipientId }) => (audience === 'members' ? recipientId : undefined),
      code: mailingReference(mailingId),
      name: title || name,
      subtitle: `A mailing to ${audience}`,
      date: day,
      coverage,
      isAnonymous: audience === 'providers',
      notes: [
        criteria.join(' '),
        ...(phone
          ? [`Requester's phone: ${formatPhone(phone)}${extension && `, extension ${extension}`}.`]
          : []),
      ],
    }),
    counts: [{ label: 'Total', count: listed.length }],
  };
}
