import { Text } from '@mantine/core';
import {
  APPLICATION_SOURCES,
  type ApplicationSource,
  applicationRules,
  findUndecided,
  hasPartners,
  headOf,
  PARTNER_SOURCES,
  SENDERS,
  takeApplication,
  updateApplication,
} from '@shared/features/applications';
import { coveragesOf, householdOn, personsOf } from '@shared/features/cases';
import { isDay } from '@shared/kernel/calendar';
import { type FormPurpose, formName } from '@shared/kernel/forms';
import { getProgram, type Program, programsOf } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import type { ReactElement, ReactNode } from 'react';
import {
  CheckField,
  type Choice,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  Row,
  TextField,
  textOf,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useOffice, useStandards, useToday } from '../../components/session';
import { PersonsChooser } from '../cases';
import { PartnerField } from '../qualified-providers';
import { type ApplicationProps, Frame } from './frame';
import classes from './grid.module.css';

type FieldsProps = { records: Records; program: Program; source: ApplicationSource; children?: ReactNode };

/** A choice holds text, while the months are counted and the answer is true or false. */
const toInput = (values: Values): Values => ({
  ...values,
  retroactiveMonths: Number(values.retroactiveMonths ?? 0),
  hasPregnancyApplication: values.hasPregnancyApplication ? values.hasPregnancyApplication === 'true' : null,
});

function MonthsField(): ReactElement {
  const { values, today } = useFormState();
  const day = isDay(textOf(values.applied)) ? textOf(values.applied) : today;
  const most = useStandards().find('retroactive_months', day)?.value ?? 0;
  const choices = Array.from({ length: most }, (_, place) => ({
    value: String(place + 1),
    label: plural(place + 1, 'month'),
  }));
  return (
    <ChoiceField name="retroactiveMonths" label="Earlier months asked for" none="None" choices={choices} />
  );
}

function StandInFields({ program }: { program: Program }): ReactElement {
  const [today, standards] = [useToday(), useStandards()];
  const named = (purpose: FormPurpose): string =>
    program.pack === 'WV' ? ` (${formName(purpose, today, standards)})` : '';
  return (
    <Fold title="The form could not be printed" fields={['isOnStandInForm']}>
      <CheckField
        name="isOnStandInForm"
        label={`A signature page${named('stand-in-application')} was signed in its place`}
        hint="Ask for no return visit."
      />
      <CheckField name="hasSignedRights" label={`The rights form${named('rights')} was signed`} />
    </Fold>
  );
}

function TermsFields({ records, program, source, children }: FieldsProps): ReactElement {
  const home = householdOn(records, useToday());
  const [isOnForm, isPresumptive, sender] = [
    source === 'in-person',
    source === 'presumptive',
    SENDERS[source],
  ];
  const isMedicaid = program.kind === 'medicaid' && !isPresumptive;
  return (
    <>
      <Row>
        <DateField
          name="applied"
          kind="past"
          label={
            isOnForm ? 'Signed on' : isPresumptive ? "Day of the provider's finding" : 'Application date'
          }
          hint={isOnForm ? 'Leave it empty to keep a draft' : undefined}
        />
        {isOnForm && (
          <TextField
            name="otherSigner"
            label="Signed by someone else (optional)"
            hint="Such as a representative"
          />
        )}
        {isPresumptive && (
          <ChoiceField
            name="hasPregnancyApplication"
            label="Regular application"
            choices={choicesOf({ true: 'Received too', false: 'Not received yet' })}
          />
        )}
      </Row>
      {sender && <PartnerField name="partnerId" type={sender} />}
      {home.length > 1 && (
        <div className={classes.grid}>
          <PersonsChooser name="personIds" label="Who applies" records={records} among={home} />
          {isOnForm && <PersonsChooser name="signerIds" label="Who signed" records={records} among={home} />}
        </div>
      )}
      <Row>
        {isMedicaid && <MonthsField />}
        {children}
      </Row>
      {isMedicaid && (
        <CheckField
          name="restsOnDisability"
          label="It rests on a claim of disability"
          hint="The federal limit on the decision is then longer."
        />
      )}
      {isOnForm && <StandInFields program={program} />}
    </>
  );
}

