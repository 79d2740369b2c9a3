import type { Caseload, Heading } from '@shared/features/mass-change';
import type { Month } from '@shared/kernel/calendar';
import { useMemo } from 'react';
import { useIsHeadquarters, useOffice, useSession, useToday } from '../../components/session';
import { officeCaseload, statewideCaseload } from './caseloads';
import { PATHS } from './paths';

type Reach = {
  isStatewide: boolean;
  path: string;
  caseload: Caseload;
  headingFor(month: Month, isPreview: boolean): Heading;
};

/** All that differs between an office's mass change and headquarters'. */
export function useReach(): Reach {
  const { store, client } = useSession();
  const [isStatewide, { name }, date] = [useIsHeadquarters(), useOffice(), useToday()];
  return useMemo(
    () => ({
      isStatewide,
      path: isStatewide ? PATHS.headquarters : PATHS.office,
      caseload: isStatewide ? statewideCaseload(client) : officeCaseload(store),
      headingFor: (month, isPreview) => ({ month, date, isPreview, officeName: isStatewide ? null : name }),
    }),
    [store, client, isStatewide, name, date],
  );
}
