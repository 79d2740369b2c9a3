import { type Day, monthOf } from '@shared/kernel/calendar';
import { getProgram } from '@shared/kernel/packs';
import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { readPdf } from '../../../tests/support/pdf';
import { TrialCase } from '../cases/cases.fixture';
import { commentKind, eligibilityOf } from '../members';
import { applicationKind, applicationsFeature, approveApplication, recordProofs, takeApplication } from '.';

/** Ada's application, signed `today` with her identity shown, unless `terms` say otherwise. */
export class TrialApplication extends TrialCase {
  id = '';

  static of(program: string, today: Day, terms: object = {}, member: object = {}): TrialApplication {
    return new TrialApplication(today, member).apply(program, terms);
  }

  apply(program: string, terms: object = {}): this {
    const usual = { program, applied: this.office.today, identityProof: "Driver's license" };
    this.id = this.must(takeApplication, { ...usual, ...terms }).id;
    return this;
  }

  get application() {
    return this.records.get(applicationKind, this.id);
  }

  try(command, given: object = {}) {
    return this.run(command, { applicationId: this.id, ...given });
  }

  do(command, given: object = {}) {
    return this.must(command, { applicationId: this.id, ...given });
  }

  /** Sets items of the checklist, such as `{ income: 'requested' }`. They are Ada's, unless `more` names a person. */
  proofs(
    statuses: Record<string, string>,
    { personId = this.headId, ...more }: Record<string, unknown> = {},
  ) {
    const items = Object.entries(statuses).map(([item, status]) => ({ item, status, personId }));
    return this.run(recordProofs, { ownerId: this.id, program: this.application.program, items, ...more });
  }

  /** One person, with the same result in every group but for `others`. */
  ruledOut(result: string, personId = this.headId, others: Record<string, string | null> = {}) {
    const { groups } = getProgram(this.application.program);
    return {
      personId,
      groups: groups.map(({ id }) => ({ group: id, result: id in others ? others[id] : result })),
    };
  }

  approve(group: string, more: object = {}) {
    return this.try(approveApplication, { people: [{ personId: this.headId, group }], ...more });
  }

  /** Those that show today, each with its due date. */
  get tasks() {
    const { today } = this.office;
    return applicationsFeature
      .tasks(this.records, { month: monthOf(today), standards: Standards.shipped })
      .filter(({ from = today }) => from <= today)
      .map(({ group, due }) => [group, due]);
  }

  get comments() {
    return this.records.all(commentKind).map(({ text }) => text);
  }

  get eligibility() {
    return eligibilityOf(this.records).map(({ aidCategory, begin, end }) => [aidCategory, begin, end]);
  }

  /** Mails the notice that is due, and gives its PDF with what that says. */
  async printed() {
    const [letter] = this.mail();
    const { bytes } = await renderPdf(letter.copies[0]);
    const pages = await readPdf(bytes.slice());
    return { bytes, text: pages.map(({ text }) => text).join(' ') };
  }
}
