import { type Transmittal, transmittalsOf } from '@shared/features/manual';
import type { PackId } from '@shared/kernel/packs';
import { useMemo } from 'react';
import { useReference } from '../../components/session';

export const MANUAL_PATH = '/manual';

export type PackProps = { pack: PackId };

export const manualPath = (pack: PackId, ...rest: (string | number)[]): string =>
  [MANUAL_PATH, pack, ...rest].join('/');

export function useTransmittals(pack: PackId): Transmittal[] {
  const reference = useReference();
  return useMemo(() => transmittalsOf(pack, reference), [pack, reference]);
}
