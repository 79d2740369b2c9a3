import { completeRedetermination, denyApplication } from '@shared/features/applications';
import { correctionLetter } from '@shared/features/assessments';
import { assess } from '@shared/features/assessments/assessments.fixture';
import { caseNotice } from '@shared/features/case-notices';
import { TrialNotices } from '@shared/features/case-notices/contents.fixture';
import { close } from '@shared/features/changes';
import { expenseDenial } from '@shared/features/expenses';
import { paying, report } from '@shared/features/expenses/expenses.fixture';
import { officeLetters } from '@shared/features/form-letters';
import type { LetterType } from '@shared/features/letters';
import { billingAuthorization } from '@shared/features/level-of-care';
import { memberMailing, providerMailing } from '@shared/features/mailings';
import { mailLetter, type RequestGiven } from '@shared/features/mailings/mailings.fixture';
import { dualEnrollmentLetter, enrollInPlan } from '@shared/features/managed-care';
import { TrialCase } from '@shared/features/office.fixture';
import { residentPacket } from '@shared/features/packets';
import { another } from '@shared/features/packets/packets.fixture';
import { noticeOfObligation, setPatientPay } from '@shared/features/patient-pay';
import { Casework } from '@shared/features/patient-pay/casework.fixture';
import { penaltyNotice } from '@shared/features/penalty';
import { gift, PenaltyCase } from '@shared/features/penalty/penalty.fixture';
import { decideMonth, spenddownNotice } from '@shared/features/spenddown';
import { EXAMPLE_11, inFacility } from '@shared/features/spenddown/spenddown.fixture';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { preparePackets } from '@shared/sample/packet-work';

export type Trial = { office: MemoryOffice; memberId: string };

/** Between `open` and `makeDue`, the test changes names, addresses, language and print size. */
export type Specimen<Opened extends Trial = Trial> = {
  name: string;
  type: LetterType;
  isForProvider?: boolean;
  open(): Opened;
  makeDue(trial: Opened): unknown;
};

const specimen = <Opened extends Trial>(given: Specimen<Opened>): Specimen => given;

function mailing({ office }: Trial, request: RequestGiven): Promise<unknown> {
  const letterId = office.newId();
  const texts = {
    en: {
      title: 'We Are Moving',
      template: 'Dear {name},\nOur office moves in May.\n# What to do\n- Call before you visit.',
    },
    es: { title: 'Nos mudamos', template: 'Hola, {name}:\nNuestra oficina se muda en mayo.' },
  };
  office.must(officeLetters.create, { letterId, name: 'Moving', folder: 'News', texts });
  return mailLetter(office, letterId, request);
}

const TODAY = '2026-04-23';

/** Her coverage has been told of. */
function covered(): TrialNotices {
  const trial = new TrialNotices(TODAY);
  trial.decide({ [trial.headId]: 'la-qmb' });
  trial.mail();
  return trial;
}

/** At least one for each type of letter, made by the commands that a worker uses. */
export const SPECIMENS: Specimen[] = [
  specimen({
    name: 'notice of obligation',
    type: noticeOfObligation,
    open: () => Casework.notified('2026-01-01', { ssa: 940 }).on('2026-08-20'),
    makeDue: (work) => work.change('2026-08-18', { ssa: 1140 }),
  }),
  specimen({
    name: 'expense denial',
    type: expenseDenial,
    open: () => paying(),
    makeDue: (work) => report(work, 180, { kind: 'bodywork', description: 'Example Spa, massage' }),
  }),
  specimen({
    name: 'spenddown',
    type: spenddownNotice,
    open: () => inFacility(),
    makeDue: (work) => work.must(decideMonth, EXAMPLE_11),
  }),
  specimen({
    name: 'penalty',
    type: penaltyNotice,
    open: () => new PenaltyCase(),
    makeDue: (work) => work.record([gift(60_000)]),
  }),
  specimen({
    name: 'billing authorization',
    type: billingAuthorization,
    isForProvider: true,
    open: () => new TrialCase(),
    makeDue: (trial) => trial.admit(),
  }),
  specimen({
    name: 'dual enrollment',
    type: dualEnrollmentLetter,
    isForProvider: true,
    open: () => new TrialCase(),
    makeDue(trial) {
      trial.admit({ code: '9', begin: '2016-01-10' });
      trial.must(enrollInPlan, { type: 'MCO', name: 'Sample Health Plan', begin: '2016-02-01' });
    },
  }),
  specimen({
    name: 'assessment correction',
    type: correctionLetter,
    isForProvider: true,
    open: () => new TrialCase(),
    makeDue: (trial) => assess(trial, { answers: { residence: null, bathing: '9' } }),
  }),
  specimen({
    name: 'month-end packet',
    type: residentPacket,
    isForProvider: true,
    open: () => new TrialCase('020', {}, '2016-04-01'),
    makeDue(trial) {
      trial.admit();
      trial.must(setPatientPay, {
        reason: 'IA',
        begin: '2016-03-10',
        budget: { setting: 'NF', ssa: 120_000 },
      });
      another(trial, 'Waiting', {}, { eligibility: null });
      preparePackets(trial.office, '2016-03');
    },
  }),
  specimen({
    name: 'mailing to a member',
    type: memberMailing,
    open: () => new TrialCase(),
    makeDue: (trial) => mailing(trial, {}),
  }),
  specimen({
    name: 'mailing to a provider',
    type: providerMailing,
    isForProvider: true,
    open: () => new TrialCase(),
    makeDue: (trial) => mailing(trial, { audience: 'providers' }),
  }),
  specimen({
    name: 'case approval',
    type: caseNotice,
    open() {
      const trial = new TrialNotices(TODAY);
      return Object.assign(trial, { partnerId: trial.partner('qualified-provider') });
    },
    makeDue: (trial) =>
      trial.decide(
        { [trial.headId]: 'la-pregnancy' },
        {},
        { forNotice: { qualifiedProviderId: trial.partnerId } },
      ),
  }),
  specimen({
    name: 'case denial',
    type: caseNotice,
    open: () => new TrialNotices(TODAY).apply('la-medicaid'),
    makeDue: (trial) => trial.do(denyApplication, { people: [trial.ruledOut('residence')] }),
  }),
  specimen({
    name: 'case request',
    type: caseNotice,
    open: () => new TrialNotices(TODAY).apply('la-medicaid'),
    makeDue: (trial) => trial.proofs({ income: 'requested' }, { due: '2026-05-08' }),
  }),
  specimen({
    name: 'case closure',
    type: caseNotice,
    open: covered,
    makeDue: (trial) => trial.must(close, { program: 'la-medicaid', reason: 'request' }),
  }),
  specimen({
    name: 'case renewal',
    type: caseNotice,
    open: () => covered().on('2027-03-22'),
    makeDue: (trial) => trial.must(completeRedetermination, { program: 'la-medicaid' }),
  }),
];
