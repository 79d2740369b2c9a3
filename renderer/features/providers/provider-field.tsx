import { Anchor } from '@mantine/core';
import { numbersOf, type Provider, providerKind } from '@shared/features/providers';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useEffect } from 'react';
import { Link, useLocation, useSearchParams } from 'react-router';
import { type Choice, type FieldProps, SearchField, useFormState, valueIn } from '../../components/form';
import { useMay, useReference } from '../../components/session';

export const providersByName = (reference: Records): Provider[] =>
  reference.all(providerKind).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));

export const providerChoices = (reference: Records): Choice[] =>
  providersByName(reference).map((provider) => ({
    value: provider.id,
    label: [
      provider.name,
      ...numbersOf(provider).map(formatProviderNumber),
      ...(provider.active ? [] : ['inactive']),
    ].join(' · '),
  }));

/** Finds a provider by any part of its name or an ID. One that is missing can be added without losing the form. */
export function ProviderField(props: FieldProps & { placeholder?: string }): ReactElement {
  const { values, change } = useFormState();
  const { pathname } = useLocation();
  const [search, setSearch] = useSearchParams();
  const justAdded = search.get('provider');
  useEffect(() => {
    if (!justAdded || valueIn(values, props.name) === justAdded) return;
    change({ [props.name]: justAdded });
    setSearch({}, { replace: true });
  }, [justAdded, values, change, setSearch, props.name]);
  const choices = providerChoices(useReference());
  const hint = useMay('providers.write') && (
    <Anchor
      component={Link}
      to={`/providers/new?back=${encodeURIComponent(pathname)}`}
      inherit
      underline="always"
      display="inline-block"
      py={4}
    >
      Add a provider that is not listed
    </Anchor>
  );
  return <SearchField {...props} hint={hint} choices={choices} />;
}
