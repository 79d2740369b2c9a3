import {
  applicationKind,
  applicationRules,
  type ChecklistItem,
  headOf,
  isUndecided,
  OTHER_ITEM,
  recordProofs,
  VERIFICATION_STATUSES,
  verificationKind,
  verificationsOf,
} from '@shared/features/applications';
import { householdOn, personName } from '@shared/features/cases';
import type { Day } from '@shared/kernel/calendar';
import { ProgramId, programsOf } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useState } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  Row,
  TextField,
  textOf,
  useFormState,
  valueIn,
} from '../../components/form';
import type { MemberForm, MemberProps } from '../../components/screens';
import { useOffice, useToday } from '../../components/session';
import { Frame } from './frame';
import classes from './grid.module.css';

type Line = { item: string; label: string; personId: string; status: string | null; proof: string };

/** Opened from a task, it is about whatever has waited longest. */
function findOwnerId(records: Records, recordId: string | undefined): string | undefined {
  const isOpen = (id: string): boolean => {
    const application = records.find(applicationKind, id);
    return application ? isUndecided(application) : records.findStored(id) !== undefined;
  };
  const asked = records
    .all(verificationKind)
    .filter(({ status }) => status === 'requested')
    .sort((a, b) => (a.due ?? '').localeCompare(b.due ?? ''));
  return (recordId ? [recordId] : asked.map(({ ownerId }) => ownerId)).find(isOpen);
}

/** A line for each person and item, and a blank one for anything else. */
function linesOf(ownerId: string, checklist: readonly ChecklistItem[], records: Records, today: Day): Line[] {
  const [headId, onFile] = [headOf(records), verificationsOf(ownerId, records)];
  const people = new Set([
    headId,
    ...[...householdOn(records, today).map(({ id }) => id), ...onFile.map(({ personId }) => personId)],
  ]);
  return [...people].flatMap((personId) => {
    const own = onFile.filter((each) => each.personId === personId);
    const listed = checklist.map(({ id }) => ({
      item: id,
      label: '',
      was: own.find(({ item }) => item === id),
    }));
    const others = own.filter(({ item }) => item === OTHER_ITEM).map((was) => ({ ...was, was }));
    return [...listed, ...others, { item: OTHER_ITEM, label: '', was: undefined }].map(
      ({ item, label, was }) => ({
        ...{ item, label, personId },
        status: was?.status ?? null,
        proof: was?.proof ?? '',
      }),
    );
  });
}

const STATUSES = choicesOf(VERIFICATION_STATUSES);

function LineFields({ line, name, item }: { line: Line; name: string; item?: ChecklistItem }): ReactElement {
  const { values } = useFormState();
  const label = item?.label ?? line.label;
  const proofs = [...new Set([...(item?.proofs ?? []), ...(line.proof ? [line.proof] : [])])];
  const isReceived = valueIn(values, `${name}.status`) === 'received';
  return (
    <div className={classes.cell}>
      <ChoiceField
        name={`${name}.status`}
        label={label || 'Something else'}
        none={line.status ? undefined : '—'}
        choices={STATUSES}
      />
      {!label && Boolean(valueIn(values, `${name}.status`)) && (
        <TextField name={`${name}.label`} label="What is needed" />
      )}
      {isReceived && item && (
        <ChoiceField
          name={`${name}.proof`}
          label={`${label} shown by`}
          choices={proofs.map((proof) => ({ value: proof, label: proof }))}
        />
      )}
    </div>
  );
}

function AskingFields({ lines }: { lines: readonly Line[] }): ReactElement {
  const { values } = useFormState();
  const isAsking = lines.some((_, place) => valueIn(values, `items.${place}.status`) === 'requested');
  return (
    <>
      <Row>
        <DateField name="day" label="Asked for or received on" kind="past" />
        {isAsking && <DateField name="due" label="Due, as agreed with the client" />}
      </Row>
      {isAsking && <CheckField name="isByHand" label="The client gets the checklist in person" />}
    </>
  );
}

function ChecklistForm(props: MemberProps): ReactElement {
  const [{ records }, today, office] = [props, useToday(), useOffice()];
  const [ownerId] = useState(() => findOwnerId(records, props.recordId) ?? '');
  const owner: { id?: string; program?: unknown } = records.findStored(ownerId)?.data ?? {};
  const onFile = verificationsOf(ownerId, records);
  const program =
    ProgramId.safeParse(owner.program ?? onFile[0]?.program).data ??
    textOf(programsOf(office).find(({ groups }) => groups.length > 0)?.id);
  const { checklist } = applicationRules(program, records.find(applicationKind, ownerId)?.applied ?? today);
  const [lines] = useState(() => linesOf(ownerId, checklist, records, today));
  const due = onFile.find(({ status }) => status === 'requested')?.due;
  const fieldsOf = (personId: string): ReactElement => (
    <div className={classes.grid}>
      {[...lines.entries()]
        .filter(([, line]) => line.personId === personId)
        .map(([place, line]) => (
          <LineFields
            key={place}
            line={line}
            name={`items.${place}`}
            item={checklist.find(({ id }) => id === line.item)}
          />
        ))}
    </div>
  );
  const [headId = '', ...others] = new Set(lines.map(({ personId }) => personId));
  return (
    <Frame
      {...props}
      title="Verification checklist"
      lead="Mark what you ask for and what has come. One letter lists all that is asked for."
      command={recordProofs}
      initial={{ ownerId, program, items: lines, day: today, due }}
    >
      {fieldsOf(headId)}
      {others.map((personId) => (
        <Fold
          key={personId}
          title={`For ${personName(records, personId)}`}
          fields={lines.flatMap((line, place) => (line.personId === personId ? `items.${place}.status` : []))}
        >
          {fieldsOf(personId)}
        </Fold>
      ))}
      <AskingFields lines={lines} />
    </Frame>
  );
}

/** Its `recordId` is what the proofs are for: an application, or any other record of the case. */
export const checklistForm: Pick<MemberForm, 'Form' | 'fits'> = {
  Form: ChecklistForm,
  fits: (records, recordId) => findOwnerId(records, recordId) !== undefined,
};
