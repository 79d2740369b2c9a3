import type { Day } from '@shared/kernel/calendar';
import type { Finding, Offer } from '@shared/kernel/refusal';
import { useCallback, useState } from 'react';
import type { FormState, Values } from './form-state';

type Options = {
  values: Values;
  today: Day;
  refusals: Finding[];
  isBegun: boolean;
  change(changes: Values): void;
  runOffer?(offer: Extract<Offer, { command: string }>): void;
};

export type Form = FormState & { markSubmitted(): void };

/** What any form keeps track of besides its values. */
export function useForm({ runOffer, ...given }: Options): Form {
  const [wasSubmitted, setSubmitted] = useState(false);
  const [fields, setFields] = useState<ReadonlySet<string>>(new Set());
  const [visited, setVisited] = useState<ReadonlySet<string>>(new Set());
  const register = useCallback((name: string) => {
    setFields((all) => new Set(all).add(name));
    return () => setFields((all) => new Set([...all].filter((each) => each !== name)));
  }, []);
  return {
    ...given,
    wasSubmitted,
    fields,
    visited,
    register,
    visit: (name) => setVisited((all) => new Set(all).add(name)),
    takeOffer: (offer) => ('values' in offer ? given.change(offer.values) : runOffer?.(offer)),
    markSubmitted: () => setSubmitted(true),
  };
}
