import { type Day, dayInWords } from '@shared/kernel/calendar';
import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Language } from '@shared/letters/language';
import { textsOfBlock } from '@shared/letters/printed-text';
import { blanksIn } from '@shared/letters/wording';
import { type CaseAction, coverageKind, postponeAction } from '../cases';
import { closureKind, WAIVERS } from '../changes';
import { getMember } from '../members';
import { textsInForce } from '../wording';
import { coverageIdsOf, isAdverse } from './decisions';
import type { WrittenNotice } from './write';

/** AN-28, AN-29, CW-37: `day` is the one on which the notice is mailed. */
export function checkInTime(decisions: CaseAction[], records: RecordReader, day: Day): void {
  for (const { id: actionId, adverse } of decisions) {
    if (!adverse || day <= adverse.mailBy) continue;
    refuse({
      rule: 'CW-37',
      message: `A notice mailed after ${dayInWords(adverse.mailBy)} is too late for ${dayInWords(adverse.effective)}. The action must move.`,
      offer: {
        label: 'Move it',
        command: postponeAction.name,
        input: { memberId: getMember(records).id, actionId },
      },
    });
  }
}

/** Temporary coverage that a provider granted carries no right to advance notice or a hearing. */
function isPresumptive(decision: CaseAction, records: RecordReader): boolean {
  const coverages = coverageIdsOf(decision).flatMap((id) => records.find(coverageKind, id) ?? []);
  return coverages.length > 0 && coverages.every(({ group }) => getGroup(group).isPresumptive);
}

/** AN-28: what was recorded for each closure that has no wait. One with nothing recorded is refused. */
export function exceptionsOf(decisions: CaseAction[], records: RecordReader): string[] {
  const exceptions = decisions
    .filter(({ what, adverse }) => what === 'closure' && !adverse)
    .map((decision) => {
      const waiver = records.all(closureKind).find(({ actionId }) => actionId === decision.id)?.waiver;
      if (waiver) return WAIVERS[waiver];
      if (isPresumptive(decision, records)) return 'The coverage was presumptive';
      return refuse({
        rule: 'AN-28',
        message: `This closure gives no advance notice, and no exception is recorded for it: ${decision.about}`,
      });
    });
  return [...new Set(exceptions)];
}

/** Whether the words of its first reason are on the page, which a wrong entry in the tables could prevent. */
function givesReason(
  { sentences: [reason] }: CaseAction,
  template: string,
  { body }: WrittenNotice,
): boolean {
  const blanks = blanksIn(template).map((name) => reason?.blanks[name]);
  const isEmpty = blanks.length > 0 && blanks.every((each) => typeof each === 'string' && !each.trim());
  const typed = blanks.filter((each) => typeof each === 'string');
  const pieces = [...template.split(/\{[^}]*\}/), ...typed].flatMap((each) => each.trim() || []);
  const page = body.flatMap(textsOfBlock).join('\n');
  return !isEmpty && pieces.length > 0 && pieces.every((each) => page.includes(each));
}

/** AN-27 */
export function checkComplete(
  decisions: CaseAction[],
  written: WrittenNotice,
  { language, day }: { language: Language; day: Day },
  records: RecordReader,
): void {
  for (const decision of decisions.filter(isAdverse)) {
    const { catalogue, sentences, basis, about } = decision;
    const lacks = (isMissing: boolean, what: string): void =>
      refuseIf(isMissing, { rule: 'AN-27', message: `The notice does not give ${what}: ${about}` });
    const template = textsInForce(records, catalogue, day, language).get(sentences[0]?.key ?? '') ?? '';
    lacks(!givesReason(decision, template, written), 'the reason for this decision');
    lacks(basis.trim() === '', 'the rule that this decision rests on');
    lacks(
      written.appeal === 'none' && !isPresumptive(decision, records),
      'the right to appeal this decision',
    );
  }
}
