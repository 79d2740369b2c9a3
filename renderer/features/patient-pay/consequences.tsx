import { Text } from '@mantine/core';
import type { Effects } from '@shared/features/patient-pay';
import type { Outcome } from '@shared/kernel/command';
import type { Records } from '@shared/kernel/records';
import { INPUT_RULE } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import { FindingCallout, FindingText } from '../../components/findings';
import { isShown, useFormState, type Values } from '../../components/form';
import { Panel } from '../../components/page';
import { LettersFallingDue } from '../letters';
import { ComingMonths } from './coming-months';
import { LiveWorksheet } from './live-worksheet';
import { monthChanges } from './month-changes';

type PreviewProps = { outcome: Outcome<Effects>; values: Values; records: Records };

/** An empty field is not marked until the worker tries to save, so a rule that wants it filled in speaks here. */
function Waiting(): ReactElement {
  const form = useFormState();
  const wanted = form.refusals.find((each) => each.rule !== INPUT_RULE && !isShown(each, form));
  return (
    <Text size="sm" c="dimmed">
      This fills in once the form can be saved. {form.isBegun && wanted && <FindingText finding={wanted} />}
    </Text>
  );
}

export function Consequences({ outcome, values, records }: PreviewProps): ReactElement {
  const runs = outcome.ok ? monthChanges(records, outcome.after) : [];
  return (
    <>
      {Boolean(values.budget) && <LiveWorksheet runs={runs} values={values} records={records} />}
      <Panel title="What will happen">
        {!outcome.ok && <Waiting />}
        {runs.length > 0 && <ComingMonths runs={runs} records={records} />}
        {outcome.ok &&
          outcome.result.notes.map((note) => (
            <FindingCallout key={note.message} finding={note} tone="plain" />
          ))}
        {outcome.ok && <LettersFallingDue before={records} after={outcome.after} />}
      </Panel>
    </>
  );
}
