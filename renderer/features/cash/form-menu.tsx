import { Menu } from '@mantine/core';
import { may } from '@shared/kernel/roles';
import { Fragment, type ReactElement } from 'react';
import { Link } from 'react-router';
import { type MemberProps, memberFormPath } from '../../components/screens';
import { useSession, useWorker } from '../../components/session';

type Props = MemberProps & {
  /** The paths of forms, under their headings. */
  sections: Record<string, readonly string[]>;
  /** The button that opens it. */
  children: ReactElement;
};

/** Lists the forms that fit and that the worker may save. Without any, there is no button. */
export function FormMenu({ memberId, records, recordId, sections, children }: Props): ReactElement | null {
  const [{ memberForms }, worker] = [useSession().screens, useWorker()];
  const offered = Object.entries(sections)
    .map(([heading, paths]) => ({
      heading,
      forms: paths
        .flatMap((path) => memberForms.find((form) => form.path === path) ?? [])
        .filter(({ permission, fits }) => may(worker, permission) && (fits?.(records, recordId) ?? true)),
    }))
    .filter(({ forms }) => forms.length > 0);
  if (offered.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>{children}</Menu.Target>
      <Menu.Dropdown mah="60vh" style={{ overflowY: 'auto' }}>
        {offered.map(({ heading, forms }) => (
          <Fragment key={heading}>
            {heading && <Menu.Label>{heading}</Menu.Label>}
            {forms.map(({ path, label }) => (
              <Menu.Item key={path} py={4} component={Link} to={memberFormPath(memberId, path, recordId)}>
                {label}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
