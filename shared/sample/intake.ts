import { admit, type CareCategory, LEVELS, type LevelCode } from '@shared/features/level-of-care';
import { addComment, addMember } from '@shared/features/members';
import type { Provider, ProviderType } from '@shared/features/providers';
import { addDays, type Day, dayOf, firstDayOf, monthOf, yearOf } from '@shared/kernel/calendar';
import type { CasePlan } from './case-plan';
import { firstNameOf, madeUpAddress, madeUpMemberNumber, madeUpPhone, nameAt } from './people';
import { screen } from './screening';

/** Aid categories for the aged, and for the disabled. */
const CATEGORIES = {
  facility: ['020', '060'],
  waiver: ['022', '062'],
  ssi: ['011', '051'],
  medicallyNeedy: ['018', '058'],
  auxiliaryGrant: ['012', '052'],
  medicareOnly: ['023', '063'],
  magi: ['103', '103'],
} as const;

const COMMENTS = [
  'Screening received from the hospital.',
  'Bank statements verified. Resources are under the limit.',
  'The family asks that we call in the mornings.',
  'Hard of hearing. Prefers letters to phone calls.',
  'Burial contract is on file, and is irrevocable.',
  'Explained patient pay by phone. No questions.',
];

export type Intake = {
  begin: Day;
  code: LevelCode;
  careCategory?: CareCategory;
  /** Null where the application is still open. */
  coverage: keyof typeof CATEGORIES | null;
  eligibleThrough?: Day;
  isYoung?: boolean;
  hasSpouse?: boolean;
  hasRepresentative?: boolean;
  /** The day on which the worker enters it, where that is not a few days after `begin`. */
  entered?: Day;
};

export type Admission = { begin: Day; entered: Day; providerId: string };

export function providerTypeOf(code: LevelCode): ProviderType {
  if (code === 'L') return 'long-stay-hospital';
  if (code === 'D') return 'hospice';
  if (LEVELS[code].isAssistedLiving) return 'assisted-living';
  return ({ NF: 'nursing-facility', CBC: 'waiver', PACE: 'pace' } as const)[LEVELS[code].setting ?? 'CBC'];
}

export function chooseProvider({ county, dice }: CasePlan, code: LevelCode, formerId?: string): Provider {
  return dice.pick(
    county.providers.filter(({ id, type }) => type === providerTypeOf(code) && id !== formerId),
  );
}

function addPerson(plan: CasePlan, intake: Intake, provider: Provider, entered: Day): void {
  const { dice, place, memberId, workerId } = plan;
  const { coverage, isYoung = dice.oneIn(7), hasSpouse, hasRepresentative = dice.oneIn(3) } = intake;
  const name = nameAt(place, dice);
  const age = isYoung ? dice.between(26, 61) : dice.between(69, 97);
  const home = madeUpAddress(dice);
  const livesAtHome = ['waiver', 'pace', 'hospice'].includes(provider.type);
  const begin = firstDayOf(monthOf(intake.begin));
  const relative = (sex: 'F' | 'M'): string => `${firstNameOf(sex, dice)} ${name.lastName}`;
  plan.run(entered, addMember, {
    ...name,
    memberId,
    workerId,
    number: madeUpMemberNumber(100_001 + place * 7),
    caseNumber: madeUpMemberNumber(100_001 + place * 7, 0),
    birthDate: dayOf(yearOf(plan.today) - age, dice.between(1, 12), dice.between(1, 28)),
    locality: plan.county.locality,
    phone: livesAtHome ? madeUpPhone(dice) : null,
    address: livesAtHome ? home : { ...provider.address, line2: `Room ${dice.between(101, 248)}` },
    spouse: hasSpouse ? { name: relative(name.sex === 'F' ? 'M' : 'F'), address: home } : null,
    representative: hasRepresentative
      ? {
          name: relative(dice.pick(['F', 'M'])),
          effective: begin,
          address: madeUpAddress(dice),
          phone: madeUpPhone(dice),
        }
      : null,
    mailTo: hasRepresentative ? 'A' : 'C',
    eligibility: coverage && {
      aidCategory: CATEGORIES[coverage][isYoung ? 1 : 0],
      begin,
      end: intake.eligibleThrough ?? null,
    },
  });
}

/** Adds the member and the first level of care. */
export function takeIn(plan: CasePlan, intake: Intake): Admission {
  const { dice, memberId } = plan;
  const { begin, code, careCategory = null, entered = addDays(begin, dice.between(2, 6)) } = intake;
  const provider = chooseProvider(plan, code);
  addPerson(plan, intake, provider, entered);
  plan.run(entered, admit, { memberId, code, careCategory, begin, providerId: provider.id });
  screen(plan, code, { begin, entered, providerId: provider.id });
  if (dice.oneIn(4)) comment(plan, entered, dice.pick(COMMENTS));
  return { begin, entered, providerId: provider.id };
}

export function comment(plan: CasePlan, day: Day, text: string): void {
  plan.run(day, addComment, { memberId: plan.memberId, text });
}
