import { applyChanges } from '@shared/kernel/changes';
import { type Command, decide, type Occasion, type Outcome, subjectOf } from '@shared/kernel/command';
import { workerKind } from '@shared/kernel/office';
import { withValue } from '@shared/kernel/paths';
import { holds } from '@shared/kernel/property.fixture';
import { Records } from '@shared/kernel/records';
import type { Finding } from '@shared/kernel/refusal';
import { Role } from '@shared/kernel/roles';
import { latestEdition, Standards } from '@shared/kernel/standards';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalog } from '.';
import { inputsFor, pathsIn } from './inputs.fixture';
import { approveCare } from './level-of-care';
import { addEligibility, undoDeath } from './members';
import { TrialCase } from './office.fixture';
import { recordDeath, setPatientPay } from './patient-pay';

/** A member with care, patient pay and a letter, so that every command finds something to work on. */
const trial = new TrialCase();
const { office } = trial;
const letter = trial.issue(trial.admit({ code: '2', begin: '2016-01-01' }));
trial.admit({ begin: '2016-03-01' });
trial.must(setPatientPay, { reason: 'IA', begin: '2016-01-01', budget: { setting: 'NF', ssa: 120_000 } });
const unused = office.newId();
const occasion: Occasion = {
  id: office.newId(),
  workerId: office.workerId,
  officeId: office.officeId,
  day: office.today,
  edition: latestEdition(trial.records),
};

function idsFor(field: string): string[] {
  const likely: Record<string, string[]> = {
    memberId: [trial.memberId],
    subject: [trial.memberId],
    officeId: [office.officeId],
    workerId: [office.workerId],
    providerId: [trial.manor, trial.haven],
    letterId: [letter.id],
    key: [...trial.queue.map(({ key }) => key), 'title', 'gross', 'help'],
  };
  const any = [...new Set(office.log.flatMap(({ changes }) => changes.map(({ id }) => id))), unused];
  const usual = likely[field];
  return usual ? [...usual, ...usual, ...usual, unused] : any;
}

function recordsFor(command: Command, given: unknown): Records {
  const found = subjectOf(command, given);
  return office.recordsOf(found.ok ? found.subject : '');
}

const run = (command: Command, given: unknown): Outcome =>
  command.isStatewide
    ? runAs({ role: 'headquarters', active: true }, command, given)
    : decide(command, given, recordsFor(command, given), occasion);

function runAs(worker: { role: Role; active: boolean }, command: Command, given: unknown): Outcome {
  const records = recordsFor(command, given);
  const stored = records.findStored(office.workerId);
  const data = { ...records.get(workerKind, office.workerId), ...worker };
  return decide(command, given, records.with(stored ? [{ ...stored, data }] : []), occasion);
}

function expectPlain(findings: Finding[]): void {
  for (const { message } of findings) {
    expect(message).toMatch(/^[^a-z].*[.?]$/s);
    if (message.endsWith('there is no such field.')) continue;
    expect(message).not.toMatch(/Invalid|expected|Too (big|small)|Unrecognized|undefined|null|NaN|\[object/);
  }
}

const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Stated apart from the roles' own table, so that a slip in either shows. */
function lowestRoleFor({ name, permission, isStatewide }: Command): Role {
  if (
    [
      'members.view',
      'access.recordKeyEvent',
      'conflicts.withdraw',
      'reports.recordOutput',
      'letters.keepFiles',
      'letters.beginOutput',
      'letters.recordOutput',
      'letters.spoilOutput',
    ].includes(name)
  )
    return 'read-only';
  if (isStatewide) return 'headquarters';
  if (
    /^(office\.|standards\.|massChange\.|ownership\.|import\.|caseload\.|care\.approve$|members\.undoDeath$)/.test(
      name,
    )
  )
    return 'supervisor';
  if (/^members\.(absorbDuplicate|retireDuplicate|undoMerge|transfer|reassign)$/.test(name))
    return 'supervisor';
  if (/^transfer\.(send|accept|follow|return)$/.test(name)) return 'supervisor';
  if (name === 'letters.recreate') return 'supervisor';
  if (name === 'applications.advanceRedetermination') return 'supervisor';
  if (/^billSpenddown\.(repay|voidRepayment)$/.test(name)) return 'supervisor';
  if (name.startsWith('formLetters.')) return 'supervisor';
  if (/^assessments\.(delete|restore)$/.test(name)) return 'supervisor';
  return permission === 'patientPay.adjustPast' ? 'headquarters' : 'worker';
}

describe.each([...catalog.commands.values()])('$name', (command) => {
  const wellFormed = inputsFor(command.input, idsFor).filter(
    (given) => command.input.safeParse(given).success,
  );

  it('LOC-1 is open to the roles that need it, and to no inactive worker', () => {
    const [given] = fc.sample(wellFormed, { seed: 1, numRuns: 1 });
    const isBarred = (role: Role, active: boolean): boolean => {
      const outcome = runAs({ role, active }, command, given);
      return !outcome.ok && outcome.refusals[0]?.rule === 'PERMISSION';
    };
    const below = Role.options.slice(0, Role.options.indexOf(lowestRoleFor(command)));
    expect(Role.options.filter((role) => isBarred(role, true))).toEqual(below);
    expect(Role.options.filter((role) => isBarred(role, false))).toEqual(Role.options);
  });

  it('decides alike when its logged input is replayed, and leaves records that can be read', () => {
    holds(
      fc.property(wellFormed, (given) => {
        const outcome = run(command, given);
        const logged = asJson(command.input.parse(given));
        expect(command.input.parse(logged)).toEqual(logged);
        if (!outcome.ok) return expectPlain(outcome.refusals);
        expectPlain(outcome.warnings);
        expect(run(command, logged)).toMatchObject({ changes: asJson(outcome.changes) });
        for (const record of applyChanges(recordsFor(command, given), outcome.changes)) {
          expect(record).toEqual(outcome.after.findStored(record.id));
          expect(catalog.kinds.get(record.kind)?.describe(record.data, outcome.after)).toMatch(/\w/);
        }
        const outlook = { month: '2016-03', standards: Standards.shipped };
        for (const digest of catalog.digests)
          expect(() => digest.compute(outcome.after, outlook)).not.toThrow();
      }),
      60,
    );
  });

  it('answers a wrong value in any field with plain sentences', () => {
    const junk = fc.oneof(fc.constantFrom(undefined, null, -1, 0.5, 1e20, 'x'.repeat(5000)), fc.jsonValue());
    holds(
      fc.property(wellFormed, fc.nat(), junk, (given, place, value) => {
        const paths = pathsIn(given);
        const outcome = run(command, withValue(given, paths[place % paths.length] ?? [], value));
        expectPlain(outcome.ok ? outcome.warnings : outcome.refusals);
      }),
      100,
    );
  });
});

it("replays an office's log, from its setting up, to the same changes", () => {
  const story = new TrialCase('012');
  const care = story.admit();
  story.must(addEligibility, { aidCategory: '020', begin: '2016-03-01' });
  story.must(approveCare, { id: care.id });
  story.mail(story.issue(care));
  story.must(recordDeath, { date: '2016-03-12' });
  story.must(undoDeath, { comment: 'Wrong person.' });

  let records = Records.none;
  for (const { name, input, changes, ...when } of story.office.log) {
    const command = catalog.commands.get(name);
    const outcome = command && decide(command, asJson(input), records, when);
    expect(outcome?.ok && outcome.changes, name).toEqual(changes);
    records = records.with(applyChanges(records, changes));
  }
});
