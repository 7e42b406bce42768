/** Whether there is a bigint anywhere in some data. */
export function holdsBigInt(data: unknown): boolean {
  if (typeof data !== 'object') return typeof data === 'bigint';
  const found = new Set([data]);
  for (const next of found) {
    if (next === null || ArrayBuffer.isView(next)) continue;
    for (const member of Object.values(next)) {
      if (typeof member === 'bigint') return true;
      if (typeof member === 'object') found.add(member);
    }
  }
  return false;
}

/**
 * What a serializer makes of data. If it refuses the bigints, as `JSON.stringify` does, they pass
 * through it as marked text, and become integers with all their digits.
 */
export function serializeBigInts<Made>(
  data: unknown,
  serialize: (data: unknown) => Made,
): Made | string {
  try {
    return serialize(data);
  } catch (error) {
    if (!holdsBigInt(data)) throw error;
    // Random, so that no text in the data can pass for a bigint.
    const mark = crypto.randomUUID();
    const marked = JSON.stringify(data, (_key, value: unknown) =>
      typeof value === 'bigint' ? `${mark}${value}` : value,
    );
    const text = serialize(JSON.parse(marked));
    if (typeof text !== 'string') throw error;
    const json = text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
    if (json.includes(mark)) throw error;
    return json;
  }
}
