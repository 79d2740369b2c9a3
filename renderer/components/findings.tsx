import { Button } from '@mantine/core';
import { type Finding, INPUT_RULE, type Offer } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import { Callout, RuleId, type Tone } from './tone';

export function FindingText({ finding: { message, rule } }: { finding: Finding }): ReactElement {
  return (
    <>
      {message} {rule !== INPUT_RULE && <RuleId rule={rule} />}
    </>
  );
}

type Props = { finding: Finding; tone: Tone; onOffer?(offer: Offer): void };

export function OfferButton({ finding: { offer }, onOffer }: Omit<Props, 'tone'>): ReactElement | null {
  if (!offer || !onOffer) return null;
  return (
    <Button
      size="compact-sm"
      variant="outline"
      h="auto"
      mih={26}
      styles={{ label: { whiteSpace: 'normal' } }}
      onClick={() => onOffer(offer)}
    >
      {offer.label}
    </Button>
  );
}

/** A refusal, a warning or a note, with its way on. */
export function FindingCallout({ finding, tone, onOffer }: Props): ReactElement {
  return (
    <Callout tone={tone} action={<OfferButton finding={finding} onOffer={onOffer} />}>
      <FindingText finding={finding} />
    </Callout>
  );
}
