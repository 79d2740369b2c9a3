import { Text } from '@mantine/core';
import { getMember, keptIdOf } from '@shared/features/members';
import {
  absorbDuplicate,
  mergeKind,
  type Pickable,
  planMerge,
  recommendedOf,
  retireDuplicate,
} from '@shared/features/merge';
import { isFromScreening, isProvisional } from '@shared/kernel/identifiers';
import type { Records } from '@shared/kernel/records';
import { type Finding, INPUT_RULE, inOneText } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import { CommandForm, type Values, valueIn } from '../../components/form';
import { FormButton } from '../../components/links';
import { Panel } from '../../components/page';
import { memberPath } from '../../components/screens';
import { useSession, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { Comparison, differingFields } from './comparison';
import { MergeEffects } from './merge-effects';
import type { PairProps } from './with-other';

/** ID-4 and LOC-2: the ID that was made for a screening must be the one in use, and any ID before a provisional key. */
const rankOf = (number: string): number => Number(isFromScreening(number)) - Number(isProvisional(number));

/** What the kept record lacks. A merge that is being finished has had its choices made. */
function suggestedPicks(kept: Records, other: Records): Partial<Record<Pickable, boolean>> {
  const [ours, theirs] = [getMember(kept), getMember(other)];
  if (kept.all(mergeKind).some(({ otherId }) => otherId === theirs.id)) return {};
  const isBetter = (field: Pickable): boolean =>
    field === 'number' ? rankOf(theirs.number) > rankOf(ours.number) : !ours[field];
  return Object.fromEntries(differingFields(kept, other).map((field) => [field, isBetter(field)]));
}

function Advice({ memberId, records, otherId, other }: PairProps): ReactElement | null {
  if (getMember(other).mergedInto) return null;
  const isBest = recommendedOf(records, other) === records;
  const swap = (
    <FormButton memberId={otherId} form="merge" recordId={memberId}>
      Keep the other instead
    </FormButton>
  );
  return (
    <Callout tone={isBest ? 'good' : 'caution'} action={swap}>
      {isBest
        ? 'Keeping this record is recommended: it has at least as much casework.'
        : 'Keeping the other record is recommended: it has at least as much casework.'}
    </Callout>
  );
}

/** Keeps the member whose page this is. */
export function MergeForm(props: PairProps): ReactElement {
  const { memberId, records, otherId, other } = props;
  const [{ store }, { summaries }, run] = [useSession(), useSnapshot(), useRun()];
  const picked = (values: Values): Pickable[] =>
    differingFields(records, other).filter((field) => valueIn(values, `take.${field}`) === true);
  const { absorb, retire } = planMerge(memberId, other, []);

  /** The first half is not begun unless the second can follow. */
  function secondHalfRefusals(): Finding[] {
    if (!retire) {
      const message = 'The other record was merged into a third. Undo that merge first.';
      return keptIdOf(otherId, summaries) === memberId ? [] : [{ rule: INPUT_RULE, message }];
    }
    const outcome = store.preview(retireDuplicate, retire, other);
    return outcome.ok
      ? []
      : outcome.refusals.map(({ rule, message }) => ({ rule, message: `The other record: ${message}` }));
  }

  function finish(): string {
    if (retire) void run(retireDuplicate, retire);
    return memberPath(memberId);
  }

  return (
    <CommandForm
      title="Merge two records"
      lead="For one person who was entered twice. Particulars that are the same in both are not shown."
      command={absorbDuplicate}
      records={records}
      initial={{ memberId, take: suggestedPicks(records, other) }}
      toInput={(values) => ({ ...absorb, fields: picked(values) })}
      check={() => ({ refusals: secondHalfRefusals() })}
      submitLabel="Merge"
      back={memberPath(memberId)}
      next={finish}
      aside={(outcome, values) => (
        <Panel title="What will happen">
          {outcome.ok ? (
            <MergeEffects before={records} after={outcome.after} fields={picked(values)} />
          ) : (
            <Text size="sm">{inOneText(outcome.refusals)}</Text>
          )}
        </Panel>
      )}
    >
      <Advice {...props} />
      <Comparison one={records} other={other} headings={['This record, kept', 'The other']} isPicking />
    </CommandForm>
  );
}
