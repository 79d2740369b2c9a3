/** How long work is followed and stopped. */
export type Watch = { signal?: AbortSignal; onProgress?(done: number, total: number): void };
