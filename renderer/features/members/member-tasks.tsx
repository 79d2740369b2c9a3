import { memberTasks } from '@shared/features';
import type { Day } from '@shared/kernel/calendar';
import { digestOf, type Summary } from '@shared/kernel/digest';
import type { Task } from '@shared/kernel/task';
import type { ReactElement } from 'react';
import { FormButton } from '../../components/links';
import type { MemberProps } from '../../components/screens';
import { useSession, useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import { isIncomplete } from '../../store';

const UNCHECKED: Task = {
  group: 'Could not be checked',
  text: "Countyline could not work out all of this member's tasks and letters. Check the record yourself, and report the fault.",
  rule: 'INPUT',
  due: null,
  place: 'overview',
};

export function openTasks(summary: Summary, today: Day): Task[] {
  const tasks = (digestOf(summary, memberTasks) ?? []).filter(({ from = today }) => from <= today);
  return isIncomplete(summary) ? [UNCHECKED, ...tasks] : tasks;
}

export function MemberTasks({
  memberId,
  records,
  summary,
}: MemberProps & { summary: Summary }): ReactElement {
  const { memberForms } = useSession().screens;
  const tasks = openTasks(summary, useToday());
  return (
    <>
      {tasks.map(({ text, rule }) => {
        const form = memberForms.find(
          ({ resolves, fits }) => resolves?.includes(rule) && (fits?.(records, undefined) ?? true),
        );
        return (
          <Callout
            key={text}
            tone="caution"
            action={form && <FormButton memberId={memberId} form={form.path} />}
          >
            {text} <RuleId rule={rule} />
          </Callout>
        );
      })}
    </>
  );
}
