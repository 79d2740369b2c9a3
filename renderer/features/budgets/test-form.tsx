import { Button, Text } from '@mantine/core';
import { linesOf, PUBLISHED_TABLES, sectionName, type Version } from '@shared/features/budget-templates';
import { runTrial, type Sheet, saveExample, Trial, versionTried } from '@shared/features/budgets';
import { PackId } from '@shared/kernel/packs';
import { attempt, type Finding, inOneText } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  LocalityField,
  MonthField,
  NumberField,
  PlainForm,
  Row,
  TextField,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { Panel } from '../../components/page';
import { useReference, useSession, useStandards } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { announce } from '../../components/use-run';
import { StoreError } from '../../store';
import { MonthsField, OptionFields } from './entry-fields';
import { MadeUpHousehold, SOMEONE } from './made-up-household';
import { Outcome } from './outcome';
import { SheetView } from './sheet-view';
import { entriesOnScreen, readablePart, WHILE_TYPING } from './typing';

type Run = { tried: Version; sheet: Sheet; trial: Values };

const WhileTyping = Trial.extend({ entries: Trial.shape.entries.extend(WHILE_TYPING) });

function findRun({ trial: typed }: Values, version: Version, standards: Standards): Run | undefined {
  const readable = readablePart(WhileTyping, typed);
  const run = readable && attempt(() => ({ sheet: runTrial(version, readable, standards) }));
  if (!readable || !run?.ok) return undefined;
  const all = typed as Values;
  const trial = { ...all, entries: entriesOnScreen(all.entries, readable.entries, run.sheet) };
  return { tried: versionTried(version, readable), sheet: run.sheet, trial };
}

function Fields({ version }: { version: Version }): ReactElement {
  const { values, change } = useFormState();
  const run = findRun(values, version, useStandards());
  const sections = version.sections.filter(({ type }) => type !== 'PC');
  const startAfresh = (code: string | null): void =>
    change({ 'trial.household': code ? [] : [SOMEONE], 'trial.answers': {}, 'trial.entries.typed': {} });
  const detail = (
    <Panel title="Result">
      {run ? (
        <Outcome sheet={run.sheet} isPartial={!Trial.safeParse(run.trial).success} />
      ) : (
        <Text size="sm" c="dimmed">
          This fills in once the month and the people can be read.
        </Text>
      )}
      <TextField
        name="name"
        label="Name of the example"
        hint="Saving keeps these figures as the right ones."
      />
      <div>
        <Button type="submit" onMouseDown={(event) => event.preventDefault()}>
          Save as an example
        </Button>
      </div>
    </Panel>
  );
  return (
    <SideBySide detail={detail}>
      <Panel title="Test run">
        <Row>
          <ChoiceField
            name="trial.section"
            label="What to test"
            none="The whole version"
            choices={sections.map((section) => ({
              value: section.code,
              label: `Only ${sectionName(section)}`,
            }))}
            onChoose={startAfresh}
            share={1.6}
          />
          <MonthField name="trial.month" label="First month" />
          <MonthsField version={version} path="trial.entries" />
        </Row>
        {linesOf(version).some(({ line }) => line.table && line.table in PUBLISHED_TABLES) && (
          <LocalityField name="trial.locality" label="Locality" states={PackId.options} />
        )}
        {valueIn(values, 'trial.section') ? (
          <Row>
            <NumberField name="trial.covered" label="People in the assistance unit" />
            <NumberField name="trial.counted" label="People in the income unit" />
          </Row>
        ) : (
          <MadeUpHousehold version={version} />
        )}
        {run && <OptionFields version={run.tried} path="trial.entries" sheet={run.sheet} />}
        {run && <SheetView sheet={run.sheet} editing={{ path: 'trial.entries' }} />}
      </Panel>
    </SideBySide>
  );
}

/** BT-33 and BT-34. Nothing is kept unless it is saved as an example. */
export function TestForm({
  version,
  initial,
  onSaved,
}: {
  version: Version;
  initial: Values;
  onSaved(trial: unknown): void;
}): ReactElement {
  const [{ store }, reference, standards] = [useSession(), useReference(), useStandards()];
  const inputOf = (values: Values): Values => ({
    versionId: version.id,
    name: values.name,
    trial: findRun(values, version, standards)?.trial ?? values.trial,
  });
  const findings = (values: Values, which: 'refusals' | 'warnings'): Finding[] =>
    ({ refusals: [], warnings: [], ...store.preview(saveExample, inputOf(values), reference) })[which];
  function refusalsOf(values: Values): Finding[] {
    // The trial's own faults are told before it has a name.
    const ofTrial = findings({ ...values, name: 'Unnamed' }, 'refusals').filter(
      ({ field }) => field !== 'name',
    );
    return ofTrial.length > 0 ? ofTrial : findings(values, 'refusals');
  }
  async function save(values: Values): Promise<void> {
    const saved = await store.run(saveExample, inputOf(values));
    if (!saved.ok) throw new StoreError(inOneText(saved.refusals));
    announce('The example was saved.');
    onSaved(saved.result.trial);
  }
  return (
    <PlainForm
      label="Test run"
      initial={initial}
      check={refusalsOf}
      warn={(values) => findings(values, 'warnings')}
      onSubmit={save}
    >
      <Fields version={version} />
    </PlainForm>
  );
}
