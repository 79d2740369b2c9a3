import { Text } from '@mantine/core';
import { checkAddress } from '@shared/address';
import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import { bareKey } from '@shared/kernel/typed-key';
import type { Platform } from '@shared/platform';
import { WorkstationName } from '@shared/sync/protocol';
import { newCode } from '@shared/sync/secrets';
import type { ReactElement, ReactNode } from 'react';
import type { Connection } from '../store';
import { newConnection } from '../sync';
import { CheckField, PlainForm, refusalsOf, TextField, textOf, useFormState, type Values } from './form';

const CODE_LENGTH = bareKey(newCode()).length;

/** A browser may call only the server that it got the app from. */
export const ownAddress = ({ kind }: Platform): string | undefined =>
  kind === 'browser' ? new URL('.', location.href).href : undefined;

export function addressFindings({ address, isByFile }: Values): Finding[] {
  const checked = checkAddress(textOf(address));
  return !isByFile && 'problem' in checked
    ? [{ rule: INPUT_RULE, field: 'address', message: checked.problem }]
    : [];
}

export function addressIn({ address, isByFile }: Values): string | null {
  const checked = checkAddress(textOf(address));
  return !isByFile && 'url' in checked ? checked.url : null;
}

function check(values: Values): Finding[] {
  const message = `Enter the ${CODE_LENGTH} letters and digits that headquarters gave you.`;
  return [
    ...addressFindings(values),
    ...(bareKey(textOf(values.code)).length === CODE_LENGTH
      ? []
      : [{ rule: INPUT_RULE, field: 'code', message }]),
    ...refusalsOf(WorkstationName, values.name).map((refusal) => ({ ...refusal, field: 'name' })),
  ];
}

export function AddressField({
  platform,
  mayGoByFile,
}: {
  platform: Platform;
  mayGoByFile: boolean;
}): ReactElement {
  const { isByFile } = useFormState().values;
  const own = ownAddress(platform);
  return (
    <>
      {mayGoByFile && <CheckField name="isByFile" label="This workstation has no line: it syncs by file" />}
      {!isByFile && !own && (
        <TextField name="address" label="Address of headquarters" hint="Such as countyline.example.org." />
      )}
      {!isByFile && own && (
        <Text size="sm" c="dimmed">
          In a browser, Countyline connects to the headquarters that it was opened from: {own}
        </Text>
      )}
    </>
  );
}

type Props = {
  platform: Platform;
  initial: Values;
  mayGoByFile: boolean;
  submitLabel: string;
  onSubmit(connection: Connection): Promise<void>;
  otherActions?: ReactNode;
};

export function ConnectionForm({ initial, onSubmit, platform, mayGoByFile, ...form }: Props): ReactElement {
  return (
    <PlainForm
      {...form}
      label="Connect to headquarters"
      initial={{ ...initial, address: ownAddress(platform) ?? initial.address }}
      check={check}
      onSubmit={(values) =>
        onSubmit(
          newConnection(addressIn(values), WorkstationName.parse(values.name), bareKey(textOf(values.code))),
        )
      }
    >
      <AddressField platform={platform} mayGoByFile={mayGoByFile} />
      <TextField name="code" label="Enrollment code" hint="It works once, on one workstation." />
      <TextField
        name="name"
        label="Name of this workstation"
        hint="Such as Front desk. Headquarters sees it."
      />
    </PlainForm>
  );
}
