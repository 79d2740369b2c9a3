import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { checkProviderNumber, doubtAbout, providerNumberKind } from '@shared/kernel/identifiers';
import { named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { z } from 'zod';
import { numbersOf, Provider, providerIdFor, providerKind } from './provider';

/** ID-13. `was` is the same provider as it stood, if this is a change. */
function checkNumbers(provider: Provider, was: Provider | undefined, draft: Draft): void {
  const numbers = numbersOf(provider);
  const kinds = numbers.map(providerNumberKind);
  for (const [place, number] of numbers.entries()) {
    const field = place === 0 ? 'number' : `otherNumbers.${place - 1}`;
    // Headquarters may since have listed a number that this provider had, which must not bar every change to it.
    const isNew = !was || !numbersOf(was).includes(number);
    const holder = draft.all(providerKind).find((each) => numbersOf(each).includes(number));
    if (isNew && holder)
      refuse({ rule: 'ID-13', field, message: `${holder.name} is already on file with this ID.` });
    refuseIf(kinds.indexOf(providerNumberKind(number)) < place, {
      rule: 'ID-13',
      field,
      message: 'A provider has at most one NPI, one atypical ID and one nine-digit ID.',
    });
    if (isNew) draft.warn(doubtAbout(checkProviderNumber, field, number));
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

const NewProvider = Provider.omit({ id: true });
type NewProvider = z.infer<typeof NewProvider>;

const adding = {
  input: NewProvider,
  subject: ({ number }: NewProvider): string => providerIdFor(number),
  decide: (input: NewProvider, draft: Draft): string =>
    putProvider({ ...input, id: providerIdFor(input.number) }, undefined, draft),
};

const EditedProvider = Provider.extend({ fields: z.array(NewProvider.omit({ number: true }).keyof()) });
type EditedProvider = z.infer<typeof EditedProvider>;

const changing = {
  input: EditedProvider,
  subject: ({ id }: EditedProvider): string => id,
  decide({ fields, ...entered }: EditedProvider, draft: Draft): string {
    const was = named(draft, providerKind, entered.id);
    return putProvider(withEdited(was, entered, fields), was, draft);
  },
};

export const addProvider = defineCommand({
  ...adding,
  name: 'providers.add',
  title: 'Provider added',
  permission: 'providers.write',
  decide(input, draft, { officeId }) {
    refuseIf(officeId === HEADQUARTERS, {
      rule: INPUT_RULE,
      message: 'Headquarters has no providers of its own. Publish this one to the statewide list.',
    });
    return adding.decide(input, draft);
  },
});

export const updateProvider = defineCommand({
  ...changing,
  name: 'providers.update',
  title: 'Provider changed',
  permission: 'providers.write',
});

/** It takes the place of any office's own entry under the same number, which is how that entry is confirmed. */
export const publishProvider = defineCommand({
  ...adding,
  name: 'providers.publish',
  title: 'Provider published',
  permission: 'statewide.manage',
  isStatewide: true,
});

export const reviseProvider = defineCommand({
  ...changing,
  name: 'providers.revise',
  title: 'Statewide provider changed',
  permission: 'statewide.manage',
  isStatewide: true,
});
