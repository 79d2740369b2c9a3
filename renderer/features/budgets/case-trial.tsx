import { Text } from '@mantine/core';
import { type Version, versionsOf } from '@shared/features/budget-templates';
import { templateTitle } from '@shared/features/budgets';
import { monthOf } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useMemo } from 'react';
import { ChoiceField, MonthField, PlainForm, Row, useFormState } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { casePath, type MemberProps } from '../../components/screens';
import { useReference, useStandards, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { BUDGETS_TAB } from './budget-forms';
import { MonthsField, usualMonths } from './entry-fields';
import { Outcome } from './outcome';
import { findLive, startingEntries, Worksheet } from './worksheet';

const TITLE = 'Try a version that is in test';

export const versionsInTest = (records: Records): Version[] =>
  versionsOf(records).filter(({ status }) => status === 'T');

function Fields({ versions, ...props }: MemberProps & { versions: Version[] }): ReactElement {
  const { values, change } = useFormState();
  const versionOf = (id: unknown): Version | undefined => versions.find((each) => each.id === id);
  const version = versionOf(values.versionId);
  const live = findLive(values, version, props.records, useStandards());
  function follow(id: string | null): void {
    const chosen = versionOf(id);
    if (chosen) change({ 'entries.months': usualMonths(chosen) });
  }
  return (
    <SideBySide
      detail={
        live && (
          <Panel title="Outcome of the trial">
            <Outcome {...live} />
          </Panel>
        )
      }
    >
      <Panel
        title={TITLE}
        actions={
          <LinkButton to={casePath(props.memberId, BUDGETS_TAB)} variant="default" size="xs">
            End the trial
          </LinkButton>
        }
      >
        <Text size="sm" c="dimmed">
          It reads this case's facts, but for answers that you type here. Nothing is kept, and it decides
          nothing.
        </Text>
        <Row>
          <ChoiceField
            name="versionId"
            label="Version"
            share={2}
            choices={versions.map((each) => ({ value: each.id, label: templateTitle(each) }))}
            onChoose={follow}
          />
          <MonthField name="month" label="First month" />
          {version && <MonthsField version={version} path="entries" />}
        </Row>
        {live && <Worksheet {...props} live={live} isTrial />}
      </Panel>
    </SideBySide>
  );
}

/** BT-34 */
export function CaseTrial(props: MemberProps): ReactElement {
  const [today, reference] = [useToday(), useReference()];
  const versions = useMemo(() => versionsInTest(reference), [reference]);
  const [first] = versions;
  const entries = { ...startingEntries(props.records, today), months: first ? usualMonths(first) : 1 };
  return (
    <PlainForm
      label={TITLE}
      initial={{ versionId: first?.id, month: monthOf(today), entries }}
      // Enter in a field must not end the trial, and there is nothing to save.
      onSubmit={() => {}}
    >
      <Fields {...props} versions={versions} />
    </PlainForm>
  );
}
