import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineTemplateCommand } from './editing';
import { Template } from './layout';
import { templateKind } from './records';
import { checkTemplate, headsOfTemplate, putVersion, Start } from './version-commands';
import { templatesOf } from './versions';

/** It comes with its first version, whose id is the result. */
export const addTemplate = defineTemplateCommand({
  name: 'templates.add',
  title: 'Template added',
  input: Template.omit({ id: true }).extend(Start.shape),
  decide({ label, sourceId, ...template }, draft, context) {
    refuseIf(
      templatesOf(draft).some(({ code }) => code === template.code),
      {
        rule: INPUT_RULE,
        field: 'code',
        message: `There is a template ${template.code} already.`,
      },
    );
    const { id } = draft.put(templateKind, { ...template, id: context.newId(), isVoid: false });
    return putVersion(id, { label, sourceId }, draft, context);
  },
});

/** BT-9: the period and the rounding reach only a version that is Pending. */
export const changeTemplate = defineTemplateCommand({
  name: 'templates.change',
  title: 'Template changed',
  input: Template.omit({ code: true }),
  decide(template, draft) {
    checkTemplate(draft, template.id);
    draft.put(templateKind, { ...draft.get(templateKind, template.id), ...template });
  },
});

export const purgeTemplate = defineTemplateCommand({
  name: 'templates.purge',
  title: 'Template purged',
  input: z.strictObject({ id: Id }),
  decide({ id }, draft) {
    checkTemplate(draft, id);
    refuseIf(
      headsOfTemplate(draft, id).some(({ effective }) => effective !== null),
      {
        rule: 'BT-1',
        message: 'A version of this template has been released, so it stays on file.',
      },
    );
    draft.put(templateKind, { ...draft.get(templateKind, id), isVoid: true });
  },
});
