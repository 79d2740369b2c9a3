import type { Identified } from '@shared/kernel/records';
import type { ComponentProps, ReactElement } from 'react';
import { PayForm } from '../patient-pay';

export const LEDGERS = 'ledgers';

export const LedgerForm = (props: ComponentProps<typeof PayForm>): ReactElement => (
  <PayForm {...props} tab={LEDGERS} />
);

/** The record that a form was opened on. Of several that it could be about, none is guessed. */
export const chosenOf = (candidates: Identified[], recordId: string | undefined): string | undefined =>
  recordId ?? (candidates.length === 1 ? candidates[0]?.id : undefined);
