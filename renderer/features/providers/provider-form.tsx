import { Button } from '@mantine/core';
import { addProvider, Provider, publishProvider } from '@shared/features/providers';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { ReactElement } from 'react';
import { Link, useLocation, useSearchParams } from 'react-router';
import { z } from 'zod';
import { CommandForm, useBlankAddress } from '../../components/form';
import { Redirect } from '../../components/redirect';
import { useMay, useReference } from '../../components/session';
import { ParticularsFields } from './particulars-fields';

/** A form that sent the worker here to add a provider is named in `back`, and gets the worker back. */
export function AddProviderPage(): ReactElement {
  const back = useSearchParams()[0].get('back') ?? '/providers';
  return (
    <CommandForm
      title="Add a provider"
      headingOrder={1}
      command={addProvider}
      records={useReference()}
      initial={{ address: useBlankAddress() }}
      submitLabel="Add provider"
      back={back}
      next={({ subject: id }) => (back === '/providers' ? back : `${back}?provider=${id}`)}
    >
      <ParticularsFields isNew />
    </CommandForm>
  );
}

export function PublishProviderPage(): ReactElement {
  return (
    <CommandForm
      title="Publish a provider"
      lead="Every office gets it at its next sync. It replaces any entry that an office made under this ID."
      headingOrder={1}
      command={publishProvider}
      records={useReference()}
      initial={{ address: useBlankAddress() }}
      submitLabel="Publish"
      back="/providers"
    >
      <ParticularsFields isNew />
    </CommandForm>
  );
}

/** An office's provider is not among headquarters' records, so the link carries it. */
const Confirming = z.object({ provider: Provider, back: z.string() });

/** Opens the publish form, filled in from an office's own entry, and comes back to this page. */
export function ConfirmProviderButton({ provider }: { provider: Provider }): ReactElement | null {
  const { pathname, search } = useLocation();
  if (!useMay('statewide.manage')) return null;
  return (
    <Button
      component={Link}
      to={`/providers/${provider.id}/confirm`}
      state={{ provider, back: pathname + search } satisfies z.infer<typeof Confirming>}
      variant="default"
      size="compact-xs"
      mih={24}
      aria-label={`Confirm ${provider.name}`}
    >
      Confirm
    </Button>
  );
}

export function ConfirmProviderPage(): ReactElement {
  const reference = useReference();
  const confirming = Confirming.safeParse(useLocation().state).data;
  if (!confirming) return <Redirect to="/providers" />;
  const { id, ...entered } = confirming.provider;
  return (
    <CommandForm
      key={id}
      title={`Confirm ${entered.name}`}
      lead={`An office entered this under ${formatProviderNumber(entered.number)}. Once it is published, every office uses what you save here.`}
      headingOrder={1}
      command={publishProvider}
      records={reference}
      initial={entered}
      submitLabel="Publish"
      back={confirming.back}
    >
      <ParticularsFields />
    </CommandForm>
  );
}
