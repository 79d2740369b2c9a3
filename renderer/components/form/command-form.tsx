import { Button, Paper, Stack, Text, Title } from '@mantine/core';
import { catalog } from '@shared/features';
import type { Command, Decision, Outcome } from '@shared/kernel/command';
import type { Records } from '@shared/kernel/records';
import { type Finding, INPUT_RULE, inOneText } from '@shared/kernel/refusal';
import { uncapitalized } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { explainFailure } from '../../store';
import { LinkButton } from '../links';
import { Empty } from '../page';
import { useMay, useSession, useToday } from '../session';
import { SideBySide } from '../side-by-side';
import { Callout } from '../tone';
import { announce, useRun } from '../use-run';
import classes from './form.module.css';
import { FormElement, FormRefusals } from './form-element';
import type { Values } from './form-state';
import { Actions } from './layout';
import { useDraftedValues } from './use-drafted-values';
import { useForm } from './use-form';
import { useWarnings, Warnings } from './warnings';

type Props<Result> = {
  title: string;
  lead?: ReactNode;
  /** 1 where the form is the whole page. */
  headingOrder?: 1 | 2;
  command: Command<unknown, Result, unknown>;
  records: Records;
  initial: Values;
  toInput?(values: Values, initial: Values): unknown;
  /** Checks that need more than one subject's records. */
  check?(values: Values): { refusals?: Finding[]; warnings?: Finding[] };
  /** A check that takes a moment, such as measuring a PDF. It runs on saving, and gives what is wrong, if anything. */
  verify?(values: Values): Promise<string | undefined>;
  submitLabel?: string;
  /** Further buttons, between the two that every form has. */
  actions?: ReactNode;
  /** Where to go when the form is cancelled and, unless `next` says otherwise, when it is saved. */
  back: string;
  next?(saved: Decision<Result>): string;
  /** Shown beside the fields, and kept up to date as the worker types. */
  aside?(outcome: Outcome<Result>, values: Values): ReactNode;
  /** Shown under the refusals: a way on that needs more than an offer's button. */
  wayOn?: ReactNode;
  children?: ReactNode;
};

/** The form of any command: it previews with the command's own `decide`, and keeps what is typed until it is saved. */
export function CommandForm<Result>(props: Props<Result>): ReactElement {
  if (useMay(props.command.permission)) return <PermittedForm {...props} />;
  return (
    <Paper p="md" maw="52rem">
      <Title order={props.headingOrder ?? 2}>{props.title}</Title>
      <Empty action={<LinkButton to={props.back}>Go back</LinkButton>}>
        Your role does not allow this. Ask a supervisor.
      </Empty>
    </Paper>
  );
}

function PermittedForm<Result>(props: Props<Result>): ReactElement {
  const {
    title,
    lead,
    headingOrder = 2,
    command,
    records,
    toInput,
    check,
    back,
    next,
    aside,
    children,
  } = props;
  const { store } = useSession();
  const [navigate, run] = [useNavigate(), useRun()];
  const { values, initial, isRestored, path, change, startOver } = useDraftedValues(title, props.initial);
  const [failure, setFailure] = useState<string>();
  // While saving, the records already hold the change, so the preview from before the save stays up.
  const [saving, setSaving] = useState<Outcome<Result>>();

  const input = toInput ? toInput(values, initial) : values;
  const outcome = saving ?? store.preview(command, input, records);
  const extra = saving ? {} : (check?.(values) ?? {});
  const ownWarnings = outcome.ok ? outcome.warnings : [];
  const warnings = useWarnings([...ownWarnings, ...(extra.warnings ?? [])]);
  const form = useForm({
    values,
    change,
    today: useToday(),
    refusals: [...(outcome.ok ? [] : outcome.refusals), ...(extra.refusals ?? [])],
    isBegun: !isEqual(values, initial),
    runOffer: async (offer) => {
      const offered = catalog.commands.get(offer.command);
      if (offered && (await run(offered, offer.input))) leave();
    },
  });

  function leave(): void {
    startOver();
    navigate(back);
  }

  async function save(): Promise<void> {
    if (saving) return;
    setSaving(outcome);
    setFailure(undefined);
    try {
      const message = await props.verify?.(values);
      const saved: Outcome<Result> = message
        ? { ok: false, refusals: [{ rule: INPUT_RULE, message }] }
        : await store.run(command, input, { finishes: path });
      if (saved.ok) {
        announce(
          saved.changes.length > 0 ? `Saved: ${uncapitalized(command.title)}.` : 'Nothing was changed.',
        );
        navigate(next?.(saved) ?? back, { replace: true });
        return;
      }
      setFailure(inOneText(saved.refusals));
    } catch (error) {
      setFailure(`${explainFailure(error)} Nothing was saved, and what you typed is still here.`);
    }
    setSaving(undefined);
  }

  return (
    <FormElement form={form} label={title} isBlocked={warnings.isUnconfirmed} onSubmit={save}>
      <SideBySide detail={aside?.(outcome, values)}>
        <Paper maw="52rem">
          <Stack gap="sm" p="md">
            <div>
              <Title order={headingOrder}>{title}</Title>
              {lead && (
                <Text size="sm" c="dimmed">
                  {lead}
                </Text>
              )}
            </div>
            {isRestored && (
              <Callout
                tone="plain"
                action={
                  <Button size="compact-sm" variant="default" onClick={startOver}>
                    Start over
                  </Button>
                }
              >
                This is what you had typed before. Check that its dates still hold.
              </Callout>
            )}
            {children}
          </Stack>
          <Stack gap="xs" className={classes.foot}>
            <FormRefusals />
            {props.wayOn}
            {failure && <Callout tone="problem">{failure}</Callout>}
            {(ownWarnings.length > 0 || form.isBegun || form.wasSubmitted) && <Warnings {...warnings} />}
            <Actions>
              <Button type="submit" loading={saving !== undefined}>
                {props.submitLabel ?? 'Save'}
              </Button>
              {props.actions}
              <Button variant="default" onClick={leave}>
                Cancel
              </Button>
            </Actions>
          </Stack>
        </Paper>
      </SideBySide>
    </FormElement>
  );
}
