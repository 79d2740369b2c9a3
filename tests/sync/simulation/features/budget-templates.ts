import { EXAMPLES, headsOf, identifiersOf, templatesOf, versionsOf } from '@shared/features/budget-templates';
import { firstDayOf, monthAfter } from '@shared/kernel/calendar';
import type { Moves, Scene } from '../features';

/** Offices only read templates. */
export const moves: Moves = {};

/** One of headquarters' versions, with one of its sections and one of that section's lines. */
function somewhere({ dice, records }: Scene) {
  const pick = <Each>(all: readonly Each[] = []) => (all.length > 0 ? dice.pick(all) : undefined);
  const version = pick(versionsOf(records).filter(({ isExample, status }) => !isExample && status !== 'O'));
  const section = pick(version?.sections);
  const at = { versionId: version?.id, sectionCode: section?.code };
  return { version, section, line: pick(section?.lines), at, versionId: version?.id };
}

/** So that taking apart does not keep up with building. */
const seldom =
  (move: Moves[string]): Moves[string] =>
  (scene) =>
    scene.dice.oneIn(12) ? move(scene) : {};
const example = ({ dice }: Scene) => dice.pick(EXAMPLES);
const label = ({ dice }: Scene) => String(dice.between(1, 99));

export const statewide: Moves = {
  'templates.add': (scene) => ({
    code: scene.dice.pick(['A', 'B']),
    name: 'Trial',
    period: 'M',
    sourceId: example(scene).id,
  }),
  'templates.change': seldom((scene) => ({
    id: somewhere(scene).version?.template.id,
    name: label(scene),
    period: 'H',
  })),
  'templates.purge': seldom((scene) => ({ id: somewhere(scene).version?.template.id })),
  'templates.addVersion': (scene) => ({
    templateId: templatesOf(scene.records).at(-1)?.id,
    label: label(scene),
    sourceId: example(scene).id,
  }),
  'templates.changeVersion': seldom((scene) => {
    const { version, versionId } = somewhere(scene);
    return { versionId, label: version?.label, notes: label(scene) };
  }),
  'templates.linkGroups': (scene) => ({
    versionId: somewhere(scene).versionId,
    groups: [scene.dice.pick(['wv-qmb', 'wv-slimb'])],
  }),
  'templates.purgeVersion': seldom((scene) => ({ versionId: somewhere(scene).versionId })),
  'templates.moveVersion': (scene) => ({
    versionId: somewhere(scene).versionId,
    status: scene.dice.oneIn(4) ? scene.dice.pick(['P', 'X', 'O']) : 'T',
  }),
  'templates.setReleaseDate': ({ records, today }) => ({
    versionId: headsOf(records).find(({ status }) => status === 'T')?.id,
    releaseDate: firstDayOf(monthAfter(today)),
  }),
  'templates.release': () => ({}),
  'templates.addSection': seldom((scene) => ({
    versionId: somewhere(scene).versionId,
    section: { code: 'POST', type: 'PE' },
  })),
  'templates.changeSection': seldom((scene) => {
    const { section: { lines, isComplete, ...section } = {}, versionId } = somewhere(scene);
    return { versionId, section: { ...section, name: label(scene) } };
  }),
  'templates.markSection': (scene) => ({ ...somewhere(scene).at, isComplete: true }),
  'templates.purgeSection': seldom((scene) => somewhere(scene).at),
  'templates.copySections': seldom((scene) => ({
    versionId: somewhere(scene).versionId,
    sourceId: EXAMPLES[0].id,
    sectionCodes: ['CLIENT'],
    newCode: 'OTHER',
  })),
  'templates.saveLine': seldom((scene) => ({
    ...somewhere(scene).at,
    line: { number: scene.dice.between(1, 999), description: 'Typed', type: 'U' },
  })),
  'templates.purgeLine': seldom((scene) => {
    const { at, line } = somewhere(scene);
    return { ...at, lineKey: line?.key };
  }),
  'templates.renumberLines': seldom((scene) => ({ ...somewhere(scene).at, start: scene.dice.between(1, 9) })),
  'templates.addIdentifier': seldom(() => ({
    use: 'reporting',
    code: 'Z',
    name: 'Trial',
    description: 'Trial',
    sectionTypes: ['EL'],
  })),
  'templates.purgeIdentifier': seldom(({ records }) => ({ id: identifiersOf(records).at(-1)?.id })),
  'templates.publishTable': seldom(({ dice }) => ({
    table: 'LIMIT',
    begin: '2026-09-01',
    source: 'Made up',
    rows: [{ span: '1+', amount: dice.between(200, 300) * 100 }],
  })),
};
