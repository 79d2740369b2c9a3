import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import { passphraseFault } from '../../store';
import { textOf, type Values } from './form-state';
import { Row } from './layout';
import { SecretField } from './plain-fields';

export function NewPassphraseFields({ label = 'New passphrase' }: { label?: string }): ReactElement {
  return (
    <Row>
      <SecretField name="passphrase" label={label} hint="At least 12 characters." />
      <SecretField name="again" label="Type it again" />
    </Row>
  );
}

export function checkNewPassphrase({ passphrase, again }: Values): Finding[] {
  const message = passphraseFault(textOf(passphrase));
  if (message) return [{ rule: INPUT_RULE, field: 'passphrase', message }];
  return passphrase === again
    ? []
    : [{ rule: INPUT_RULE, field: 'again', message: 'The two passphrases differ.' }];
}
