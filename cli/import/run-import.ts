import { formatMemberNumber } from '@shared/kernel/identifiers';
import { groupedMoney, plainMoney } from '@shared/kernel/money';
import { plural } from '@shared/kernel/text';
import {
  COLA_FILE,
  COLA_TEMPLATE,
  type ColaRow,
  problemInWords,
  type ReadRow,
  readTable,
  writeCsv,
} from '@shared/tables';
import { InputRefused } from '../input/input-refused';
import { readFile } from '../input/read-file';
import { aligned, printJson, printMessages, printResults } from '../terminal';

export function printColaTemplate(): void {
  printResults(new TextDecoder().decode(writeCsv(COLA_TEMPLATE)).trimEnd().split('\r\n'));
}

function tableOf(rows: readonly ReadRow<ColaRow>[]): string[] {
  const { memberNumber, ssa } = COLA_FILE.columns;
  const lines = rows.map(({ row, value }) => [
    String(row),
    formatMemberNumber(value.memberNumber),
    groupedMoney(value.ssa),
  ]);
  return aligned([['Row', memberNumber.heading, ssa.heading], ...lines], 2);
}

/** The sound rows are printed even where others have problems. */
export async function checkCola(name: string, asJson: boolean): Promise<void> {
  const { rows, problems, notes } = await readTable((await readFile(name)).bytes, COLA_FILE);
  if (asJson) {
    const understood = rows.map(({ row, value }) => ({
      row,
      memberId: value.memberNumber,
      ssa: plainMoney(value.ssa),
    }));
    printJson({ rows: understood, problems, notes });
  } else if (rows.length > 0) printResults(tableOf(rows));

  printMessages([...notes, ...problems.map(problemInWords)].map((message) => `${name}: ${message}`));
  if (problems.length > 0)
    throw new InputRefused(name, [
      `${plural(problems.length, 'problem')}, and ${plural(rows.length, 'sound row')}.`,
    ]);
}
