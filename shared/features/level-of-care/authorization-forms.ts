import type { Care } from './care';
import type { LevelCode } from './codes';

export type Form = 'AS-O-115' | 'AS-O-116' | 'AS-O-117' | 'AS-O-118' | 'AS-O-119';

/** LOC-24 */
export function findForm({ code, careCategory }: Pick<Care, 'code' | 'careCategory'>): Form | undefined {
  if (code === 'F' || code === 'J') return 'AS-O-115';
  if (code === 'D') return 'AS-O-119';
  if (code === 'L') return 'AS-O-118';
  if (code === '1' || code === '2') return careCategory ? 'AS-O-117' : 'AS-O-116';
  return undefined;
}

export type FormFacts = {
  /** The codes of its type-of-service column. A form without that column shows the care category instead. */
  types: LevelCode[];
  conditions: ('designation' | 'category' | 'level' | 'contract')[];
  until: ('leaves' | 'criteria' | 'medicare' | 'away')[];
  isForNursingFacilities: boolean;
  explainsPends: boolean;
};

const PLAIN: FormFacts = {
  types: [],
  conditions: [],
  until: [],
  isForNursingFacilities: false,
  explainsPends: true,
};
const SPECIALIZED: FormFacts = { ...PLAIN, until: ['leaves', 'criteria', 'away'] };

/** LOC-29 */
export const FORM_FACTS: Record<Form, FormFacts> = {
  'AS-O-115': {
    ...PLAIN,
    types: ['F', 'J'],
    conditions: ['designation', 'level', 'contract'],
    explainsPends: false,
  },
  'AS-O-116': {
    ...PLAIN,
    types: ['1', '2'],
    until: ['leaves', 'medicare', 'away'],
    isForNursingFacilities: true,
  },
  'AS-O-117': SPECIALIZED,
  'AS-O-118': SPECIALIZED,
  'AS-O-119': { ...PLAIN, types: ['D'], conditions: ['category', 'level', 'contract'] },
};
