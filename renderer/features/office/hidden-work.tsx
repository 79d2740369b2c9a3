import { modulesOnFile } from '@shared/features';
import { memberCard } from '@shared/features/members';
import { hiddenFrom } from '@shared/features/office';
import { digestOf } from '@shared/kernel/digest';
import { officeKind } from '@shared/kernel/office';
import { type Chooser, MODULE_LABELS, Module, uses } from '@shared/kernel/packs';
import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import { listInWords, plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { defineGathering } from '../../components/gathering';
import { type AgendaRow, type MemberProps, memberPath } from '../../components/screens';
import { useOffice, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import type { Snapshot, Store } from '../../store';

const inWords = (modules: Module[]): string => listInWords(modules.map((each) => MODULE_LABELS[each]));

const explain = (hidden: Module[]): string =>
  `Records of ${inWords(hidden)} are on file, and no program of this office shows them. A supervisor can choose one under Settings, Office.`;

/** For a member who came from another office, or whose program was dropped. */
export function HiddenWorkAlert({ memberId }: MemberProps): ReactElement | null {
  const summary = useSnapshot().summaries.get(memberId);
  const hidden = hiddenFrom(useOffice(), summary && digestOf(summary, modulesOnFile));
  return hidden.length > 0 ? <Callout tone="caution">{explain(hidden)}</Callout> : null;
}

const membersWithHiddenWork = defineGathering({
  restsOn: ['reference'],
  picker({ reference }) {
    const [office] = reference.all(officeKind);
    const unused = office ? hiddenFrom(office, Module.options) : [];
    return (summary) => {
      const hidden = (digestOf(summary, modulesOnFile) ?? []).filter((each) => unused.includes(each));
      return hidden.length > 0 ? [{ summary, hidden }] : [];
    };
  },
});

/** One row however many members it concerns, since one setting mends them all. */
export function hiddenWorkRows(snapshot: Snapshot, store: Store): AgendaRow[] {
  const members = membersWithHiddenWork(snapshot, store);
  const [first] = members;
  if (!first) return [];
  const only = members.length === 1 ? digestOf(first.summary, memberCard) : undefined;
  return [
    {
      id: 'hidden-work',
      group: 'Records out of sight',
      name: only?.name ?? plural(members.length, 'member'),
      to: only ? memberPath(first.summary.subject) : '/settings/office',
      text: explain([...new Set(members.flatMap(({ hidden }) => hidden))]),
      due: null,
    },
  ];
}

/** How many members' records a change of programs would put out of sight. */
export function warningsOfHiding(was: Chooser, next: Chooser, { summaries }: Snapshot): Finding[] {
  return hiddenFrom(next, Module.options)
    .filter((module) => uses(was, module))
    .flatMap((module) => {
      const { length } = [...summaries.values()].filter((each) =>
        digestOf(each, modulesOnFile)?.includes(module),
      );
      const message = `${plural(length, 'member has', 'members have')} records of ${inWords([module])}, which would be out of sight.`;
      return length > 0 ? { rule: INPUT_RULE, field: 'programs', message } : [];
    });
}
