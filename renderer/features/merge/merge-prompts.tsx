import { Group } from '@mantine/core';
import { findCard, getMember } from '@shared/features/members';
import { absorbedBy, type Pair, recommendedOf } from '@shared/features/merge';
import type { ReactElement } from 'react';
import { FormButton, LinkButton, TextLink } from '../../components/links';
import { type MemberProps, memberPath } from '../../components/screens';
import { useMay, useSession, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRecords } from '../../components/use-loaded';
import { flaggedPairs, flagText, nameOf } from './flags';

function Flag({ memberId, records, pair }: MemberProps & { pair: Pair }): ReactElement {
  const { sides, state, likenesses } = pair;
  const side = sides[sides[0].id === memberId ? 1 : 0];
  const [other, mayMerge] = [useRecords(side.id), useMay('members.merge')];
  const isKept = state === 'alike' ? other && recommendedOf(records, other) === records : side === sides[1];
  const [keptId, otherId] = isKept ? [memberId, side.id] : [side.id, memberId];
  const sharesId = likenesses.includes('ID-5');
  const actions = other && state !== 'circular' && (
    <Group gap="xs">
      <FormButton memberId={keptId} form="merge" recordId={otherId}>
        {state === 'alike' ? 'Compare and merge' : 'Finish the merge'}
      </FormButton>
      {likenesses.length > 0 && !sharesId && (
        <FormButton memberId={memberId} form="different-people" recordId={side.id} />
      )}
    </Group>
  );
  return (
    <Callout tone="caution" action={actions}>
      {flagText(pair)} <TextLink to={memberPath(side.id)}>{nameOf(side)}</TextLink>.
      {sharesId && ' If they are two people, take the wrong ID off one of them.'}
      {!mayMerge && ' A supervisor can merge records.'}
    </Callout>
  );
}

function MergedAway({ memberId, keptId }: { memberId: string; keptId: string }): ReactElement {
  const card = findCard(keptId, useSnapshot().summaries);
  return (
    <Callout tone="caution" action={<FormButton memberId={memberId} form="undo-merge" />}>
      This record is read-only. It was merged into{' '}
      {card ? (
        <TextLink to={memberPath(keptId)}>{nameOf({ id: keptId, card })}</TextLink>
      ) : (
        'a member who is no longer in this office'
      )}
      .
    </Callout>
  );
}

export function MergePrompts(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const [snapshot, { store }] = [useSnapshot(), useSession()];
  const { mergedInto } = getMember(records);
  const pairs = flaggedPairs(snapshot, store).filter(({ sides }) => sides.some(({ id }) => id === memberId));
  return (
    <>
      {mergedInto && <MergedAway memberId={memberId} keptId={mergedInto} />}
      {pairs.map((pair) => (
        <Flag key={pair.sides[0].id + pair.sides[1].id} {...props} pair={pair} />
      ))}
      {absorbedBy(memberId, snapshot.summaries).map((side) => (
        <Callout
          key={side.id}
          tone="plain"
          action={
            <LinkButton to={memberPath(side.id, 'history')} variant="default" size="xs">
              Its history
            </LinkButton>
          }
        >
          The record of <TextLink to={memberPath(side.id)}>{nameOf(side)}</TextLink> was merged into this one.
        </Callout>
      ))}
    </>
  );
}
