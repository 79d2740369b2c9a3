import { attempt } from '@shared/kernel/refusal';
import { InputRefused } from '../input/input-refused';
import { readFile } from '../input/read-file';
import { itemName, parseInput } from '../input/read-input';
import { printJson, printMessages } from '../terminal';
import { Histories } from './history';
import { playHistory } from './play-history';
import { type CaseReport, reportOf } from './report';

export async function runReplay(file: string, { pdf: folder }: { pdf?: string }): Promise<void> {
  const { cases } = parseInput(await readFile(file), Histories, 'case');
  const reports: CaseReport[] = [];
  for (const [index, history] of cases.entries()) {
    const place = itemName('case', index, history.name);
    const played = attempt(() => playHistory(history));
    if (!played.ok) {
      const problems = played.refusals.map(({ message }) => `${place}, member: ${message}`);
      throw new InputRefused(file, problems);
    }
    printMessages(played.undelivered.map((cause) => `${file}: ${place}: ${cause}`));
    if (folder === undefined) reports.push(reportOf(played));
    else {
      // The PDF libraries take longer to load than most files take to play.
      const { writeLetters } = await import('./write-letters');
      reports.push(reportOf(played, await writeLetters(played.records, folder, index + 1)));
    }
  }
  printJson({ cases: reports });
}
