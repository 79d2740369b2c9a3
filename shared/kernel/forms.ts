import { type Day, dayInWords } from './calendar';
import { FormPurpose, type FormVersion, formTitle } from './form-versions';
import { refuse } from './refusal';
import type { Standards } from './standards';

export { FormPurpose };

/** A form as it stood on one day. A retired one keeps its last name. */
export type Form = { purpose: FormPurpose; title: string; name: string; retiredOn: Day | null };

/** Oldest first. Of two for one day, only the later counts. */
export function versionsOfForm(purpose: FormPurpose, standards: Standards): FormVersion[] {
  const own = standards.forms.filter((version) => version.purpose === purpose);
  const byDay = new Map(own.map((version) => [version.effective, version]));
  return [...byDay.values()].sort((a, b) => a.effective.localeCompare(b.effective));
}

/** CW-66. Before its first version, a form goes by its first name. */
export function formOn(purpose: FormPurpose, day: Day, standards: Standards): Form {
  const all = versionsOfForm(purpose, standards);
  const begun = all.filter(({ effective }) => effective <= day);
  const [title, last] = [formTitle(purpose), begun.at(-1)];
  const name = (begun.findLast((each) => each.name) ?? all.find((each) => each.name))?.name ?? title;
  return { purpose, title, name, retiredOn: last?.name === null ? last.effective : null };
}

/** For labels and comments, such as "DFA-6". */
export const formName = (purpose: FormPurpose, day: Day, standards: Standards): string =>
  formOn(purpose, day, standards).name;

/** CW-66: for a command that gives or sends a form anew. It keeps the name, so a reprint needs no look-up. */
export function formToIssue(purpose: FormPurpose, day: Day, standards: Standards): string {
  const { name, retiredOn } = formOn(purpose, day, standards);
  if (retiredOn) {
    const message = `Form ${name} was retired on ${dayInWords(retiredOn)}. It can be reprinted, and not newly issued.`;
    refuse({ rule: 'CW-66', message });
  }
  return name;
}
