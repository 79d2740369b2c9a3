import type { Digest } from '@shared/kernel/digest';
import { type Chooser, Module, uses } from '@shared/kernel/packs';
import type { RecordKind } from '@shared/kernel/records';
import { findMember, unlessMerged } from '../members';

/** The modules that a member has records of, so that hiding one never goes unnoticed. */
export function defineModulesOnFile(
  features: readonly { module?: Module; kinds: readonly RecordKind[] }[],
): Digest<Module[]> {
  const kindsOf = (module: Module): RecordKind[] =>
    features
      .flatMap((feature) => (feature.module === module ? feature.kinds : []))
      .filter(({ shelf }) => shelf === 'subject');
  const modules = Module.options.map((module) => ({ module, kinds: kindsOf(module) }));
  return unlessMerged({
    name: 'modules',
    compute: (records) =>
      findMember(records) &&
      modules
        .filter(({ kinds }) => kinds.some((kind) => records.all(kind).length > 0))
        .map(({ module }) => module),
  });
}

export const hiddenFrom = (office: Chooser, onFile: readonly Module[] = []): Module[] =>
  onFile.filter((module) => !uses(office, module));
