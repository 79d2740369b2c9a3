import type { Vault } from './vault';

/** A half-filled form. `path` is the screen that it belongs to, and holds nothing personal. */
export type FormDraft = {
  path: string;
  title: string;
  subject: string | null;
  /** What the form opened with, to tell which fields the worker changed. */
  initial: Record<string, unknown>;
  values: Record<string, unknown>;
};

type Enqueue = (work: () => Promise<void>) => Promise<void>;

/** One worker's unfinished forms: in memory for the screens, and sealed on disk at every change. */
export class Drafts {
  private readonly byPath: Map<string, FormDraft>;
  private readonly unwritten = new Set<string>();

  constructor(
    drafts: FormDraft[],
    private readonly workerId: string,
    private readonly vault: Vault,
    private readonly enqueue: Enqueue,
  ) {
    this.byPath = new Map(drafts.map((draft) => [draft.path, draft]));
  }

  all(): FormDraft[] {
    return [...this.byPath.values()];
  }

  find(path: string): FormDraft | undefined {
    return this.byPath.get(path);
  }

  keyOf(path: string): string {
    return `${this.workerId}${path}`;
  }

  keep(draft: FormDraft): Promise<void> {
    this.byPath.set(draft.path, draft);
    return this.write(draft.path);
  }

  discard(path: string): Promise<void> {
    return this.byPath.delete(path) ? this.write(path) : Promise.resolve();
  }

  /** For a draft that a save has already taken off the disk. */
  forget(path: string): void {
    this.byPath.delete(path);
  }

  /** Keystrokes that come faster than the disk share one write. */
  private async write(path: string): Promise<void> {
    if (this.unwritten.has(path)) return;
    this.unwritten.add(path);
    await this.enqueue(() => {
      this.unwritten.delete(path);
      return this.vault.putDraft(this.keyOf(path), this.workerId, this.byPath.get(path));
    });
  }
}
