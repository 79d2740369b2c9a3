import louisiana from '@assets/packs/la/regions.json';
import { officeKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { z } from 'zod';

export const Region = z.enum(
  louisiana.regions.map(({ id }) => id),
  'Choose a region.',
);

export const regionLabel = (region: string): string =>
  `Region ${region}, ${louisiana.regions.find(({ id }) => id === region)?.name}`;

/** An office outside Louisiana has none. */
export function findRegionOf(officeId: string, records: RecordReader): string | undefined {
  const locality = records.find(officeKind, officeId)?.locality ?? '';
  return louisiana.regions.find(({ parishes }) => parishes.includes(locality))?.id;
}

export const isLouisianaZip = (zip: string): boolean =>
  louisiana.zips.first <= zip && zip.slice(0, 5) <= louisiana.zips.last;
