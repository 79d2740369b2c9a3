import { Address, NAME_LIMIT } from '@shared/kernel/address';
import { Day, formatDay, Month } from '@shared/kernel/calendar';
import { Clock } from '@shared/kernel/deadlines';
import { GroupId, getProgram, ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';

export const keysOf = <Key extends string>(labels: Record<Key, unknown>): Key[] =>
  Object.keys(labels) as Key[];

export const APPLICATION_SOURCES = {
  'in-person': 'A signed form',
  reopening: 'Reopened without a new form',
  'lump-sum': 'Request to recompute a lump sum',
  sdx: "Social Security's list of SSI recipients",
  'ssi-denial': 'SSI/SSP Excess Inc Denial',
  'other-application': 'An application for another program',
  presumptive: "A qualified provider's presumptive finding",
  'cash-refused': 'A refused application for cash aid (FITAP)',
  'early-steps': 'An Early Steps center',
} as const;
export type ApplicationSource = keyof typeof APPLICATION_SOURCES;

export const APPLICATION_STATUSES = {
  draft: 'Not signed yet',
  pending: 'Pending',
  approved: 'Approved',
  denied: 'Denied',
  withdrawn: 'Withdrawn',
  void: 'Entered by mistake',
} as const;

/** CW-11: that the agency is late is not among them. */
export const DENIAL_REASONS = {
  income: 'Income over the limit',
  resources: 'Resources over the limit',
  category: 'Not in the category',
  disability: 'Not found disabled',
  care: 'Does not need that care',
  medicare: 'No Medicare Part A',
  residence: 'Not a resident',
  citizenship: 'Citizenship or immigration status',
  proof: 'Proof not provided',
  interview: 'No interview',
  spenddown: 'Spenddown not met',
  other: 'Another reason',
} as const;
export const DenialReason = z.enum(keysOf(DENIAL_REASONS), 'Choose a reason.');
export type DenialReason = z.infer<typeof DenialReason>;

/** CW-10 */
export const GroupResult = z.strictObject({
  personId: Id,
  group: GroupId,
  result: z.enum(['eligible', ...DenialReason.options]),
});
export type GroupResult = z.infer<typeof GroupResult>;

/** CW-14 */
export const JudgedMonth = z.strictObject({ month: Month, result: z.enum(['covered', 'unmet', 'no-bills']) });
export type JudgedMonth = z.infer<typeof JudgedMonth>;

/** CW-8 */
export const ATTENDANCE = {
  seen: 'Interviewed, and signed',
  hospitalized: 'Excused: in hospital',
  incarcerated: 'Excused: incarcerated',
  working: 'Excused: works during office hours',
  'not-parent': 'Not a parent of the children',
  represented: 'Could not attend, and sent a representative',
} as const;
const Attendance = z.enum(keysOf(ATTENDANCE), 'Say whether this person was interviewed.');

export const Interview = z.strictObject({
  day: Day,
  attendance: z.array(z.strictObject({ personId: Id, how: Attendance })).max(10),
  /** The legal committee or the representative, who was interviewed and signed. */
  committee: optionalText(NAME_LIMIT),
  representative: optionalText(NAME_LIMIT),
  topics: z.array(z.string().max(40)).max(40).default([]),
});
export type Interview = z.infer<typeof Interview>;

/** CW-24: the medical review team's eight dates, in their order. */
export const MEDICAL_STEPS = {
  requested: 'Medical reports requested',
  chased: 'Medical reports chased',
  received: 'Medical reports received',
  moreRequested: 'Further reports requested',
  moreChased: 'Further reports chased',
  moreReceived: 'Further reports received',
  referred: 'Referred to the review team',
  decided: 'Team decision received',
} as const;
export type MedicalStep = keyof typeof MEDICAL_STEPS;

const step = Day.nullable().default(null);
export const MedicalReview = z.strictObject({
  requested: step,
  chased: step,
  received: step,
  moreRequested: step,
  moreChased: step,
  moreReceived: step,
  referred: step,
  decided: step,
  finding: z.enum(['disabled', 'not-disabled'], 'Choose one.').nullable().default(null),
});
export type MedicalReview = z.infer<typeof MedicalReview>;

/** CW-11 */
export const DELAY_REASONS = {
  'third-party': 'Waiting for a third party',
  client: 'Waiting for the client',
  agency: 'Held up by the agency',
} as const;
export const DelayReason = z.enum(keysOf(DELAY_REASONS), 'Choose why it is still pending.');
export type DelayReason = z.infer<typeof DelayReason>;

export const Review = z.strictObject({ day: Day, reason: DelayReason });
export type Review = z.infer<typeof Review>;

/** AN-10, AN-14, AN-25: what the worker says at an approval, for its notice alone. */
export const ForNotice = z.strictObject({
  hasUnpaidBills: z.boolean().default(false),
  isExParte: z.boolean().default(false),
  /** For coverage of a pregnancy. */
  qualifiedProviderId: Id.nullable().default(null),
  reissuedFor: z.array(Id).max(30).default([]),
  outsidePrimaryCare: z.array(Id).max(30).default([]),
  forwardedToId: Id.nullable().default(null),
});
export type ForNotice = z.infer<typeof ForNotice>;

export const Application = z.strictObject({
  id: Id,
  program: ProgramId,
  source: z.enum(keysOf(APPLICATION_SOURCES)),
  /** The record that gave rise to it, such as a referral. */
  sourceId: Id.nullable().default(null),
  status: z.enum(keysOf(APPLICATION_STATUSES)),
  /** CW-5: as they stood when it was made. */
  name: z.string(),
  address: Address,
  /** Those who ask for benefits. */
  personIds: z.array(Id).min(1),
  /** The day on which it was entered. */
  entered: Day,
  /** CW-5: the application date, which a draft lacks. */
  applied: Day.nullable(),
  /** AN-26: who took it. */
  workerId: Id.nullable().default(null),
  /** AN-46: the qualified provider or the Early Steps center that sent it. */
  partnerId: Id.nullable().default(null),
  /** AN-46: null unless it is presumptive. */
  hasPregnancyApplication: z.boolean().nullable().default(null),
  /** CW-6 */
  isOnStandInForm: z.boolean().default(false),
  signerIds: z.array(Id).default([]),
  /** A signer from outside the household. */
  otherSigner: optionalText(NAME_LIMIT),
  restsOnDisability: z.boolean().default(false),
  /** CW-14: how many earlier months were asked for. */
  retroactiveMonths: z.int().min(0).default(0),
  /** The limits on the decision, the earliest first. */
  limits: z.array(Clock).default([]),
  /** CW-11, in date order. */
  reviews: z.array(Review).default([]),
  nextReview: Clock.nullable().default(null),
  interview: Interview.nullable().default(null),
  medicalReview: MedicalReview.nullable().default(null),
  decided: Day.nullable().default(null),
  /** Why it was denied or withdrawn, for the worker. */
  reason: z.string().default(''),
  results: z.array(GroupResult).default([]),
  months: z.array(JudgedMonth).default([]),
  budgetId: Id.nullable().default(null),
  forNotice: ForNotice.nullable().default(null),
});
export type Application = z.infer<typeof Application>;

export type DatedApplication = Application & { applied: Day };

export const isPresumptive = ({ source }: Pick<Application, 'source'>): boolean => source === 'presumptive';

export const applicationTitle = ({ program, source, applied }: Application): string =>
  `${isPresumptive({ source }) ? 'Presumptive application' : 'Application'} for ${getProgram(program).label}${applied ? `, ${formatDay(applied)}` : ''}`;

export const applicationKind = defineKind({
  name: 'application',
  format: 1,
  shelf: 'subject',
  schema: Application,
  describe: applicationTitle,
});

/** The oldest first. */
export const applicationsOf = (records: RecordReader): Application[] =>
  records.all(applicationKind).filter(({ status }) => status !== 'void');

/** For a command about one application. */
export const AboutApplication = z.strictObject({ memberId: Id, applicationId: Id });

export function checkNotAhead(day: Day | null, today: Day, field: string): void {
  refuseIf(day !== null && day > today, {
    rule: INPUT_RULE,
    field,
    message: 'This cannot be in the future.',
  });
}

export const isPending = (application: Application): application is DatedApplication =>
  application.status === 'pending';

export const isUndecided = ({ status }: Application): boolean => status === 'draft' || status === 'pending';

export const pendingApplications = (records: RecordReader): DatedApplication[] =>
  applicationsOf(records).filter(isPending);

const refuseAsItStands = ({ status }: Application): never =>
  refuse(
    status === 'draft'
      ? { rule: 'CW-5', message: 'This application is not complete until it is signed.' }
      : {
          rule: INPUT_RULE,
          message: `This application is no longer pending: ${APPLICATION_STATUSES[status].toLowerCase()}.`,
        },
  );

/** The application that an input names, which is refused unless it is signed and awaits its decision. */
export function pendingApplication(records: RecordReader, id: string): DatedApplication {
  const application = named(records, applicationKind, id);
  return isPending(application) ? application : refuseAsItStands(application);
}

export function undecidedApplication(records: RecordReader, id: string): Application {
  const application = named(records, applicationKind, id);
  return isUndecided(application) ? application : refuseAsItStands(application);
}
