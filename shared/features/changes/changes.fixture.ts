import { type Day, monthOf } from '@shared/kernel/calendar';
import { getGroup, PROGRAMS } from '@shared/kernel/packs';
import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { madeUpMemberNumber } from '@shared/sample';
import { readPdf } from '../../../tests/support/pdf';
import { coveragesOf, personName } from '../cases';
import { TrialCase } from '../cases/cases.fixture';
import { addMember } from '../members';
import { particulars } from '../office.fixture';
import { close, reportChange } from '.';
import { changeTasks } from './tasks';

const EVERY_GROUP = PROGRAMS.flatMap(({ groups }) => groups.map(({ id }) => id));

/** Ada, born in 1970, with these groups since the start of last year. */
export class ChangingCase extends TrialCase {
  readonly coverageIds: string[];
  taskSource = changeTasks;

  constructor(today: Day, groups: string[], member: object = {}) {
    super(today, { birthDate: '1970-05-04', ...member });
    this.coverageIds = groups.map((group) => this.cover(group, `${Number(today.slice(0, 4)) - 1}-01-01`).id);
  }

  facts(type: string, more: object = {}) {
    return { type, occurred: this.office.today, learned: this.office.today, ...more };
  }

  report(type: string, more: object = {}) {
    return this.must(reportChange, this.facts(type, more));
  }

  /** With every other group tested. */
  closing(more: object = {}) {
    const tested = [...new Set(coveragesOf(this.records).map(({ personId }) => personId))].map(
      (personId) => ({ personId, groups: EVERY_GROUP }),
    );
    return { program: 'wv-medicaid', reason: 'income', tested, ...more };
  }

  close(more: object = {}) {
    return this.must(close, this.closing(more));
  }

  /** A member who is not in the household yet. */
  stranger(firstName: string, birthDate: Day, relationship = 'child') {
    const member = {
      ...particulars(this.office),
      number: madeUpMemberNumber(9, 2),
      firstName,
      birthDate,
      ssn: null,
      eligibility: null,
    };
    this.office.must(addMember, member);
    return {
      memberId: member.memberId,
      name: `${firstName} Example`,
      birthDate,
      relationship,
      begin: birthDate,
    };
  }

  get spans() {
    return coveragesOf(this.records).map(
      ({ personId, group, begin, end }) =>
        `${personName(this.records, personId).split(' ')[0]} ${getGroup(group).id} ${begin} ${end}`,
    );
  }

  /** Those that Today shows now. */
  tasks(...rules: string[]) {
    const { today } = this.office;
    const all = this.taskSource(this.records, { month: monthOf(today), standards: Standards.shipped });
    return all.filter(({ rule, from }) => rules.includes(rule) && (from ?? today) <= today);
  }

  /** Mails what is due, and reads it back from the PDF. */
  async read() {
    const pdf = (await renderPdf(this.mail()[0].copies[0])).bytes;
    return (await readPdf(pdf))
      .map(({ text }) => text)
      .join(' ')
      .replace(/\s+/g, ' ');
  }
}
