import type { ReactElement } from 'react';
import type { MemberProps } from '../../components/screens';
import { BillsPanel } from './bills-panel';
import { CreditsPanel } from './credits-panel';
import { LumpSumsPanel } from './lump-sums-panel';

export const LedgersTab = (props: MemberProps): ReactElement => (
  <>
    <BillsPanel {...props} />
    <CreditsPanel {...props} />
    <LumpSumsPanel {...props} />
  </>
);
