/**
 * `current` with only the named fields of `entered`. A form sends every field and names those that the worker
 * changed, so that saving it cannot undo what someone else changed meanwhile.
 */
export function withEdited<Data extends object>(
  current: Data,
  entered: Partial<Data>,
  fields: readonly (keyof Data)[],
): Data {
  return { ...current, ...Object.fromEntries(fields.map((field) => [field, entered[field]])) };
}
