import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { checkProviderNumber, doubtAbout, providerNumberKind } from '@shared/kernel/identifiers';
import { named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { numbersOf, Provider, providerIdFor, providerKind } from './provider';

/** ID-13. `was` is the same provider as it stood, if this is a change. */
function checkNumbers(provider: Provider, was: Provider | undefined, draft: Draft): void {
  const numbers = numbersOf(provider);
  const kinds = numbers.map(providerNumberKind);
  for (const [place, number] of numbers.entries()) {
    const field = place === 0 ? 'number' : `otherNumbers.${place - 1}`;
    const holder = draft.all(providerKind).find((each) => each !== was && numbersOf(each).includes(number));
    if (holder) refuse({ rule: 'ID-13', field, message: `${holder.name} is already on file with this ID.` });
    refuseIf(kinds.indexOf(providerNumberKind(number)) < place, {
      rule: 'ID-13',
      field,
      message: 'A provider has at most one NPI, one atypical ID and one nine-digit ID.',
    });
    if (!was || !numbersOf(was).includes(number)) draft.warn(doubtAbout(checkProviderNumber, field, number));
  }
}

function putProvider(provider: Provider, was: Provider | undefined, draft: Draft): string {
  checkNumbers(provider, was, draft);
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
  decide: (input, draft) => putProvider({ ...input, id: providerIdFor(input.number) }, undefined, draft),
});

export const updateProvider = defineCommand({
  name: 'providers.update',
  title: 'Provider changed',
  permission: 'providers.write',
  input: Provider.extend({ fields: z.array(Provider.omit({ id: true, number: true }).keyof()) }),
  subject: ({ id }) => id,
  decide({ fields, ...entered }, draft) {
    const was = named(draft, providerKind, entered.id);
    return putProvider(withEdited(was, entered, fields), was, draft);
  },
});
