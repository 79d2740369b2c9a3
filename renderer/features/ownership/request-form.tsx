import { LEVELS, LevelCode } from '@shared/features/level-of-care';
import { enterRequest, orderInWords } from '@shared/features/ownership';
import { mainNumber, numbersOf } from '@shared/features/providers';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import { type ReactElement, useState } from 'react';
import { v7 as newId } from 'uuid';
import { CommandForm, DateField, Row, SearchField, TextField } from '../../components/form';
import { useReference } from '../../components/session';
import { Callout } from '../../components/tone';
import { WhatWillHappen } from '../../components/what-will-happen';
import { providersByName } from '../providers';
import { PATH, requestPath } from './paths';

const CODES = LevelCode.options
  .filter((code) => !LEVELS[code].importOnly)
  .map((value) => ({ value, label: `${value} ${LEVELS[value].label}` }));

export function RequestForm(): ReactElement {
  const reference = useReference();
  const [id] = useState(() => newId());
  const providers = providersByName(reference).map((provider) => ({
    value: mainNumber(provider),
    label: [provider.name, ...numbersOf(provider).map(formatProviderNumber)].join(' · '),
  }));
  const placeFields = (which: 'old' | 'new', label: string): ReactElement => (
    <Row>
      <SearchField
        name={`${which}Number`}
        label={`${label} provider`}
        placeholder="Type a name or ID"
        share={2}
        choices={providers}
      />
      <TextField name={`${which}Site`} label={`${label} site`} />
    </Row>
  );
  return (
    <CommandForm
      title="Enter a change of ownership"
      lead="Enter it as the provider's form has it, with one request for each level of care. Both providers must be on file."
      headingOrder={1}
      command={enterRequest}
      records={reference}
      initial={{ oldSite: '01', newSite: '01' }}
      toInput={(values) => ({ ...values, id })}
      submitLabel="Save the request"
      back={PATH}
      next={({ result }) => requestPath(result.id)}
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>
          {({ result: { order } }) =>
            order ? (
              <Callout tone="plain">
                {orderInWords(order, reference)}. No member is changed until you have seen the preview and run
                it.
              </Callout>
            ) : (
              <Callout tone="problem">
                It will be kept as rejected, for the error report. If you mistyped it, correct it first.
              </Callout>
            )
          }
        </WhatWillHappen>
      )}
    >
      {placeFields('old', 'Old')}
      {placeFields('new', 'New')}
      <Row>
        <DateField name="date" label="New admission date" />
        <SearchField name="code" label="Level of care" placeholder="Code or name" share={2} choices={CODES} />
      </Row>
    </CommandForm>
  );
}
