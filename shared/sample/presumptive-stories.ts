import { approveApplication, headOf, takeApplication } from '@shared/features/applications';
import { savePartner } from '@shared/features/qualified-providers';
import { addApplicant } from './applicant';
import type { Story } from './case-plan';
import { firstNameOf } from './people';

/** A clinic found her presumptively eligible. She has yet to return the regular application. */
export const presumptivelyEligible: Story = (plan) => {
  const [{ memberId, dice }, applied] = [plan, plan.daysAgo(5, 9)];
  addApplicant(plan, applied, 24, { sex: 'F', firstName: firstNameOf('F', dice) });
  plan.at(applied, (office) => {
    const { id: partnerId } = office.must(savePartner, {
      id: office.newId(),
      type: 'qualified-provider',
      region: '2',
      name: "Sample Women's Clinic",
      address: { line1: '200 Placeholder Avenue', city: 'Sampleton', state: 'LA', zip: '70800' },
      phone: '2255550142',
    });
    const terms = { applied, partnerId, hasPregnancyApplication: false };
    const { id } = office.must(takeApplication, {
      ...terms,
      memberId,
      program: 'la-medicaid',
      source: 'presumptive',
    });
    const people = [{ personId: headOf(office.recordsOf(memberId)), group: 'la-presumptive' }];
    office.must(approveApplication, { memberId, applicationId: id, people });
  });
};
