const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const GROUP = '[\\dA-Fa-f]{1,4}';

// A leading zero is refused, since some parsers read it as octal.
const V4 = `${OCTET}(?:\\.${OCTET}){3}`;

/** What may follow `::`, given room for this many groups. An IPv4 address takes up two. */
function groupsUpTo(room: number): string {
  if (room === 0) return '';
  const endingInV4 = room < 2 ? '' : `|(?:${GROUP}:){0,${room - 2}}${V4}`;
  return `(?:(?:${GROUP}:){0,${room - 1}}${GROUP}${endingInV4})?`;
}

// `::` stands for at least one of the eight groups.
const shortened = (before: number): string =>
  `${before === 0 ? ':' : `(?:${GROUP}:){${before}}`}:${groupsUpTo(7 - before)}`;

const V6 = [
  `(?:${GROUP}:){6}(?:${GROUP}:${GROUP}|${V4})`,
  ...Array.from({ length: 8 }, (_, before) => shortened(before)),
].join('|');

// Patterns, so that JSON Schema can state them exactly. Every repetition is bounded.
export const IPV4 = new RegExp(`^${V4}$`);
export const IPV6 = new RegExp(`^(?:${V6})$`);
export const ANY_IP = new RegExp(`^(?:${V4}|${V6})$`);
