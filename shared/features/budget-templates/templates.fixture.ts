import type { Command, Outcome } from '@shared/kernel/command';
import type { Records } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import { openHeadquarters } from '../headquarters.fixture';
import {
  addSection,
  addTemplate,
  addVersion,
  defineMoveVersion,
  EXAMPLES,
  getVersion,
  type Line,
  OPERATORS,
  type Operator,
  releaseVersions,
  saveLine,
  setReleaseDate,
  type Version,
  validate,
} from '.';

export const moveVersion = defineMoveVersion(() => []);
export const exampleId = (code: string): string =>
  EXAMPLES.find(({ template }) => template.code === code)?.id ?? '';

/** Headquarters, at work on one version. */
export class TrialTemplate {
  readonly headquarters = openHeadquarters('2026-03-10');
  versionId = '';

  /** A copy of the example of that code, or else empty. */
  constructor(example?: string, template: object = {}) {
    this.start('TRIAL', example, template);
  }

  start(code: string, example?: string, template: object = {}): this {
    const sourceId = example ? exampleId(example) : null;
    this.versionId = this.headquarters.must(addTemplate, {
      code,
      name: 'Trial',
      period: 'M',
      sourceId,
      ...template,
    });
    return this;
  }

  get records(): Records {
    return this.headquarters.recordsOf('');
  }

  get version(): Version {
    return getVersion(this.records, this.versionId);
  }

  get failures(): string[] {
    return validate(this.version, this.records, Standards.current(this.records)).map(
      ({ message }) => message,
    );
  }

  run(command: Command, given: object = {}): Outcome {
    return this.headquarters.run(command, { versionId: this.versionId, ...given });
  }

  must(command: Command, given: object = {}): this {
    this.headquarters.must(command, { versionId: this.versionId, ...given });
    return this;
  }

  section(code: string, type: string, more: object = {}): this {
    return this.must(addSection, { section: { code, type, ...more } });
  }

  lineAt(code: string, number: number): Line | undefined {
    return this.version.sections
      .find((each) => each.code === code)
      ?.lines.find((each) => each.number === number);
  }

  /** From "AD 100, AM MEMBER:300, DF 2". */
  steps(code: string, formula: string): object[] {
    return formula.split(', ').map((step) => {
      const [operator, operand] = step.split(' ') as [Operator, string?];
      if (operand === undefined) return { operator };
      if (OPERATORS[operator].operand === 'constant') return { operator, constant: operand };
      const [number, section = code] = operand.split(':').reverse();
      return { operator, line: this.lineAt(section, Number(number))?.key ?? 'no-line' };
    });
  }

  /** Adds the line, or changes the one of that number. A string is a formula. */
  line(sectionCode: string, number: number, given: object | string): Outcome {
    const { key = null, ...was }: Partial<Line> = this.lineAt(sectionCode, number) ?? {};
    const parts = typeof given === 'string' ? { type: 'C', steps: this.steps(sectionCode, given) } : given;
    return this.run(saveLine, {
      sectionCode,
      lineKey: key,
      line: { number, description: 'Line', ...was, ...parts },
    });
  }

  schedule(releaseDate: string): this {
    return this.must(moveVersion, { status: 'T' }).must(setReleaseDate, { releaseDate });
  }

  /** The names of the versions that the run of that day releases. */
  releaseOn(day: string): string[] {
    this.headquarters.today = day;
    return this.headquarters.must(releaseVersions, {});
  }

  /** Goes on to a copy of this version. */
  next(label: string): this {
    const { id: sourceId, template } = this.version;
    this.versionId = this.headquarters.must(addVersion, { templateId: template.id, label, sourceId });
    return this;
  }
}