function TakeFields({ records, programs }: { records: Records; programs: Program[] }): ReactElement {
  const { values, today, change } = useFormState();
  const program = programs.find(({ id }) => id === values.program);
  const hasEnded = coveragesOf(records).some((each) => each.program === program?.id && each.end !== null);
  const sources: ApplicationSource[] = [
    ...(['in-person', 'reopening', 'lump-sum'] as const).filter(
      (each) => each === 'in-person' || (each === 'reopening' ? hasEnded : program?.pack === 'WV'),
    ),
    ...(program && hasPartners(program.id) ? PARTNER_SOURCES : []),
  ];
  const source = sources.find((each) => each === values.source) ?? 'in-person';
  const [isPresumptive, unsent] = [
    source === 'presumptive',
    { partnerId: null, hasPregnancyApplication: null },
  ];
  const identity =
    program && applicationRules(program.id, today).checklist.find(({ id }) => id === 'identity');
  return (
    <>
      <Row>
        <ChoiceField
          name="program"
          label="Program"
          choices={programs.map(({ id, label }) => ({ value: id, label }))}
          onChoose={() =>
            change({
              ...unsent,
              source: 'in-person',
              retroactiveMonths: null,
              restsOnDisability: false,
              identityProof: null,
            })
          }
        />
        {sources.length > 1 && (
          <ChoiceField
            name="source"
            label="Made by"
            share={1.5}
            choices={sources.map((value): Choice => ({ value, label: APPLICATION_SOURCES[value] }))}
            onChoose={(chosen) =>
              change({
                ...unsent,
                ...(chosen === 'presumptive' && {
                  retroactiveMonths: null,
                  restsOnDisability: false,
                  identityProof: null,
                }),
              })
            }
          />
        )}
      </Row>
      {program && (
        <TermsFields records={records} program={program} source={source}>
          {identity && !isPresumptive && (
            <ChoiceField
              name="identityProof"
              label="Identity shown by"
              none="Not shown yet"
              choices={identity.proofs.map((proof) => ({ value: proof, label: proof }))}
            />
          )}
        </TermsFields>
      )}
    </>
  );
}

export function TakeForm(props: MemberProps): ReactElement {
  const [{ records }, today] = [props, useToday()];
  const programs = programsOf(useOffice()).filter(({ groups }) => groups.length > 0);
  const open = programs.filter(({ id }) => hasPartners(id) || !findUndecided(id, records));
  const home = householdOn(records, today);
  return (
    <Frame
      {...props}
      title="Applied for benefits"
      lead="A name, an address and a signature make it complete. Proofs and the interview can follow."
      command={takeApplication}
      toInput={toInput}
      initial={{
        program: open.length === 1 ? open[0]?.id : undefined,
        source: 'in-person',
        applied: today,
        ...(home.length > 1 && { personIds: home.map(({ id }) => id), signerIds: [headOf(records)] }),
      }}
    >
      <TakeFields records={records} programs={programs} />
      <Text size="sm" c="dimmed">
        To apply for others too, add them to the household on the Case tab first.
      </Text>
    </Frame>
  );
}

export function UpdateForm({ application, ...props }: ApplicationProps): ReactElement {
  const { id, applied, personIds, signerIds, otherSigner, isOnStandInForm, restsOnDisability } = application;
  const today = useToday();
  return (
    <Frame
      {...props}
      title="Sign or correct the application"
      lead="The deadlines follow the application date."
      command={updateApplication}
      toInput={toInput}
      initial={{
        ...{ applicationId: id, otherSigner, isOnStandInForm, restsOnDisability },
        personIds: personsOf(props.records).flatMap((each) => (personIds.includes(each.id) ? each.id : [])),
        applied: applied ?? today,
        signerIds: applied ? signerIds : [headOf(props.records)],
        hasSignedRights: isOnStandInForm,
        partnerId: application.partnerId,
        hasPregnancyApplication: application.hasPregnancyApplication?.toString(),
        retroactiveMonths: application.retroactiveMonths ? String(application.retroactiveMonths) : null,
      }}
    >
      <TermsFields
        records={props.records}
        program={getProgram(application.program)}
        source={application.source}
      />
    </Frame>
  );
}
