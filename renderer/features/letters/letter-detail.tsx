import { Button, Group, Text } from '@mantine/core';
import { catalog } from '@shared/features';
import {
  EVENT_LABELS,
  eventsOf,
  formatOf,
  type Letter,
  letterKind,
  markMailed,
  withdrawLetter,
} from '@shared/features/letters';
import { dayInWords, formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { Offer } from '@shared/kernel/refusal';
import { IconDownload, IconPrinter } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { FindingCallout } from '../../components/findings';
import { workerName } from '../../components/history-list';
import { Panel } from '../../components/page';
import { useMay, useSession, useSnapshot, useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import { useRecords } from '../../components/use-loaded';
import { useRun } from '../../components/use-run';
import { LetterFlag } from './letter-flag';
import { FormatTags, TranslationNeeded } from './letter-format';
import { LetterMakeup } from './letter-makeup';
import { LetterPreview } from './letter-preview';
import { awaitsSettling, isLate, isSuperseded, type LetterRow, needsNewDate, typeOf } from './letter-row';
import type { How } from './outlets';

type Props = { row: LetterRow; onStart(rows: LetterRow[], how: How): void };

function Mailing({ row, letter }: { row: LetterRow; letter: Letter }): ReactElement | null {
  const [run, today] = [useRun(), useToday()];
  const [isWithdrawing, setWithdrawing] = useState(false);
  if (!useMay('letters.issue') || row.stage === 'mailed' || row.stage === 'withdrawn') return null;
  const input = { subject: row.subject, letterId: letter.id };
  const wasDue = isLate(row, today);
  return (
    <>
      {needsNewDate(row, today) && (
        <Callout tone="plain">
          This letter is dated {dayInWords(letter.date)}, and was not printed that day. Printing gives it
          today's date and new deadlines, if there is still time. <RuleId rule="AN-29" />
        </Callout>
      )}
      {wasDue && !isSuperseded(row) && !needsNewDate(row, today) && (
        <Callout tone="caution">
          This letter's deadlines count from {dayInWords(letter.date)}. If it did not go out that day,
          withdraw it, and it falls due again with new dates. <RuleId rule="POL-42" />
        </Callout>
      )}
      {isWithdrawing ? (
        <Callout
          tone="caution"
          action={
            <Group gap="xs">
              <Button size="xs" onClick={() => run(withdrawLetter, input).then(() => setWithdrawing(false))}>
                Withdraw it
              </Button>
              <Button size="xs" variant="default" autoFocus onClick={() => setWithdrawing(false)}>
                Keep it
              </Button>
            </Group>
          }
        >
          Only for a letter that has not left the office. Shred any printed copy.
        </Callout>
      ) : (
        <Group gap="xs">
          {(row.stage === 'printed' || isSuperseded(row)) && (
            <Button
              size="xs"
              variant="outline"
              onClick={() => run(markMailed, { ...input, day: wasDue ? letter.date : today })}
            >
              {wasDue ? `It was mailed on ${formatDay(letter.date)}` : 'Mark as mailed today'}
            </Button>
          )}
          <Button size="xs" variant="default" onClick={() => setWithdrawing(true)}>
            Withdraw…
          </Button>
        </Group>
      )}
    </>
  );
}

function Trail({ letter, records }: { letter: Letter; records: Records }): ReactElement {
  const steps = [
    { label: 'Issued', day: letter.date, workerId: letter.workerId },
    ...eventsOf(records, letter)
      .filter(({ what }) => what !== 'sending')
      .map((event) => ({ ...event, label: EVENT_LABELS[event.what] })),
  ];
  return (
    <Text size="xs" c="dimmed">
      {steps
        .map(({ label, day, workerId }) => `${label} ${formatDay(day)} by ${workerName(records, workerId)}.`)
        .join(' ')}
    </Text>
  );
}

export function LetterDetail({ row, onStart }: Props): ReactElement | null {
  const { store, screens } = useSession();
  const [records, run] = [useRecords(row.subject), useRun()];
  const [unconfirmed, setUnconfirmed] = useState<How>();
  const isUnsettled = awaitsSettling(row, useSnapshot());
  if (!records) return null;
  const { subject, key, stage } = row;
  const issued = records.find(letterKind, key);
  const outcome = stage === 'due' ? store.preview(typeOf(row).preview, { subject, key }, records) : undefined;
  const letters = issued ? [issued] : outcome?.ok ? outcome.result : [];
  const format = letters[0] ? formatOf(letters[0]) : row.format;
  const takeOffer = (offer: Offer): void => {
    const command = 'command' in offer && catalog.commands.get(offer.command);
    if (command) void run(command, offer.input);
  };
  const start = (how: How): void =>
    isSuperseded(row) || isUnsettled ? setUnconfirmed(how) : onStart([row], how);
  const canGoOut = letters.length > 0 && stage !== 'withdrawn' && row.problem?.kind !== 'held';
  const actions = canGoOut && (
    <>
      <Button size="xs" leftSection={<IconPrinter size={16} />} onClick={() => start('printed')}>
        {stage === 'due' || stage === 'issued' ? 'Print' : 'Reprint'}
      </Button>
      <Button
        size="xs"
        variant="default"
        leftSection={<IconDownload size={16} />}
        onClick={() => start('saved')}
      >
        Save as PDF
      </Button>
    </>
  );
  return (
    <Panel title="Preview" actions={actions}>
      {unconfirmed && (
        <Callout
          tone="caution"
          action={
            <Group gap="xs">
              <Button
                size="xs"
                onClick={() => {
                  setUnconfirmed(undefined);
                  onStart([row], unconfirmed);
                }}
              >
                {unconfirmed === 'printed' ? 'Print anyway' : 'Save anyway'}
              </Button>
              <Button size="xs" variant="default" autoFocus onClick={() => setUnconfirmed(undefined)}>
                Cancel
              </Button>
            </Group>
          }
        >
          {isUnsettled
            ? 'This record has a conflict. Settling it may change what this letter should say.'
            : 'This letter is superseded, and its pages do not say so. Use it only for the file or an appeal.'}
        </Callout>
      )}
      <FormatTags format={format} />
      {stage !== 'withdrawn' && <TranslationNeeded format={format} />}
      {issued && row.flag && <LetterFlag row={row} letter={issued} flag={row.flag} />}
      {outcome?.ok === false &&
        outcome.refusals.map((refusal) => (
          <FindingCallout key={refusal.message} finding={refusal} tone="caution" onOffer={takeOffer} />
        ))}
      {issued && <Mailing row={row} letter={issued} />}
      {issued && <Trail letter={issued} records={records} />}
      {stage === 'due' &&
        [...screens.dueLetterSteps.entries()].map(([place, Steps]) => (
          <Steps
            key={place}
            subject={subject}
            type={row.type}
            dueKey={key}
            records={records}
            canBeIssued={canGoOut && !isUnsettled}
          />
        ))}
      {letters.map((letter) => (
        <LetterMakeup key={letter.number} letter={letter} />
      ))}
      <LetterPreview subject={subject} letters={letters} />
    </Panel>
  );
}
