/** Maps a record's values to labels, for example for the options of a select. */
export function labelsFrom<Key extends string, Value>(
  table: Record<Key, Value>,
  label: (value: Value) => string,
): Record<Key, string> {
  const labels = Object.entries<Value>(table).map(([key, value]) => [key, label(value)]);
  return Object.fromEntries(labels) as Record<Key, string>;
}
