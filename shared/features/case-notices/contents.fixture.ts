import type { Day } from '@shared/kernel/calendar';
import { textsOfBlock } from '@shared/letters/printed-text';
import { approveApplication } from '../applications';
import { TrialApplication } from '../applications/applications.fixture';
import { coveragesOf, untoldActions } from '../cases';
import type { Letter } from '../letters';
import { ADDRESS } from '../office.fixture';
import { savePartner } from '../qualified-providers';
import { planNotices } from './plan';

/** Ada Example's case in Louisiana. She is forty, and has no Medicare. */
export class TrialNotices extends TrialApplication {
  constructor(today: Day, member: object = {}) {
    super(today, { birthDate: '1986-01-15', medicareNumber: null, ...member });
  }

  child(name: string, birthDate = '2018-02-03'): string {
    return this.add(name, 'child', birthDate).id;
  }

  partner(type: string): string {
    const region = type === 'qualified-provider' ? '1' : null;
    const partner = {
      id: crypto.randomUUID(),
      type,
      region,
      name: 'Sample Bayou Clinic',
      phone: '2255550102',
    };
    return this.office.must(savePartner, { ...partner, address: ADDRESS }).id;
  }

  /** Takes an application and approves it. `people` gives each person's group, or more for the approval. */
  decide(people: Record<string, string | object>, terms: object = {}, more: object = {}) {
    const personIds = Object.keys(people);
    this.apply('la-medicaid', { personIds, ...terms });
    for (const personId of personIds)
      this.proofs({ pregnancy: 'not-needed', disability: 'not-needed' }, { personId });
    return this.do(approveApplication, {
      people: Object.entries(people).map(([personId, each]) => ({
        personId,
        ...(typeof each === 'string' ? { group: each } : each),
      })),
      ...more,
    });
  }

  get coverages() {
    return coveragesOf(this.records);
  }

  get plan() {
    return planNotices(untoldActions(this.records), this.records);
  }

  /** Mails what is due. */
  notices() {
    return this.mail().map(read);
  }
}

function read(letter: Letter) {
  const { noticeType, actions } = letter.makeup;
  const codes = actions.map(({ code }) => code);
  return {
    letter,
    type: noticeType.code,
    codes: codes.filter((code) => !code.startsWith('F')).join(' '),
    flyers: codes.filter((code) => code.startsWith('F')).join(' '),
    of: (code: string) => actions.filter((each) => each.code === code),
    text: letter.copies[0].blocks.flatMap(textsOfBlock).join('\n'),
  };
}
