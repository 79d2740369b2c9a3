import { Button, Group, Paper, Text } from '@mantine/core';
import {
  counted,
  findWhyUnprintable,
  labelOf,
  MOST_PIECES,
  type Piece,
  type Pool,
  piecesFor,
  type Request,
  type Standing,
  sortedPieces,
  withCause,
} from '@shared/features/mailings';
import { plural } from '@shared/kernel/text';
import { stockOf } from '@shared/letters/label-stock';
import { type ReactElement, useCallback } from 'react';
import { pause } from '../../components/runners';
import { useSession } from '../../components/session';
import { useLoaded } from '../../components/use-loaded';
import { type PdfMaker, readPrintSettings } from '../../printing';
import { Exceptions, Recipients } from './pieces';
import { TooMany } from './sample';
import { usePool } from './use-pool';

const PIECES_PER_STEP = 1000;

/** The pieces in their order, with those that could not be printed as exceptions. It leaves the window free. */
async function checkedPieces(request: Request, pool: Pool, pdfMaker: PdfMaker): Promise<Piece[]> {
  await pause();
  const all = sortedPieces(piecesFor(request, pool), request);
  const { output, labelType } = request;
  if (output === 'listing' || all.length > MOST_PIECES) return all;
  const checked: Piece[] = [];
  while (checked.length < all.length) {
    await pause();
    const some = all.slice(checked.length, checked.length + PIECES_PER_STEP);
    const unfit = labelType
      ? await pdfMaker.unfitLabels(
          some.map((piece) => labelOf(piece, request)),
          stockOf(labelType, readPrintSettings().roll),
        )
      : [];
    const reasons = new Map(unfit.map(({ index, reason }) => [index, reason]));
    checked.push(
      ...some.map((piece, index) => withCause(piece, findWhyUnprintable(piece) ?? reasons.get(index))),
    );
  }
  return checked;
}

type Props = { mailing: Standing; onRun?(pieces: Piece[], coverage: string): void };

/** AM-18: exactly what a run would freeze now. */
export function SavedView({ mailing: { id, request }, onRun }: Props): ReactElement {
  const { pdfMaker } = useSession();
  const { pool, coverage, view } = usePool(request.audience);
  const checked = useLoaded(
    id,
    useCallback(
      async () => pool && { pool, request, pieces: await checkedPieces(request, pool, pdfMaker) },
      [request, pool, pdfMaker],
    ),
  );
  if (!pool) return <>{view}</>;
  if (!checked) return <Text role="status">Checking the recipients…</Text>;
  const { pieces } = checked;
  const isCurrent = checked.pool === pool && checked.request === request;
  return (
    <>
      {view}
      <Paper p="md">
        <Group justify="space-between" gap="sm">
          <div>
            <Text fz="xl" fw={700} role="status">
              {plural(counted(pieces).length, 'recipient')}
            </Text>
            <Text size="sm" c="dimmed">
              {coverage} Running it fixes the recipients and{' '}
              {request.letterId ? "the letter's version" : 'their addresses'}.
            </Text>
          </div>
          {onRun && (
            <Button
              disabled={!isCurrent || pieces.length > MOST_PIECES}
              onClick={() => onRun(pieces, coverage)}
            >
              Run the mailing
            </Button>
          )}
        </Group>
      </Paper>
      <TooMany count={pieces.length} />
      <Exceptions pieces={pieces} audience={request.audience} />
      <Recipients pieces={pieces} audience={request.audience} />
    </>
  );
}
