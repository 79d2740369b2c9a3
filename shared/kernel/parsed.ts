/** What a parser makes of typed or imported text. The message names the cause. */
export type Parsed<Value> = { ok: true; value: Value } | { ok: false; message: string };
