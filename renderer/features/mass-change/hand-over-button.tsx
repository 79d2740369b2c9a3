import { Button } from '@mantine/core';
import type { ColaRow } from '@shared/features/mass-change';
import type { TableReading } from '@shared/tables';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { useChoices } from './use-choices';
import { useReach } from './use-reach';

/** Takes a cost-of-living file that was read elsewhere to the mass change. */
export function HandOverButton({ file }: { file: TableReading<unknown> }): ReactElement {
  const [path, navigate] = [`${useReach().path}/run`, useNavigate()];
  const { choose } = useChoices(path);
  function handOver(): void {
    choose({ file: file as TableReading<ColaRow> });
    void navigate(path);
  }
  return <Button onClick={handOver}>Go on to the mass change</Button>;
}
