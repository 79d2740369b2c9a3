import { copySections } from './copy';
import { addIdentifier, purgeIdentifier } from './identifier-commands';
import { purgeLine, renumberLines, saveLine } from './line-commands';
import { publishTable } from './publish-table';
import { identifierKind, lineKind, sectionKind, templateKind, versionKind } from './records';
import { releaseVersions, setReleaseDate } from './release';
import { addSection, changeSection, markSection, purgeSection } from './section-commands';
import { addTemplate, changeTemplate, purgeTemplate } from './template-commands';
import { addVersion, changeVersion, linkGroups, purgeVersion } from './version-commands';

export { copyable, copySections } from './copy';
export { defineTemplateCommand, getVersion, ownVersion } from './editing';
export * from './examples';
export { findWhyUnreadable } from './formula-edits';
export * from './identifier-commands';
export * from './identifiers';
export * from './in-words';
export * from './layout';
export * from './line-commands';
export * from './papers';
export * from './publish-table';
export { IDENTIFIER_USES, TEMPLATES, versionKind } from './records';
export * from './release';
export { addSection, changeSection, markSection, mayBeMultiple, purgeSection } from './section-commands';
export * from './selector';
export { filtersFor, typesFor } from './selector-edits';
export * from './status';
export * from './tables';
export * from './template-commands';
export { doubtsAbout, validate } from './validation';
export {
  addVersion,
  changeVersion,
  findInWork,
  headsOfTemplate,
  linkGroups,
  purgeVersion,
  usualLabel,
} from './version-commands';
export * from './versions';
export * from './vocabulary';

/** The registry adds the command that moves a version, which needs the evaluator of budgets. */
export const budgetTemplatesFeature = {
  module: 'budgets' as const,
  kinds: [templateKind, versionKind, sectionKind, lineKind, identifierKind],
  commands: [
    addTemplate,
    changeTemplate,
    purgeTemplate,
    addVersion,
    changeVersion,
    linkGroups,
    purgeVersion,
    addSection,
    changeSection,
    markSection,
    purgeSection,
    saveLine,
    purgeLine,
    renumberLines,
    copySections,
    setReleaseDate,
    releaseVersions,
    addIdentifier,
    purgeIdentifier,
    publishTable,
  ],
};
