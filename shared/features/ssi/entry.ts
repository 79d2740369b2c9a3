import { addDays, Day, dayInWords, firstDayOf, formatDay, latest, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formToIssue } from '@shared/kernel/forms';
import { Amount } from '@shared/kernel/money';
import { officeKind } from '@shared/kernel/office';
import { type CoverageGroup, type Program, programsOf } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText, Remarks } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineCaseCommand, openedCase, personsOf, putAction, putCoverage } from '../cases';
import { groupRules } from '../changes';
import { defineMemberCommand, findMember, getMember, putComment } from '../members';
import { actionFor, codeInWords, SdxCode } from './codes';
import { hasOpenSsi, ssiCoverages } from './coverage';

/** What one of Social Security's lists says of one person. */
export const Listing = z.strictObject({
  listed: Day,
  code: SdxCode,
  /** MEDEFFDT */
  medicaidFrom: Month.nullable().default(null),
  amount: Amount.nullable().default(null),
  claimNumber: optionalText(20),
  /** CW-47: where the SSN is on more than one active case, their counties in the order listed. */
  counties: z.array(optionalText(40)).max(10).default([]),
});
export type Listing = z.infer<typeof Listing>;

const Need = z.enum(['query', 'continue', 'evaluate', 'duplicate']);
export type Need = z.infer<typeof Need>;

export const SdxEntry = Listing.extend({
  id: Id,
  /** The coverage that it opened. */
  openedId: Id.nullable(),
  /** What it leaves for the worker. */
  needs: z.array(Need),
  queried: Day.nullable(),
  done: Day.nullable(),
});
export type SdxEntry = z.infer<typeof SdxEntry>;

export const entryKind = defineKind({
  name: 'sdx-entry',
  format: 1,
  shelf: 'subject',
  schema: SdxEntry,
  describe: ({ listed, code }) => `Social Security's list of ${formatDay(listed)}, ${codeInWords(code)}`,
});

/** The oldest list first. */
export const entriesOf = (records: RecordReader): SdxEntry[] =>
  records.all(entryKind).toSorted((a, b) => a.listed.localeCompare(b.listed));

/** A later list that has the person in pay answers the question. Coverage that is closed or moved leaves nothing to evaluate. */
export function needsOf(entry: SdxEntry, records: RecordReader, day: Day): Need[] {
  if (entry.done) return [];
  const isInPay = entriesOf(records).some(
    ({ listed, code }) => listed > entry.listed && actionFor(code, listed) === 'open',
  );
  return entry.needs.filter(
    (need) => need === 'duplicate' || (!isInPay && (need === 'query' || hasOpenSsi(records, day))),
  );
}

export const isListed = ({ listed, code }: Listing, records: RecordReader): boolean =>
  records.all(entryKind).some((each) => each.listed === listed && each.code === code);

function ssiGroup(
  records: RecordReader,
  { officeId, today }: Context,
): { program: Program; group: CoverageGroup } {
  for (const program of programsOf(named(records, officeKind, officeId))) {
    const group = program.groups.find(({ id }) => groupRules(id, today).isForSsi);
    if (group) return { program, group };
  }
  return refuse({
    rule: 'CW-15',
    message:
      "No program of this office opens Medicaid from Social Security's list. A supervisor can choose its programs under Settings.",
  });
}

/** CW-15: the first day of the coverage to open. A list never brings back what was closed on or after its day. */
function findOpening(
  listing: Listing,
  birthDate: Day,
  records: RecordReader,
  { today }: Context,
): Day | undefined {
  const { code, listed, medicaidFrom } = listing;
  if (actionFor(code, listed) !== 'open' || entriesOf(records).some((each) => each.listed > listed))
    return undefined;
  const ends = ssiCoverages(records, today).map(({ end }) => end);
  if (ends.some((end) => (end ?? listed) >= listed)) return undefined;
  const field = 'medicaidFrom';
  const month =
    medicaidFrom ??
    refuse({ rule: 'CW-15', field, message: 'Enter the month from which Medicaid is due (MEDEFFDT).' });
  const died = findMember(records)?.deathDate;
  if (died)
    refuse({ rule: 'CW-15', message: `This member is on file as having died on ${dayInWords(died)}.` });
  refuseIf(month < birthDate.slice(0, 7), {
    rule: 'CW-15',
    field,
    message: 'This month is before the birth date.',
  });
  return latest(firstDayOf(month), birthDate, ...ends.flatMap((end) => (end ? addDays(end, 1) : [])));
}

