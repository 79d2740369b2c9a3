import { Checkbox, SimpleGrid } from '@mantine/core';
import {
  type Answer,
  type ListName,
  listLabel,
  publishAnswer,
  ScreenedLevel,
} from '@shared/features/assessments';
import { levelLabel } from '@shared/features/level-of-care';
import type { ReactElement } from 'react';
import { CheckField, CommandForm, DateField, Row, TextField, useField } from '../../components/form';
import { useReference, useToday } from '../../components/session';

function LevelsField(): ReactElement {
  const { value, set, refusal } = useField('levels');
  return (
    <Checkbox.Group
      label="Levels of care that it matches"
      value={Array.isArray(value) ? value : []}
      error={refusal?.message}
      onChange={set}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs" mt={4}>
        {ScreenedLevel.options.map((level) => (
          <Checkbox key={level} value={level} label={levelLabel(level)} />
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}

/** Without an `answer`, it adds one. */
export function AnswerForm({ list, answer }: { list: ListName; answer: Answer | undefined }): ReactElement {
  return (
    <CommandForm
      title={`${listLabel(list)}: ${answer ? `change answer ${answer.code}` : 'add an answer'}`}
      headingOrder={1}
      lead="An office has it once it has synced. No assessment on file changes its status until it is corrected."
      command={publishAnswer}
      records={useReference()}
      initial={{ list, isOffered: true, levels: [], ...answer, effective: useToday() }}
      submitLabel="Publish"
      back={`/answers/${list}`}
    >
      <Row>
        {!answer && <TextField name="code" label="Code" share={0.5} />}
        <TextField name="label" label="Meaning" share={2} />
        <DateField name="effective" label="For assessments dated from" share={1.3} />
      </Row>
      {list === 'authorization' && <LevelsField />}
      <CheckField name="isOffered" label="Screeners may give this answer" />
    </CommandForm>
  );
}
