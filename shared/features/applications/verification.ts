import { Day } from '@shared/kernel/calendar';
import { getGroup, ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { z } from 'zod';
import { personName } from '../cases';
import { type DatedApplication, keysOf } from './application';
import { applicationRules, type ChecklistItem } from './pack-rules';

export const VERIFICATION_STATUSES = {
  requested: 'Asked for',
  received: 'Received',
  waived: 'Not needed',
  'not-provided': 'Not provided',
} as const;
export const VerificationStatus = z.enum(keysOf(VERIFICATION_STATUSES), 'Choose where this stands.');

/** The item of a proof that is on no pack's checklist. */
export const OTHER_ITEM = 'other';

/** CW-9: one item of a checklist, for one person. */
export const Verification = z.strictObject({
  id: Id,
  /** The application or the change that it belongs to. */
  ownerId: Id,
  program: ProgramId,
  item: z.string(),
  label: z.string(),
  personId: Id,
  status: VerificationStatus,
  /** Both are null for what was shown without being asked for. */
  requested: Day.nullable(),
  due: Day.nullable(),
  received: Day.nullable(),
  proof: z.string(),
});
export type Verification = z.infer<typeof Verification>;

type Needed = Pick<Verification, 'label' | 'personId'>;

export const proofInWords = ({ label, personId }: Needed, records: RecordReader): string =>
  `${label} (${personName(records, personId)})`;

export const proofsInWords = (items: readonly Needed[], records: RecordReader): string =>
  listInWords(items.map((each) => proofInWords(each, records)));

export const verificationKind = defineKind({
  name: 'verification',
  format: 1,
  shelf: 'subject',
  schema: Verification,
  describe: (item, records) => `Proof: ${proofInWords(item, records)}`,
});

export const verificationsOf = (ownerId: string, records: RecordReader): Verification[] =>
  records.all(verificationKind).filter((each) => each.ownerId === ownerId);

/** What was asked for, and has neither come nor been waived. */
export const missingProofs = (ownerId: string, records: RecordReader): Verification[] =>
  verificationsOf(ownerId, records).filter(
    ({ status }) => status === 'requested' || status === 'not-provided',
  );

const isVerified = (
  { id, isLasting }: ChecklistItem,
  personId: string,
  ownerIds: readonly (string | null)[],
  records: RecordReader,
): boolean =>
  records
    .all(verificationKind)
    .filter((each) => each.item === id && each.personId === personId && each.status === 'received')
    .some(({ ownerId }) => isLasting || ownerIds.includes(ownerId));

type Granted = { personId: string; group: string };

/** CW-9: what stands in the way of approving these people in these groups. What every approval needs, the head shows. */
export function blockingProofs(
  { id, sourceId, program, applied }: DatedApplication,
  granted: readonly Granted[],
  headId: string,
  records: RecordReader,
): (Needed & { item: string })[] {
  const { checklist } = applicationRules(program, applied);
  const whoNeeds = ({ when }: ChecklistItem): string[] =>
    when === 'always'
      ? [headId]
      : granted.flatMap(({ personId, group }) => (getGroup(group).restsOn === when ? personId : []));
  const required = checklist.flatMap((item) =>
    [...new Set(whoNeeds(item))]
      .filter((personId) => !isVerified(item, personId, [id, sourceId], records))
      .map((personId) => ({ item: item.id, label: item.label, personId })),
  );
  const asked = missingProofs(id, records).filter(
    ({ item, personId }) =>
      (checklist.find((each) => each.id === item)?.when ?? 'asked') === 'asked' &&
      (personId === headId || granted.some((each) => each.personId === personId)),
  );
  return [...required, ...asked];
}

export function checkNoneMissing(missing: readonly Needed[], records: RecordReader): void {
  refuseIf(missing.length > 0, {
    rule: 'CW-9',
    message: `This needs proof first: ${proofsInWords(missing, records)}. Record it on the checklist.`,
  });
}