/** CW-47 */
function needsFor({ code, listed, counties }: Listing, isOpen: boolean): Need[] {
  const byAction = {
    open: [],
    query: ['query'],
    'query-unless-open': isOpen ? [] : ['query'],
    continue: isOpen ? ['continue'] : [],
    evaluate: isOpen ? ['evaluate'] : [],
  } satisfies Record<string, Need[]>;
  return [...byAction[actionFor(code, listed)], ...(counties.length > 1 ? (['duplicate'] as const) : [])];
}

type Plan = { begin: Day | undefined; needs: Need[]; isNews: boolean };

/** It refuses, and writes nothing, so that a file can ask before it adds a member. Weekly lists repeat themselves. */
export function planFor(listing: Listing, birthDate: Day, records: RecordReader, context: Context): Plan {
  ssiGroup(records, context);
  refuseIf(listing.listed > context.today, {
    rule: INPUT_RULE,
    field: 'listed',
    message: 'This day cannot be in the future.',
  });
  const begin = findOpening(listing, birthDate, records, context);
  const last = entriesOf(records).findLast(({ listed }) => listed <= listing.listed);
  const isRepeat = last?.code === listing.code && isEqual(last.counties, listing.counties);
  return {
    begin,
    needs: needsFor(listing, hasOpenSsi(records, context.today)),
    isNews: !isListed(listing, records) && (begin !== undefined || !isRepeat),
  };
}

export function putEntry(listing: Listing, { begin, needs }: Plan, draft: Draft, context: Context): SdxEntry {
  const { newId, today } = context;
  openedCase(draft, context);
  const [id, head, { program, group }] = [
    newId(),
    personsOf(draft).find(({ relationship }) => relationship === 'self'),
    ssiGroup(draft, context),
  ];
  const opened =
    begin && head
      ? putCoverage(
          { id: newId(), personId: head.id, program: program.id, group: group.id, begin, sourceId: id },
          draft,
          context,
        )
      : null;
  if (opened) {
    const about = `SSI Medicaid opens on ${dayInWords(opened.begin)}.`;
    putAction(
      {
        program: program.id,
        what: 'approval',
        about,
        sourceId: id,
        catalogue: 'changes',
        coverageIds: [opened.id],
        headline: null,
        sentences: [{ key: 'ssi.text' }],
        basis: '42 CFR 435.120',
      },
      draft,
      context,
    );
    putComment(
      `${about} It rests on Social Security's list of ${dayInWords(listing.listed)}.`,
      draft,
      context,
      { linkedId: id, isAutomatic: true },
    );
  } else if (actionFor(listing.code, listing.listed) === 'open' && !hasOpenSsi(draft, today))
    draft.warn({
      rule: 'CW-15',
      message:
        'This opens nothing, since a closure or a later list stands against it. If SSI goes on, take the closure back.',
    });
  return draft.put(entryKind, {
    ...listing,
    id,
    openedId: opened?.id ?? null,
    needs,
    queried: null,
    done: null,
  });
}

/** For a printed list, or Social Security's answer to a query. */
export const recordListing = defineMemberCommand({
  name: 'ssi.recordListing',
  title: 'Payment status recorded',
  permission: 'cases.write',
  input: Listing.extend({ memberId: Id }),
  decide({ memberId: _, ...listing }, draft, context) {
    refuseIf(isListed(listing, draft), {
      rule: INPUT_RULE,
      field: 'code',
      message: 'This code is on file already for that day.',
    });
    return putEntry(listing, planFor(listing, getMember(draft).birthDate, draft, context), draft, context);
  },
});

export const ENTRY_OUTCOMES = {
  queried: 'The query has gone to Social Security',
  done: 'It is dealt with',
} as const;

export const workEntry = defineCaseCommand({
  name: 'ssi.workEntry',
  title: 'Payment status followed up',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    id: Id,
    outcome: z.enum(['queried', 'done'], 'Choose one.'),
    comment: Remarks,
  }),
  decide({ id, outcome, comment }, draft, context) {
    const { today, standards } = context;
    const entry = named(draft, entryKind, id);
    refuseIf(entry[outcome] !== null || entry.done !== null, {
      rule: INPUT_RULE,
      field: 'outcome',
      message: 'This is on file already.',
    });
    refuseIf(outcome === 'done' && !comment, {
      rule: 'CW-25',
      field: 'comment',
      message: 'Say what you found and did.',
    });
    if (outcome === 'queried')
      putComment(
        `Form ${formToIssue('ssa-query', today, standards)} went to Social Security about code ${entry.code}.`,
        draft,
        context,
        { linkedId: id, isAutomatic: true },
      );
    else if (needsOf(entry, draft, today).includes('continue'))
      draft.warn({
        rule: 'CW-44',
        message:
          "Social Security's notice has not been recorded, so nothing keeps this coverage from being closed early.",
      });
    putComment(comment, draft, context, { linkedId: id });
    return draft.put(entryKind, { ...entry, [outcome]: today });
  },
});
