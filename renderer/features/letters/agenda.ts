import { otherSubject } from '@shared/features';
import { digestOf } from '@shared/kernel/digest';
import { defineGathering } from '../../components/gathering';
import type { AgendaRow } from '../../components/screens';

/** Superseded and twin letters that are not about a member, and so are among no member's tasks. */
export const otherSubjectsAgenda = defineGathering<AgendaRow>({
  picker: () => (summary) => {
    const found = digestOf(summary, otherSubject);
    if (!found) return [];
    const { name, path: to, tasks } = found;
    return tasks.map(({ group, text, due }) => ({ id: summary.subject + text, group, name, to, text, due }));
  },
});
