import { NativeSelect } from '@mantine/core';
import { type DatedApplication, DENIAL_REASONS, groupsToRuleOut } from '@shared/features/applications';
import { getProgram } from '@shared/kernel/packs';
import type { ReactElement } from 'react';
import { FindingCallout } from '../../components/findings';
import { ChoiceField, choicesOf, useField, useFormState, type Values, valueIn } from '../../components/form';
import classes from './grid.module.css';

export const REASON_CHOICES = choicesOf(DENIAL_REASONS);

/** Each applicant, with no result yet in any group. */
export const blankPeople = ({ personIds, program }: DatedApplication): Values[] =>
  personIds.map((personId) => ({
    personId,
    groups: getProgram(program).groups.map(({ id }) => ({ group: id, result: null })),
  }));

type Props = { name: string; application: DatedApplication; chosen: string | null };

/** CW-10: what rules out each group that gives more than the one chosen. */
export function GroupFields({ name, application, chosen }: Props): ReactElement | null {
  const [{ values, change, wasSubmitted }, { refusal }] = [useFormState(), useField(`${name}.groups`)];
  const all = getProgram(application.program).groups;
  const groups = groupsToRuleOut(application, chosen).map((group) => ({
    ...group,
    field: `${name}.groups.${all.indexOf(group)}.result`,
  }));
  if (groups.length === 0) return null;
  const blank = groups.filter(({ field }) => !valueIn(values, field));
  return (
    <>
      {groups.length > 1 && (
        <NativeSelect
          label="One reason for the groups that have none"
          description={
            chosen ? 'These groups give more, so each must be ruled out.' : 'Every group must be ruled out.'
          }
          data={[
            { value: '', label: blank.length > 0 ? 'Choose…' : 'Each has its reason' },
            ...REASON_CHOICES,
          ]}
          value=""
          onChange={({ currentTarget: { value } }) =>
            change(Object.fromEntries(blank.map(({ field }) => [field, value])))
          }
        />
      )}
      <div className={classes.grid}>
        {groups.map(({ id, label, field }) => (
          <ChoiceField key={id} name={field} label={label} choices={REASON_CHOICES} />
        ))}
      </div>
      {refusal && wasSubmitted && <FindingCallout finding={refusal} tone="problem" />}
    </>
  );
}
