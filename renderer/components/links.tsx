import { Anchor, Button, type ButtonProps } from '@mantine/core';
import { may } from '@shared/kernel/roles';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { FILES_PATH, memberFormPath } from './screens';
import { useIsHeadquarters, useMay, useSession, useWorker } from './session';

export function TextLink({ to, children }: { to: string; children: ReactNode }): ReactElement {
  return (
    <Anchor component={Link} to={to} inherit fw={700}>
      {children}
    </Anchor>
  );
}

/** The look of a button in a table's row. */
export const ROW_BUTTON = { variant: 'default', size: 'compact-xs', mih: 24 } as const;

type LinkButtonProps = ButtonProps & { to: string; 'aria-label'?: string };

export const LinkButton = (props: LinkButtonProps): ReactElement => <Button component={Link} {...props} />;

type FormButtonProps = Omit<LinkButtonProps, 'to'> & { memberId: string; form: string; recordId?: string };

/** Opens one of a member's forms. It is not shown to a worker whose role could not save that form. */
export function FormButton({
  memberId,
  form,
  recordId,
  children,
  ...look
}: FormButtonProps): ReactElement | null {
  const found = useSession().screens.memberForms.find(({ path }) => path === form);
  const worker = useWorker();
  if (!found || !may(worker, found.permission)) return null;
  return (
    <LinkButton to={memberFormPath(memberId, form, recordId)} variant="default" size="xs" {...look}>
      {children ?? found.label}
    </LinkButton>
  );
}

/** For a supervisor in an office. Headquarters has Import on its rail. */
export function ImportButton({ children }: { children: string }): ReactElement | null {
  const [mayImport, isHeadquarters] = [useMay('caseload.import'), useIsHeadquarters()];
  if (!mayImport || isHeadquarters) return null;
  return (
    <LinkButton to={`${FILES_PATH}/import`} variant="default">
      {children}
    </LinkButton>
  );
}
