import { APPLICATION_STATUSES, type PendingCard, STANDINGS, standingOn } from '@shared/features/applications';
import type { ReactElement } from 'react';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';

const TONES = { 'on-time': 'plain', excused: 'caution', late: 'problem' } as const;

export function StandingTag({
  application,
}: {
  application: Pick<PendingCard, 'applied' | 'limits' | 'reviews'>;
}): ReactElement {
  const standing = standingOn(application, useToday());
  if (!application.applied) return <Tag tone="caution">{APPLICATION_STATUSES.draft}</Tag>;
  return <Tag tone={TONES[standing]}>{STANDINGS[standing]}</Tag>;
}
