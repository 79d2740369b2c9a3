import { Button, Modal, Text } from '@mantine/core';
import { addStandard, daysOf, daysToFill, figureText } from '@shared/features/office';
import type { Outcome } from '@shared/kernel/command';
import { formatPeriod } from '@shared/kernel/period';
import { inOneText, type MissingFigure } from '@shared/kernel/refusal';
import { seriesLabel } from '@shared/kernel/standard-names';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { PlainForm, useFormState, type Values } from '../../components/form';
import { useMay, useReference, useSession, useStandards } from '../../components/session';
import { announce, announceProblem } from '../../components/use-run';
import { ENTER_ONLY_PUBLISHED, FigureFields, figureToInput } from './standard-form';

function FigureForm({ missing, close }: { missing: MissingFigure; close(): void }): ReactElement {
  const { name, key, day } = missing;
  const [{ store }, reference, standards] = [useSession(), useReference(), useStandards()];
  const before = standards.findLatest(name, day, key);
  const preview = (values: Values): Outcome => store.preview(addStandard, figureToInput(values), reference);
  return (
    <PlainForm
      label={`Enter a figure: ${seriesLabel(missing)}`}
      submitLabel="Save the figure"
      initial={{ officeId: store.officeId, name, key, ...daysToFill(missing, standards) }}
      check={(values) => {
        const outcome = preview(values);
        return outcome.ok ? [] : outcome.refusals;
      }}
      warn={(values) => {
        const outcome = preview(values);
        return outcome.ok ? outcome.warnings : [];
      }}
      onSubmit={async (values) => {
        const saved = await store.run(addStandard, figureToInput(values));
        if (!saved.ok) return announceProblem(inOneText(saved.refusals));
        announce('Saved: standard entered.');
        close();
      }}
      otherActions={
        <Button variant="default" onClick={close}>
          Go back
        </Button>
      }
    >
      <Text size="sm" c="dimmed">
        {ENTER_ONLY_PUBLISHED}{' '}
        {before && `The figure for ${formatPeriod(daysOf(before))} is ${figureText(before)}.`}
      </Text>
      <FigureFields name={name} />
    </PlainForm>
  );
}

/**
 * POL-4: a form's `wayOn`. While the form is refused for a missing standard, it lets a worker who may do
 * so enter that figure in a dialog, and the form then goes on with all that was typed.
 */
export function EnterMissingFigure(): ReactElement | null {
  const missing = useFormState().refusals.find((refusal) => refusal.missing)?.missing;
  const [dialog, setDialog] = useState<MissingFigure | 'closed'>();
  const place = useRef<HTMLDivElement>(null);
  // The button goes with the refusal, so the keyboard comes back to where it stood.
  useEffect(() => {
    if (dialog === 'closed') place.current?.focus();
  }, [dialog]);
  const close = (): void => setDialog('closed');
  if (!useMay(addStandard.permission) || !(missing || dialog)) return null;
  return (
    <div ref={place} tabIndex={-1} style={{ outline: 'none' }}>
      {missing && (
        <Button size="compact-sm" variant="outline" onClick={() => setDialog(missing)}>
          Enter the missing figure
        </Button>
      )}
      {typeof dialog === 'object' && (
        <Modal
          opened
          onClose={close}
          title={`Enter a figure: ${seriesLabel(dialog)}`}
          size="lg"
          withCloseButton={false}
          closeOnClickOutside={false}
          // React would pass the key on to the form behind.
          onKeyDown={(event) => event.key === 'Enter' && event.stopPropagation()}
        >
          <FigureForm missing={dialog} close={close} />
        </Modal>
      )}
    </div>
  );
}
