import type { MemoryOffice } from '@shared/kernel/memory-office';

export const partnerAt = (office: MemoryOffice, more: object = {}) => ({
  id: office.newId(),
  type: 'qualified-provider',
  region: '2',
  name: 'Sample Clinic',
  address: { line1: '1 Sample Way', city: 'Sampleton', state: 'LA', zip: '70800' },
  phone: '2255550142',
  ...more,
});
