// Words that YAML 1.1 reads as something other than text.
const RESERVED = /^(?:y|n|yes|no|on|off|true|false|null)$/i;

/** Any JSON scalar is YAML too, so quotes are left off only where that is plainly safe. */
const scalar = (value: unknown): string =>
  typeof value === 'string' && /^[a-z$/][\w$/.+-]*$/i.test(value) && !RESERVED.test(value)
    ? value
    : JSON.stringify(value);

const hasMembers = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.keys(value).length > 0;

function linesOf(value: unknown): string[] {
  if (!hasMembers(value)) return [scalar(value)];
  if (Array.isArray(value)) {
    return value.flatMap((item) => linesOf(item).map((line, at) => (at ? '  ' : '- ') + line));
  }
  return Object.entries(value).flatMap(([key, member]) =>
    hasMembers(member)
      ? [`${scalar(key)}:`, ...linesOf(member).map((line) => `  ${line}`)]
      : [`${scalar(key)}: ${scalar(member)}`],
  );
}

/** JSON data in YAML's block style. */
export const toYaml = (data: unknown): string => `${linesOf(data).join('\n')}\n`;
