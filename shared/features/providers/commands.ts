import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { checkProviderNumber, doubtAbout } from '@shared/kernel/identifiers';
import { named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { numbersOf, Provider, providerIdFor, providerKind } from './provider';

function save(provider: Provider, draft: Draft): string {
  const was = draft.find(providerKind, provider.id);
  for (const [place, number] of numbersOf(provider).entries()) {
    const field = place === 0 ? 'number' : `otherNumbers.${place - 1}`;
    const holder = draft.all(providerKind).find((each) => each !== was && numbersOf(each).includes(number));
    if (holder) refuse({ rule: 'ID-13', field, message: `${holder.name} is already on file with this ID.` });
    if (!was || !numbersOf(was).includes(number)) draft.warn(doubtAbout(checkProviderNumber, field, number));
  }
  const { contractBegin, contractEnd } = provider;
  refuseIf(contractBegin !== null && contractEnd !== null && contractEnd < contractBegin, {
    rule: INPUT_RULE,
    field: 'contractEnd',
    message: 'The contract cannot end before it begins.',
  });
  return draft.put(providerKind, provider).id;
}

export const addProvider = defineCommand({
  name: 'providers.add',
  title: 'Provider added',
  permission: 'providers.write',
  input: Provider.omit({ id: true }),
  subject: ({ number }) => providerIdFor(number),
  decide(input, draft) {
    const id = providerIdFor(input.number);
    const holder = draft.find(providerKind, id);
    if (holder)
      refuse({ rule: 'ID-13', field: 'number', message: `${holder.name} is already on file with this ID.` });
    return save({ ...input, id }, draft);
  },
});

export const updateProvider = defineCommand({
  name: 'providers.update',
  title: 'Provider changed',
  permission: 'providers.write',
  input: Provider.extend({ fields: z.array(Provider.omit({ id: true, number: true }).keyof()) }),
  subject: ({ id }) => id,
  decide: ({ fields, ...entered }, draft) =>
    save(withEdited(named(draft, providerKind, entered.id), entered, fields), draft),
});
