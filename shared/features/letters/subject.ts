import { type Digest, defineDigest } from '@shared/kernel/digest';
import type { Task } from '@shared/kernel/task';
import { letterTasks } from './flags';
import type { Heading, LetterType } from './letter-type';

/** What the queue and Today know of a subject that has letters, and no member's card or tasks. */
export function otherSubjectDigest(types: readonly LetterType[]): Digest<Heading & { tasks: Task[] }> {
  const tasksOf = letterTasks(types);
  return defineDigest({
    name: 'letter-subject',
    compute(records, outlook) {
      const [heading] = types.flatMap(({ subject }) => subject?.(records) ?? []);
      return heading && { ...heading, tasks: tasksOf(records, outlook) };
    },
  });
}
