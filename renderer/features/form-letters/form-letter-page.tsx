import { Button, Stack } from '@mantine/core';
import {
  type FormLetter,
  type FormLetterVersion,
  findFormLetter,
  formLetterReference,
} from '@shared/features/form-letters';
import { formatDay } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { type ReactElement, useState } from 'react';
import { useParams } from 'react-router';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useReference, useSession } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Callout, Tag } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { FormLetterPreview } from './form-letter-preview';
import { LetterTags } from './letter-tags';
import { copyPath, FORM_LETTERS_PATH, revisionPath } from './paths';
import { useLetterCommands } from './use-letter-commands';

type Props = { letter: FormLetter; shown: FormLetterVersion };

function LetterActions({ letter, shown }: Props): ReactElement {
  const { mayWrite, isStatewide, retire, restore } = useLetterCommands();
  const run = useRun();
  const isOwn = mayWrite && shown.isStatewide === isStatewide;
  return (
    <>
      <LinkButton to={FORM_LETTERS_PATH} variant="default">
        All form letters
      </LinkButton>
      {mayWrite && (
        <LinkButton to={copyPath(shown)} variant="default">
          Make a copy
        </LinkButton>
      )}
      {isOwn && (
        <Button
          variant="default"
          onClick={() => run(letter.isRetired ? restore : retire, { letterId: letter.id })}
        >
          {letter.isRetired ? 'Bring back' : 'Retire'}
        </Button>
      )}
      {isOwn && !letter.isRetired && (
        <LinkButton to={revisionPath(letter, shown)}>
          {shown === letter.latest ? 'Revise' : 'Revise from this version'}
        </LinkButton>
      )}
    </>
  );
}

function Versions({ letter, shown, onShow }: Props & { onShow(id: string): void }): ReactElement {
  const reference = useReference();
  return (
    <Panel title="Versions">
      {letter.rivals.length > 0 && (
        <Callout tone="caution">
          This letter was revised on two workstations at once, and both versions are kept. Compare them, and
          revise from the one that should stand.
        </Callout>
      )}
      <DataTable
        label="Versions"
        rows={letter.versions.toReversed()}
        keyOf={({ id }) => id}
        isChosen={(version) => version === shown}
        columns={[
          {
            heading: 'Version',
            cell: (version) => (
              <>
                <ChoiceButton isChosen={version === shown} onChoose={() => onShow(version.id)}>
                  Version {version.number}
                </ChoiceButton>{' '}
                {version === letter.latest && !letter.isRetired && <Tag tone="good">For new mailings</Tag>}
                {letter.rivals.includes(version) && <Tag tone="caution">Written at the same time</Tag>}
              </>
            ),
          },
          { heading: 'Saved', kind: 'tight', cell: ({ day }) => formatDay(day) },
          {
            heading: 'By',
            cell: ({ workerId }) => reference.find(workerKind, workerId)?.name ?? 'Headquarters',
          },
        ]}
      />
    </Panel>
  );
}

/** AM-21, function 3. */
export function FormLetterPage(): ReactElement {
  const { letterId = '' } = useParams();
  const reference = useReference();
  const { formLetterPanels } = useSession().screens;
  const [shownId, show] = useState<string>();
  const letter = findFormLetter(reference, letterId);
  if (!letter) return <Redirect to={FORM_LETTERS_PATH} />;
  const shown = letter.versions.find(({ id }) => id === shownId) ?? letter.latest;
  return (
    <Page
      title={letter.latest.name}
      lead={
        <>
          Form letter {formLetterReference(letterId)}, in the folder {letter.latest.folder}.{' '}
          <LetterTags letter={letter} />
        </>
      }
      actions={<LetterActions letter={letter} shown={shown} />}
    >
      <SideBySide detail={<FormLetterPreview key={shown.id} texts={shown.texts} />}>
        <Stack gap="sm">
          <Versions letter={letter} shown={shown} onShow={show} />
          {[...formLetterPanels.entries()].map(([place, Sent]) => (
            <Sent key={place} letterId={letterId} />
          ))}
          <Panel title="History">
            <HistoryList subject={letterId} records={reference} />
          </Panel>
        </Stack>
      </SideBySide>
    </Page>
  );
}
