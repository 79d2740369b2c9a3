import { Checkbox, Radio, Stack } from '@mantine/core';
import {
  blankForm,
  copyable,
  sectionName,
  type Version,
  workerInstructions,
} from '@shared/features/budget-templates';
import { type ReactElement, useState } from 'react';
import { HandoutView } from '../../components/handout-view';
import { Panel } from '../../components/page';
import { useReference, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';

export function VersionPrint({ version }: { version: Version }): ReactElement {
  const [reference, today, sections] = [useReference(), useToday(), copyable(version)];
  const [what, setWhat] = useState('instructions');
  const [codes, setCodes] = useState(sections.map(({ code }) => code));
  const handout =
    what === 'form' ? blankForm(version, today, codes) : workerInstructions(version, reference, today);
  return (
    <SideBySide detail={<HandoutView handout={handout} />}>
      <Panel title="What to print">
        <Radio.Group aria-label="What to print" value={what} onChange={setWhat}>
          <Stack gap={6}>
            <Radio value="instructions" label="Instructions for workers" />
            <Radio value="form" label="Blank form" />
          </Stack>
        </Radio.Group>
        {what === 'form' && (
          <Checkbox.Group label="Sections" value={codes} onChange={setCodes}>
            <Stack gap={6} mt={4}>
              {sections.map((section) => (
                <Checkbox key={section.code} value={section.code} label={sectionName(section)} />
              ))}
            </Stack>
          </Checkbox.Group>
        )}
      </Panel>
    </SideBySide>
  );
}
