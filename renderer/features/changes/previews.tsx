import { Text } from '@mantine/core';
import { actionKind, coverageKind, coveragesOf, noticeEnds, personName } from '@shared/features/cases';
import {
  type CaseChange,
  type Closure,
  coverageLabel,
  type Effect,
  lastDayCovered,
  STEPS,
  WAIVERS,
} from '@shared/features/changes';
import { dayInWords } from '@shared/kernel/calendar';
import { clockStatus } from '@shared/kernel/deadlines';
import { getProgram } from '@shared/kernel/packs';
import { periodInWords } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { listInWords } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { useStandards, useToday } from '../../components/session';
import { RuleId, Tag } from '../../components/tone';

const Line = ({ rule, children }: { rule: string; children: string }): ReactElement => (
  <Text size="sm">
    {children} <RuleId rule={rule} />
  </Text>
);

const EffectLines = ({ program, effective, isAdverse, reasons }: Effect): ReactElement => (
  <div>
    <Text size="sm" fw={700}>
      {getProgram(program).label}: {effective ? `from ${dayInWords(effective)}` : 'no change for now'}{' '}
      {isAdverse && <Tag tone="caution">Needs notice</Tag>}
    </Text>
    {reasons.map(({ rule, text }) => (
      <Line key={text} rule={rule}>
        {text}
      </Line>
    ))}
  </div>
);

export function ChangePreview({ change, after }: { change: CaseChange; after: Records }): ReactElement {
  const { id, effects, steps, retests, entered } = change;
  const namesFrom = (from: string): string[] =>
    retests.flatMap((each) =>
      each.from === from ? personName(after, after.get(coverageKind, each.coverageId).personId) : [],
    );
  const toDo = [
    ...steps.flatMap(({ name, clock, done }) => {
      const { rule, text } = STEPS[name];
      if (!done) return { rule, text: `${text}${clock ? `, by ${dayInWords(clock.due)}` : ''}.` };
      if (!clock) return [];
      const when = clockStatus(clock, done) === 'met' ? 'in time' : 'late';
      return { rule, text: `${text}: due by ${dayInWords(clock.due)}, and done ${when}.` };
    }),
    ...[...new Set(retests.flatMap(({ from, found }) => (found ? [] : from)))].map((from) => ({
      rule: from > entered ? 'CW-33' : 'CW-27',
      text: `Test Medicaid again for ${listInWords([...new Set(namesFrom(from))])}${from > entered ? `, from ${dayInWords(from)}` : ''}.`,
    })),
  ];
  return (
    <>
      {effects.length === 0 && <Text size="sm">No open benefit is affected.</Text>}
      {effects.map((effect) => (
        <EffectLines key={effect.program} {...effect} />
      ))}
      {coveragesOf(after)
        .filter(({ sourceId }) => sourceId === id)
        .map((coverage) => (
          <Text key={coverage.id} size="sm">
            {coverageLabel(coverage, after)}, {periodInWords(coverage)}.
          </Text>
        ))}
      {toDo.length > 0 && (
        <div>
          <Text size="sm" fw={700}>
            What follows
          </Text>
          {toDo.map(({ rule, text }) => (
            <Line key={text} rule={rule}>
              {text}
            </Line>
          ))}
        </div>
      )}
    </>
  );
}

export function ClosurePreview({ closure, after }: { closure: Closure; after: Records }): ReactElement {
  const [today, standards, program] = [useToday(), useStandards(), getProgram(closure.program)];
  const opened = closure.openedId ? after.get(coverageKind, closure.openedId) : undefined;
  return (
    <div>
      <Text size="sm" fw={700}>
        {opened
          ? `${coverageLabel(opened, after)}, ${periodInWords(opened)}`
          : `Covered through ${dayInWords(lastDayCovered(closure, after))}`}
      </Text>
      {after.get(actionKind, closure.actionId).adverse && (
        <Line rule="CW-37">
          {`The wait for a notice mailed today ends on ${dayInWords(noticeEnds(program, today, standards))}.${program.usesCutoff ? ' The cutoff counts too.' : ''}`}
        </Line>
      )}
      {closure.waiver && <Line rule="CW-39">{`${WAIVERS[closure.waiver]}, so there is no wait.`}</Line>}
      {!opened && <Line rule="CW-41">Coverage runs through the last day of the closure month.</Line>}
    </div>
  );
}
