/** Reading and writing inside plain data by a list of keys. Forms and change records share these. */
export type Path = readonly string[];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? Reflect.get(value, key)
        : undefined,
    data,
  );
}

/** A copy of `data` with `value` at `path`. Undefined removes the key. */
export function withValue(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(data, [key]), rest, value);
  // An array has only places, and "__proto__" is none.
  if (Array.isArray(data)) return /^\d{1,5}$/.test(key) ? Object.assign([...data], { [key]: inner }) : data;
  const { [key]: _replaced, ...others } = isPlainObject(data) ? data : {};
  return inner === undefined ? others : { ...others, [key]: inner };
}
