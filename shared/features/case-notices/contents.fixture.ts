import type { Day } from '@shared/kernel/calendar';
import { textsOfBlock } from '@shared/letters/printed-text';
import { approveApplication, recordProofs } from '../applications';
import { TrialApplication } from '../applications/applications.fixture';
import { coveragesOf, untoldActions } from '../cases';
import { publishTo } from '../headquarters.fixture';
import type { Letter } from '../letters';
import { findRow, noticeRulesOf, saveRule, type TableName } from '../notice-rules';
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
    const items = personIds.flatMap((personId) => [
      { personId, item: 'pregnancy', status: 'received', proof: "Provider's statement" },
      { personId, item: 'disability', status: 'received', proof: "Disability reviewers' decision" },
    ]);
    this.must(recordProofs, { ownerId: this.id, program: 'la-medicaid', items });
    return this.do(approveApplication, {
      people: Object.entries(people).map(([personId, each]) =>
        this.considered(personId, typeof each === 'string' ? { group: each } : each),
      ),
      ...more,
    });
  }

  private considered(personId: string, choice) {
    const { groups } = this.ruledOut('category', personId);
    return {
      personId,
      groups: groups.filter(({ group }) => ![choice.group, choice.plus].includes(group)),
      ...choice,
    };
  }

  /** As headquarters would. */
  setRule(table: TableName, key: string[], changes: object): void {
    const { hasOwnWords: _, ...row } = findRow(noticeRulesOf(this.records), table, ...key);
    publishTo(this.office, saveRule, { table, row: { ...row, ...changes } });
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
