import {
  applyForFood,
  reopenApplication,
  voidApplication,
  withdrawApplication,
} from '@shared/features/applications';
import type { ReactElement } from 'react';
import { LongTextField } from '../../components/form';
import { type ApplicationProps, Frame } from './frame';

export const WithdrawForm = ({ application: { id, applied }, ...props }: ApplicationProps): ReactElement => (
  <Frame
    {...props}
    title="Withdraw the application"
    lead={
      applied
        ? 'Only the client can withdraw it.'
        : 'Declining to sign is a withdrawal. Encourage the client to sign first, so that the right to apply is kept.'
    }
    submitLabel="Withdraw"
    command={withdrawApplication}
    initial={{ applicationId: id }}
  >
    <LongTextField name="comment" label="The client's reason" />
  </Frame>
);

export const VoidForm = ({ application, ...props }: ApplicationProps): ReactElement => (
  <Frame
    {...props}
    title="Application entered by mistake"
    lead="It stays in the history, and no letter goes out."
    submitLabel="Void it"
    command={voidApplication}
    initial={{ applicationId: application.id }}
  >
    <LongTextField name="comment" label="What went wrong" />
  </Frame>
);

export const ReopenForm = ({ application, ...props }: ApplicationProps): ReactElement => (
  <Frame
    {...props}
    title="Take the decision back"
    lead="The application is open again, with its date and its deadlines. A notice that has not been issued is dropped."
    submitLabel="Take it back"
    command={reopenApplication}
    initial={{ applicationId: application.id }}
  >
    <LongTextField name="comment" label="Why" />
  </Frame>
);

export const FoodForm = ({ application, ...props }: ApplicationProps): ReactElement => (
  <Frame
    {...props}
    title="Carry over to SNAP"
    lead="SNAP is decided on the same application, with its date, signatures and interview."
    submitLabel="Carry it over"
    command={applyForFood}
    initial={{ applicationId: application.id }}
  />
);
