import { dayInWords, formatMonth } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formVersionKind, packOfForm } from '@shared/kernel/form-versions';
import { formOn } from '@shared/kernel/forms';
import { PACKS } from '@shared/kernel/packs';
import { overlaps } from '@shared/kernel/period';
import { attempt, type Finding, Refused, refuseIf } from '@shared/kernel/refusal';
import { packOfStandard, seriesLabel } from '@shared/kernel/standard-names';
import { latestEdition } from '@shared/kernel/standards';
import { checkPublished, officialRow, putStatewideRow, STATEWIDE_STANDARDS } from '../office';
import { pagesAsOf, placesOf } from './as-of';
import { citationOf, Transmittal, transmittalKind, transmittalsOf } from './transmittal';

const END_OF_TIME = '9999-12-31';

function checkHeading(
  { number, issued, ...parts }: Transmittal,
  earlier: Transmittal[],
  draft: Draft,
  { today }: Context,
): void {
  const { deletes, inserts, figures, forms } = parts;
  refuseIf(
    earlier.some((each) => each.number === number),
    {
      rule: 'CW-65',
      field: 'number',
      message: `Change ${number} is published, and is never edited. Correct it with a new one.`,
    },
  );
  refuseIf(issued > today, {
    rule: 'CW-64',
    field: 'issued',
    message: "The day of issue cannot be in the future. The pages' own dates say when they take effect.",
  });
  refuseIf(deletes.length + inserts.length + figures.length + forms.length === 0, {
    rule: 'CW-64',
    message: 'Add the pages, rules or forms that this changes.',
  });
  const last = earlier.at(-1)?.number;
  if (last && number !== last + 1)
    draft.warn({
      rule: 'CW-64',
      field: 'number',
      message: `The last change on file is ${last}, so ${number} is not the next.`,
    });
}

/** The pages are held against the manual as it will stand, with what is yet to take effect. */
function checkPages(transmittal: Transmittal, earlier: Transmittal[], draft: Draft): void {
  const onFile = new Map(
    pagesAsOf(earlier, END_OF_TIME).map(({ chapter, page, dated }) => [`${chapter} ${page}`, dated]),
  );
  for (const list of ['deletes', 'inserts'] as const) {
    const seen = new Set<string>();
    for (const [index, row] of transmittal[list].entries()) {
      const at = { rule: 'CW-64', field: `${list}.${index}.pages` };
      let doubt: string | undefined;
      for (const { place, page, chapter } of placesOf(row)) {
        const [which, dated] = [`Page ${page} of chapter ${chapter}`, onFile.get(place)];
        refuseIf(seen.has(place), { ...at, message: `${which} is in an earlier row too.` });
        seen.add(place);
        onFile.delete(place);
        if (dated && (list === 'inserts' || dated !== row.dated))
          doubt ??= `${which} is on file dated ${formatMonth(dated)}, and no row deletes it under that date.`;
      }
      if (doubt) draft.warn({ ...at, message: doubt });
    }
  }
}

function putFigures(transmittal: Transmittal, draft: Draft, context: Context): void {
  const { figures, pack } = transmittal;
  for (const [index, figure] of figures.entries()) {
    const inRow = (finding: Finding): Finding => ({
      ...finding,
      field: `figures.${index}.${finding.field ?? 'name'}`,
    });
    const own = packOfStandard(figure.name);
    refuseIf(
      own !== null && own !== pack,
      inRow({ rule: 'CW-65', message: `This is no standard of ${PACKS[pack].label}.` }),
    );
    const rivals = figures
      .slice(0, index)
      .filter(({ name, key }) => name === figure.name && key === figure.key);
    refuseIf(
      rivals.some((each) => overlaps(each, figure)),
      inRow({
        rule: 'CW-65',
        field: 'begin',
        message: 'These days overlap those of an earlier row for the same standard.',
      }),
    );
    const row = officialRow(figure, citationOf(transmittal));
    const warn = (doubt?: Finding): void =>
      draft.warn(doubt && inRow({ ...doubt, message: `${seriesLabel(figure)}: ${doubt.message}` }));
    const checked = attempt(() => ({ done: checkPublished(row, { warn }, context) }));
    if (!checked.ok) throw new Refused(checked.refusals.map(inRow));
    putStatewideRow(row, draft, context);
  }
}

function putForms({ forms, pack }: Transmittal, draft: Draft, { standards, newId }: Context): void {
  for (const [index, version] of forms.entries()) {
    const { purpose, effective, name } = version;
    const at = (field: string): Omit<Finding, 'message'> => ({
      rule: 'CW-66',
      field: `forms.${index}.${field}`,
    });
    refuseIf(packOfForm(purpose) !== pack, {
      ...at('purpose'),
      message: `This is no form of ${PACKS[pack].label}.`,
    });
    refuseIf(
      forms.slice(0, index).some((each) => each.purpose === purpose && each.effective === effective),
      {
        ...at('effective'),
        message: 'An earlier row changes this form on the same day.',
      },
    );
    const was = formOn(purpose, effective, standards);
    if (name === null) {
      const message = was.retiredOn
        ? `Form ${was.name} has been retired since ${dayInWords(was.retiredOn)}.`
        : `From ${dayInWords(effective)} no office can issue form ${was.name}, or finish a step that must. If another form takes its place, give that name instead.`;
      draft.warn({ ...at('name'), message });
    }
    draft.put(formVersionKind, { id: newId(), number: latestEdition(draft).statewide + 1, version });
  }
}

/** CW-64 to CW-66. Offices hold it from their next sync, so each part starts on its day with no line. */
export const publishTransmittal = defineCommand({
  name: 'manual.publish',
  title: 'Transmittal published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: Transmittal,
  // What it carries is numbered in the standards' series.
  subject: () => STATEWIDE_STANDARDS,
  decide(transmittal, draft, context) {
    const earlier = transmittalsOf(transmittal.pack, draft);
    checkHeading(transmittal, earlier, draft, context);
    checkPages(transmittal, earlier, draft);
    putFigures(transmittal, draft, context);
    putForms(transmittal, draft, context);
    return draft.put(transmittalKind, { ...transmittal, id: context.newId() });
  },
});
