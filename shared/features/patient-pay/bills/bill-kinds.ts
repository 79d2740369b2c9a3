import type { Setting } from '../../level-of-care';

type Kind = { label: string; settings: readonly Setting[] };

const allowed = (label: string, settings: readonly Setting[] = ['NF', 'CBC', 'PACE']): Kind => ({
  label,
  settings,
});
const refused = (label: string): Kind => ({ label, settings: [] });

/** POL-26: each kind of bill, and the settings in which it can be deducted. */
export const BILL_KINDS = {
  old: allowed('Old bill, from before coverage'),
  outsideProvider: allowed('Covered service from a provider outside Medicaid'),
  beyondLimits: allowed("Care beyond Medicaid's limits"),
  dental: allowed('Dental care'),
  eyes: allowed('Eye exam or glasses'),
  hearingAid: allowed('Hearing aid'),
  batteries: allowed('Power-chair batteries'),
  chiropractic: allowed('Chiropractic, for a member without Medicare'),
  drugs: allowed('Prescribed drugs that are not covered'),
  transport: allowed('Medical transport', ['NF']),
  supplies: allowed('Medical supplies', ['CBC']),
  penaltyCare: allowed('Care during a transfer penalty'),
  other: allowed('Another medical service'),
  inDailyRate: refused("Part of the facility's daily rate"),
  thirdParty: refused('Payable by insurance or someone else'),
  therapy: refused('Physical, speech or occupational therapy'),
  bodywork: refused('Acupuncture or massage'),
  personalItems: refused('Support stockings or toiletries'),
  cosmetic: refused('Cosmetic work'),
  nonMedical: refused('Non-medical equipment, a health club or animal costs'),
  assistedLiving: refused('Assisted-living charges'),
  extraHours: refused('Waiver hours above those authorized'),
  paceService: refused('A service that PACE provides'),
} satisfies Record<string, Kind>;
export type BillKind = keyof typeof BILL_KINDS;
