import { Text } from '@mantine/core';
import { startsOf, type Transmittal } from '@shared/features/manual';
import { formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { useNavigate, useParams } from 'react-router';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useMay, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Tag } from '../../components/tone';
import { TransmittalDetail } from './transmittal-detail';
import { TransmittalForm } from './transmittal-form';
import { manualPath, type PackProps, useTransmittals } from './use-manual';

function Timing({ transmittal }: { transmittal: Transmittal }): ReactElement | null {
  const today = useToday();
  const starts = startsOf(transmittal);
  const coming = starts.find((day) => day > today);
  return coming ? (
    <Tag tone="caution">
      {coming === starts[0] ? 'Starts' : 'More starts'} {formatDay(coming)}
    </Tag>
  ) : null;
}

export function TransmittalsTab({ pack }: PackProps): ReactElement {
  const [all, { detail }, navigate] = [useTransmittals(pack).toReversed(), useParams(), useNavigate()];
  const publish = useMay('statewide.manage') && (
    <LinkButton to={manualPath(pack, 'transmittals', 'new')} size="xs">
      Publish a transmittal
    </LinkButton>
  );
  if (detail === 'new') return <TransmittalForm pack={pack} />;
  const chosen = all.find(({ number }) => String(number) === detail) ?? all[0];
  return (
    <SideBySide detail={chosen && <TransmittalDetail transmittal={chosen} />}>
      <Panel title="Transmittals" actions={publish}>
        {all.length === 0 ? (
          <Empty>Headquarters has published no change to this manual.</Empty>
        ) : (
          <DataTable
            label="Transmittals"
            rows={all}
            keyOf={({ number }) => String(number)}
            isChosen={(each) => each === chosen}
            columns={[
              {
                heading: 'Change',
                cell: (each) => (
                  <>
                    <ChoiceButton
                      isChosen={each === chosen}
                      onChoose={() =>
                        navigate(manualPath(pack, 'transmittals', each.number), { replace: true })
                      }
                    >
                      Change {each.number}
                    </ChoiceButton>{' '}
                    <Timing transmittal={each} />
                    <Text size="sm" lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
                      {each.summary}
                    </Text>
                  </>
                ),
              },
              { heading: 'Issued', kind: 'tight', cell: ({ issued }) => formatDay(issued) },
            ]}
          />
        )}
      </Panel>
    </SideBySide>
  );
}
