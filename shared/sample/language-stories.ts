// New residents whose first notice, in Spanish or in large print, has yet to be printed.
import { getMember, Particulars, updateMember } from '@shared/features/members';
import type { Story } from './case-plan';
import { placeInFacility } from './casework';

function newResident(needs: Partial<Pick<Particulars, 'language' | 'needsLargePrint'>>): Story {
  return (plan) => {
    const { memberId, today } = plan;
    plan.leavesLettersDue = true;
    placeInFacility(plan, { begin: plan.daysAgo(2, 9), entered: today, hasRepresentative: false });
    plan.at(today, (office) => {
      const { id, deathDate, mergedInto, ...particulars } = getMember(office.recordsOf(memberId));
      const fields = Particulars.keyof().options.filter((field) => field in needs);
      office.must(updateMember, { ...particulars, ...needs, memberId, fields });
    });
  };
}

export const readsSpanish = newResident({ language: 'Spanish' });

export const readsLargePrint = newResident({ needsLargePrint: true });
