import type { ReactElement } from 'react';
import { Navigate, useLocation } from 'react-router';

/** `Navigate` acts once, so a click that came back to the same address before it was gone would leave a blank page. */
export const Redirect = ({ to }: { to: string }): ReactElement => (
  <Navigate key={useLocation().key} to={to} replace />
);
