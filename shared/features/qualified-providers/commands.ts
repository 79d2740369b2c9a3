import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { fold } from '@shared/kernel/text';
import { z } from 'zod';
import { Partner, partnerKind, partnersOf } from './partner';
import { isLouisianaZip } from './regions';

const RULE = 'AN-45';

const Entered = Partner.omit({ number: true });
/** `fields` are those that were edited, for one that is on file. */
const Saving = Entered.extend({ fields: z.array(Entered.omit({ id: true }).keyof()).optional() });
type Saving = z.infer<typeof Saving>;

function check({ id, type, region, name, address, phone, active }: Partner, draft: Draft): void {
  refuseIf((type === 'qualified-provider') !== (region !== null), {
    rule: RULE,
    field: 'region',
    message: region ? 'Only a qualified provider has a region.' : 'Choose the region that it serves.',
  });
  refuseIf((address.state === 'LA') !== isLouisianaZip(address.zip), {
    rule: RULE,
    field: 'address.zip',
    message: `This ZIP code is not in ${address.state}.`,
  });
  refuseIf(type === 'medicaid-office' && !phone, {
    rule: INPUT_RULE,
    field: 'phone',
    message: 'Enter the phone number. A notice gives it when a case goes to this office.',
  });
  const others = active ? partnersOf(type, draft).filter((each) => each.id !== id) : [];
  if (type === 'waiver-bureau' && others[0])
    draft.warn({
      rule: 'AN-25',
      field: 'type',
      message: `${others[0].name} is on file as the waiver bureau. Only one gets copies, so take the other out of use.`,
    });
  else if (others.some((each) => each.region === region && fold(each.name) === fold(name)))
    draft.warn({ rule: RULE, field: 'name', message: 'One of this name is on file already.' });
}

function nextNumber(region: string | null, draft: Draft): number | null {
  const numbers = draft.all(partnerKind).map((each) => (each.region === region && each.number) || 0);
  return region ? Math.max(0, ...numbers) + 1 : null;
}

function putPartner({ fields, ...entered }: Saving, isNumbered: boolean, draft: Draft): Partner {
  const was = draft.find(partnerKind, entered.id);
  const partner = was && fields ? withEdited(was, entered, fields) : { ...entered, number: null };
  refuseIf(was !== undefined && (was.type !== partner.type || was.region !== partner.region), {
    rule: RULE,
    message: 'The type and the region cannot change. Take this one out of use, and add another.',
  });
  check(partner, draft);
  const number = was?.number ?? (isNumbered ? nextNumber(partner.region, draft) : null);
  return draft.put(partnerKind, { ...partner, number });
}

export const savePartner = defineCommand({
  name: 'partners.save',
  title: 'Partner saved',
  permission: 'providers.write',
  input: Saving,
  subject: ({ id }) => id,
  decide(input, draft, { officeId }) {
    refuseIf(officeId === HEADQUARTERS, {
      rule: INPUT_RULE,
      message: 'Headquarters has no partners of its own. Publish this one to the statewide list.',
    });
    return putPartner(input, false, draft);
  },
});

export const publishPartner = defineCommand({
  name: 'partners.publish',
  title: 'Partner published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: Saving,
  subject: ({ id }) => id,
  decide: (input, draft) => putPartner(input, true, draft),
});
