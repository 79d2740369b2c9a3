import { Text } from '@mantine/core';
import { formLettersOf } from '@shared/features/form-letters';
import {
  AUDIENCES,
  type Audience,
  criteriaOf,
  faultsIn,
  findMailing,
  MAILINGS_PATH,
  mailingPath,
  ORDERS,
  OUTPUTS,
  readableIn,
  Selection,
  saveMailing,
  TITLE_LIMIT,
} from '@shared/features/mailings';
import { NAME_LIMIT } from '@shared/kernel/address';
import type { Records } from '@shared/kernel/records';
import { LABEL_TYPES } from '@shared/letters/label-stock';
import { type ReactElement, useEffect, useState } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { v7 as newId } from 'uuid';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  choicesOf,
  Fold,
  Row,
  SearchField,
  Section,
  TextField,
  textOf,
  useFormState,
  type Values,
} from '../../components/form';
import { Redirect } from '../../components/redirect';
import { useReference, useSession, useUses } from '../../components/session';
import { useRecords } from '../../components/use-loaded';
import { MemberCriteria, ProviderCriteria } from './criteria-fields';
import { Sample } from './sample';
import { usePool } from './use-pool';

const OnlySelection = Selection.strip();
const blankFor = (audience: unknown): Selection => OnlySelection.parse(readableIn({ audience }));

/** AM-4: each kind of output shows its own field, and empties the others. */
function OutputFields(): ReactElement {
  const { values, change } = useFormState();
  const { output, audience, order } = readableIn(values);
  const letters = formLettersOf(useReference())
    .filter(({ isRetired }) => !isRetired)
    .map(({ id, latest }) => ({ value: id, label: `${latest.name} · ${latest.folder}` }));
  return (
    <Section title="What they get">
      <Row>
        <ChoiceField
          name="output"
          label="Print"
          choices={choicesOf(OUTPUTS)}
          onChoose={(chosen) =>
            change({
              labelType: chosen === 'labels' ? '5160' : null,
              title: chosen === 'listing' ? textOf(values.name).slice(0, TITLE_LIMIT) : '',
              letterId: null,
            })
          }
        />
        {output === 'labels' && (
          <ChoiceField name="labelType" label="Type of label" share={2} choices={choicesOf(LABEL_TYPES)} />
        )}
        {output === 'listing' && <TextField name="title" label="Title" share={2} />}
        {output === 'letter' && (
          <SearchField
            name="letterId"
            label="Letter"
            share={2}
            choices={letters}
            hint={letters.length === 0 && 'There is none yet. A supervisor writes one under Form letters.'}
          />
        )}
      </Row>
      {audience === 'providers' && <CheckField name="showsProviderId" label="Print the provider's ID" />}
      <Fold title="Order and requester" fields={['phone', 'extension']} isExpected={order !== 'name'}>
        <Row>
          <ChoiceField name="order" label="Sort" choices={choicesOf(ORDERS)} />
          <TextField name="phone" label="Requester's phone" isOptional />
          <TextField name="extension" label="Extension" />
        </Row>
      </Fold>
    </Section>
  );
}

type Props = { title: string; records: Records; initial: Values; isSaved?: boolean; back: string };

/** The form keeps its values to itself, and the pool, which its two halves share, depends on one of them. */
function TellAudience({ onChange }: { onChange(audience: Audience): void }): null {
  const { audience } = readableIn(useFormState().values);
  useEffect(() => onChange(audience), [audience, onChange]);
  return null;
}

function AudienceField(): ReactElement {
  const { change } = useFormState();
  return (
    <ChoiceField
      name="audience"
      label="Goes to"
      choices={choicesOf(AUDIENCES)}
      onChoose={(chosen) => change(blankFor(chosen))}
    />
  );
}

function MailingForm({ title, records, initial, isSaved, back }: Props): ReactElement {
  const { officeId } = useSession().store;
  const [audience, setAudience] = useState(() => readableIn(initial).audience);
  const [source, hasProviders] = [usePool(audience), useUses('long-term-care')];
  const Criteria = audience === 'members' ? MemberCriteria : ProviderCriteria;
  return (
    <CommandForm
      title={title}
      lead="Nothing is printed until you run it, on the next page."
      headingOrder={1}
      command={saveMailing}
      records={records}
      initial={initial}
      // AM-13: the command judges nothing while a field is unreadable, so the rest is judged here.
      check={(values) => ({
        refusals: saveMailing.input.safeParse(values).success
          ? []
          : faultsIn(readableIn(values), records, officeId),
      })}
      submitLabel="Save and review"
      back={back}
      next={({ subject }) => mailingPath(subject)}
      aside={(_, values) => <Sample selection={OnlySelection.parse(readableIn(values))} source={source} />}
    >
      <TellAudience onChange={setAudience} />
      <Row>
        <TextField name="name" label="Name of this mailing" share={2} />
        {hasProviders && !isSaved && <AudienceField />}
      </Row>
      <Section title={`Which ${audience}`}>
        {source.pool ? (
          <Criteria pool={source.pool} />
        ) : (
          <Text size="sm">The criteria appear once the members are here.</Text>
        )}
        <ForAllField />
      </Section>
      <OutputFields />
    </CommandForm>
  );
}

/** AM-2. It is offered only while no criterion is set. */
function ForAllField(): ReactElement | null {
  const [selection, reference] = [readableIn(useFormState().values), useReference()];
  if (criteriaOf(selection, reference).length > 0) return null;
  const whom = selection.audience === 'members' ? 'every eligible member' : 'every active provider';
  return <CheckField name="isForAll" label={`No criteria: send it to ${whom}`} />;
}

export function NewMailingPage(): ReactElement {
  const [mailingId] = useState(() => newId());
  const letterId = useSearchParams()[0].get('letter');
  const initial = { ...blankFor('members'), mailingId, ...(letterId && { output: 'letter', letterId }) };
  return <MailingForm title="New mailing" records={useReference()} initial={initial} back={MAILINGS_PATH} />;
}

function SavedForm({ isCopy }: { isCopy: boolean }): ReactElement | null {
  const { mailingId = '' } = useParams();
  const [records, reference, [copyId]] = [useRecords(mailingId), useReference(), useState(() => newId())];
  if (!records) return null;
  const { request } = findMailing(records) ?? {};
  const back = mailingPath(mailingId);
  if (!request) return <Redirect to={MAILINGS_PATH} />;
  if (!isCopy)
    return (
      <MailingForm
        title="Change the mailing"
        records={records}
        initial={{ ...request, mailingId }}
        isSaved
        back={back}
      />
    );
  const initial = { ...request, name: `Copy of ${request.name}`.slice(0, NAME_LIMIT), mailingId: copyId };
  return <MailingForm title="Copy the mailing" records={reference} initial={initial} back={back} />;
}

export const ChangeMailingPage = (): ReactElement => <SavedForm isCopy={false} />;
export const CopyMailingPage = (): ReactElement => <SavedForm isCopy />;
