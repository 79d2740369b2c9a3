import { Button } from '@mantine/core';
import { setUpOffice } from '@shared/features/office';
import { localDay } from '@shared/kernel/calendar';
import { decide, type Occasion, type Outcome } from '@shared/kernel/command';
import { entryFor } from '@shared/kernel/log-entry';
import { DEFAULT_PROGRAMS, officeKind, workerKind } from '@shared/kernel/office';
import { programsOf } from '@shared/kernel/packs';
import { Records } from '@shared/kernel/records';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { latestEdition } from '@shared/kernel/standards';
import type { Platform } from '@shared/platform';
import { type ReactElement, useState } from 'react';
import { v7 as newId, v4 as randomId } from 'uuid';
import {
  checkNewPassphrase,
  Fold,
  NewPassphraseFields,
  PlainForm,
  Row,
  Section,
  TextField,
  textOf,
  useFormState,
  type Values,
  valueIn,
} from '../components/form';
import { OfficeFields, ProgramsField } from '../components/office-fields';
import { RecoveryKeyForm } from '../components/recovery-key-form';
import { type Connection, newRecoveryKey, type Store, type Workstation } from '../store';
import { Doorway } from './doorway';

export type SetUpProps = {
  workstation: Workstation;
  platform: Platform;
  onOpen(store: Store, isSample: false): void;
  onBack(): void;
};

/** These two are given where the office begins with an enrollment code. */
type Props = SetUpProps & { knownAs?: string | null; connection?: Connection };

/** One line that a long-term-care office reads past. */
function ProgramsFold(): ReactElement {
  const name = 'office.programs';
  const chosen = [valueIn(useFormState().values, name)].flat().map(textOf);
  const labels = programsOf({ programs: chosen }).map(({ label }) => label);
  return (
    <Fold title="Programs" hint={labels.join('; ')} fields={[]}>
      <ProgramsField name={name} />
    </Fold>
  );
}

export function SetUp({ workstation, platform, onOpen, onBack, knownAs, connection }: Props): ReactElement {
  const [{ officeId, workerId, recoveryKey }] = useState(() => ({
    officeId: knownAs ?? randomId(),
    workerId: randomId(),
    recoveryKey: newRecoveryKey(),
  }));
  const [values, setValues] = useState<Values>({
    office: { id: officeId, address: { state: 'VA' }, programs: DEFAULT_PROGRAMS },
    worker: { id: workerId },
  });
  const [isEntered, setEntered] = useState(false);

  const isHeadquarters = officeId === HEADQUARTERS;
  const occasion: Occasion = {
    id: newId(),
    workerId,
    officeId,
    day: localDay(new Date()),
    edition: latestEdition(Records.none),
  };
  const found = ({ office, worker }: Values): Outcome =>
    decide(setUpOffice, { office, worker }, Records.none, occasion);
  const founding = found(values);

  if (isEntered && founding.ok) {
    const { after } = founding;
    const finish = async (): Promise<void> => {
      const passphrase = textOf(values.passphrase);
      await workstation.setUp({
        officeId,
        log: [entryFor(setUpOffice, occasion, founding, new Date().toISOString())],
        workers: [{ workerId, name: after.get(workerKind, workerId).name, passphrase }],
        recoveryKey,
        syncs: true,
        connection,
      });
      onOpen(await workstation.unlock(workerId, passphrase), false);
    };
    return (
      <Doorway title="Keep the recovery key" lead="Step 2 of 2" width={640}>
        <RecoveryKeyForm
          recoveryKey={recoveryKey}
          office={after.get(officeKind, officeId)}
          platform={platform}
          submitLabel="Finish"
          onKept={finish}
          onBack={() => setEntered(false)}
        />
      </Doorway>
    );
  }
  return (
    <Doorway
      title={isHeadquarters ? 'Set up headquarters' : 'Set up this office'}
      lead={`Step 1 of 2.${isHeadquarters ? '' : ' The name and address are printed on every letter.'}`}
      width={640}
    >
      <PlainForm
        label="Set up this office"
        submitLabel="Continue"
        initial={values}
        check={(entered) => {
          const outcome = found(entered);
          return [...(outcome.ok ? [] : outcome.refusals), ...checkNewPassphrase(entered)];
        }}
        onSubmit={(entered) => {
          setValues(entered);
          setEntered(true);
        }}
        otherActions={
          <Button variant="default" onClick={onBack}>
            Back
          </Button>
        }
      >
        <OfficeFields prefix="office." isNew />
        <ProgramsFold />
        <Section title={`You, as its first ${isHeadquarters ? 'administrator' : 'supervisor'}`}>
          <Row>
            <TextField name="worker.name" label="Your name" />
            <TextField name="worker.phone" label="Your phone (optional)" isOptional />
          </Row>
          <NewPassphraseFields label="Passphrase" />
        </Section>
      </PlainForm>
    </Doorway>
  );
}
