import { extendable, extendPresumptive } from '@shared/features/applications';
import { type ReactElement, useState } from 'react';
import type { MemberProps } from '../../components/screens';
import { Frame } from './frame';

export function ExtendForm(props: MemberProps): ReactElement {
  const [coverage] = useState(() => extendable(props.records).sort((a, b) => a.end.localeCompare(b.end))[0]);
  return (
    <Frame
      {...props}
      title="Extend presumptive eligibility"
      lead="It goes on, with no gap, while the regular application is undecided."
      submitLabel="Extend it"
      command={extendPresumptive}
      initial={{ coverageId: coverage?.id }}
    />
  );
}
