import { localityLabel } from '@shared/kernel/localities';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import type { Finding, Offer } from '@shared/kernel/refusal';
import { variablesIn } from '@shared/letters/template';
import { findFormLetter } from '../form-letters';
import { providerKind } from '../providers';
import { criteriaOf } from './criteria';
import { MANAGED_CARE, type Request, type Selection } from './request';

type Entered = Selection & Partial<Request>;

const unless = (
  isRight: boolean,
  rule: string,
  field: keyof Request,
  message: string,
  offer?: Offer,
): Finding[] => (isRight ? [] : [{ rule, field, message, ...(offer && { offer }) }]);

/** AM-4 */
function outputFaults(request: Entered, records: RecordReader): Finding[] {
  const { output, labelType, title, letterId, audience, showsProviderId } = request;
  if (!output) return [];
  const letter = letterId ? findFormLetter(records, letterId) : undefined;
  const own = (
    kind: typeof output,
    field: keyof Request,
    isGiven: boolean,
    wanted: string,
    unwanted: string,
  ) => unless(isGiven === (output === kind), 'AM-4', field, isGiven ? unwanted : wanted);
  const quotesId = Object.values(letter?.latest.texts ?? {}).some((words) =>
    variablesIn(words?.template ?? '').includes('id'),
  );
  return [
    ...own(
      'labels',
      'labelType',
      Boolean(labelType),
      'Choose a type of label.',
      'Only labels have a type of label.',
    ),
    ...own('listing', 'title', Boolean(title), "Enter the listing's title.", 'Only a listing has a title.'),
    ...own(
      'letter',
      'letterId',
      Boolean(letterId),
      'Choose the letter.',
      'Labels and listings take no letter.',
    ),
    ...unless(
      output !== 'letter' || !letterId || letter?.isRetired === false,
      'AM-4',
      'letterId',
      letter ? 'This letter is retired. Choose another.' : 'This letter is not in the directory.',
    ),
    ...unless(
      !quotesId || audience === 'members' || showsProviderId,
      'AM-20',
      'showsProviderId',
      "This letter's text quotes the provider's ID, so the ID must be printed.",
    ),
  ];
}

/** AM-10, AM-15 */
function dateFaults({ status, from, through }: Entered): Finding[] {
  if (status === 'active') {
    const message = 'A period goes only with a status that asks for one.';
    return [...unless(!from, 'AM-10', 'from', message), ...unless(!through, 'AM-10', 'through', message)];
  }
  return [
    ...unless(from !== null, 'AM-10', 'from', "Enter the period's first day."),
    ...unless(through !== null, 'AM-10', 'through', "Enter the period's last day."),
    ...unless(
      !from || !through || from <= through,
      'AM-10',
      'through',
      'The last day cannot come before the first.',
    ),
  ];
}

function memberFaults(request: Entered, records: RecordReader, officeId: string): Finding[] {
  const { ageFrom, ageTo, workerId, localities, managedCare, mcos } = request;
  const own = records.find(officeKind, officeId)?.locality;
  const listsMcos = managedCare !== null && MANAGED_CARE[managedCare].mcos === 'listed';
  return [
    ...unless(
      ageTo === null || (ageFrom ?? 0) <= ageTo,
      'AM-9',
      'ageTo',
      'This cannot be below the first age.',
    ),
    ...unless(
      !workerId || Boolean(records.find(workerKind, workerId)),
      'AM-5',
      'workerId',
      'This worker is not on file.',
    ),
    ...unless(
      !workerId || localities.length > 0,
      'AM-11',
      'localities',
      "Say which county or city the worker's cases are in.",
      own ? { label: `Use ${localityLabel(own)}`, values: { localities: [own] } } : undefined,
    ),
    ...unless(
      listsMcos === mcos.length > 0,
      'AM-12',
      'mcos',
      listsMcos ? 'Choose at least one MCO.' : 'MCOs can be listed only where "certain MCOs" is chosen.',
    ),
  ];
}

function providerFaults(request: Entered, records: RecordReader): Finding[] {
  const { providerIds, organizationIds, site, addressType, audience } = request;
  return [
    ...unless(
      providerIds.every((id) => records.find(providerKind, id)),
      'AM-5',
      'providerIds',
      'One of these providers is not on file.',
    ),
    ...unless(
      organizationIds.every((id) => records.find(providerKind, id)?.organization),
      'AM-7',
      'organizationIds',
      'One of these is not on file as a group, an MCO or an affiliation.',
    ),
    ...unless(
      site === null || (audience === 'providers' && addressType === 'site' && providerIds.length === 1),
      'AM-5',
      'site',
      "A site's number needs one chosen provider, and mail that goes to sites.",
    ),
  ];
}

/** AM-13: every fault at once. */
export function faultsIn(request: Entered, records: RecordReader, officeId: string): Finding[] {
  return [
    ...unless(
      request.isForAll || criteriaOf(request, records).length > 0,
      'AM-2',
      'isForAll',
      `Choose at least one criterion, or tick this to reach all ${request.audience}.`,
    ),
    ...dateFaults(request),
    ...memberFaults(request, records, officeId),
    ...providerFaults(request, records),
    ...outputFaults(request, records),
  ];
}
