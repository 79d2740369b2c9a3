import { Id, named } from '@shared/kernel/records';
import { refuseAll, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineTemplateCommand } from './editing';
import { findIdentifier } from './identifiers';
import { linesOf, versionName } from './layout';
import { Identifier, identifierKind } from './records';
import { versionsOf } from './versions';
import { CALCULATING, SECTION_TYPES } from './vocabulary';

const rule = 'BT-17';

export const addIdentifier = defineTemplateCommand({
  name: 'templates.addIdentifier',
  title: 'Identifier added',
  input: Identifier,
  decide(identifier, draft, { newId }) {
    const { use, code, sectionTypes } = identifier;
    const other = findIdentifier(draft, use, code);
    refuseIf(other !== undefined, {
      rule,
      field: 'code',
      message: `${code} already stands for "${other?.name}".`,
    });
    refuseAll(
      sectionTypes
        .filter((type) => !CALCULATING.includes(type) || (type === 'CM' && use === 'calculation'))
        .map((type) => ({
          rule,
          field: 'sectionTypes',
          message: `A section of the type "${SECTION_TYPES[type]}" takes no new ${use} identifier.`,
        })),
    );
    return draft.put(identifierKind, { ...identifier, id: newId(), isVoid: false });
  },
});

export const purgeIdentifier = defineTemplateCommand({
  name: 'templates.purgeIdentifier',
  title: 'Identifier purged',
  input: z.strictObject({ id: Id }),
  decide({ id }, draft) {
    const identifier = named(draft, identifierKind, id);
    refuseAll(
      versionsOf(draft)
        .filter((version) => linesOf(version).some(({ line }) => line[identifier.use] === identifier.code))
        .map((version) => ({ rule, message: `A line of ${versionName(version)} has this identifier.` })),
    );
    draft.put(identifierKind, { ...identifier, isVoid: true });
  },
});
