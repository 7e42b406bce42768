import { choicesIn, isEnum } from '../values/enums.js';
import { isPlainObject, isSet, isValidDate } from '../values/kinds.js';
import { describe } from '../values/printable.js';
import { either, formatter, pluralCategory } from './formatters.js';
import type { Template } from './template.js';

const MAX_LISTED = 20;

function formatNumber(number: number | bigint, tag: string): string {
  // The commonest case by far, and it spares a process the loading of Intl's data.
  if (tag === 'en' && Number.isInteger(number) && number > -1000 && number < 1000) {
    return String(number);
  }
  const make = (tags: string[]) => {
    const numbers = new Intl.NumberFormat(tags, { maximumFractionDigits: 20 });
    // Tried here, since Hermes throws on a bigint.
    numbers.format(number);
    return numbers;
  };
  return formatter<number | bigint>(typeof number, tag, make, String)(number);
}

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** `5_000_000` and `5 * 1024 * 1024` are both "5 MB". Rounded down, so a limit is never overstated. */
function formatSize(bytes: number, tag: string): string {
  const isRoundDecimal = bytes % 100_000 === 0 || (bytes < 1_000_000 && bytes % 1000 === 0);
  const step = bytes % 1024 === 0 && !isRoundDecimal ? 1024 : 1000;
  let power = 0;
  while (power < 4 && bytes >= step ** (power + 1)) power++;
  const unit = SIZE_UNITS[power];
  const unitDisplay = power === 0 ? 'long' : 'short';
  const make = (tags: string[]) =>
    new Intl.NumberFormat(tags, { style: 'unit', unit, unitDisplay });
  const plain = (size: number) => `${size} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
  return formatter(`${unit}`, tag, make, plain)(Math.floor((bytes * 100) / step ** power) / 100);
}

function formatDate(date: Date, tag: string, timeZone: string): string {
  const format = (locale: string, style: string, options: Intl.DateTimeFormatOptions) =>
    formatter(
      `${style} ${timeZone}`,
      locale,
      (tags) => new Intl.DateTimeFormat(tags, { ...options, timeZone }),
      (instant: Date) => instant.toISOString().replace('T00:00:00.000Z', ''),
    )(date);
  const isMidnight = format('en-GB', 'clock', { timeStyle: 'medium' }) === '00:00:00';
  return isMidnight
    ? format(tag, 'day', { dateStyle: 'long' })
    : format(tag, 'instant', { dateStyle: 'long', timeStyle: 'long' });
}

function formatList(members: Iterable<unknown>, tag: string, timeZone: string): string {
  const shown: string[] = [];
  for (const member of members) {
    if (shown.length === MAX_LISTED) {
      shown.push('…');
      break;
    }
    // Members are values to send, so numbers stay ungrouped.
    shown.push(isValidDate(member) ? formatDate(member, tag, timeZone) : describe(member));
  }
  return tag === 'en' ? shown.join(', ') : either(shown, tag);
}

/** A rule's argument, or a value, as a reader of that language would write it. */
export function formatValue(value: unknown, tag: string, timeZone: string): string {
  if (typeof value === 'number' || typeof value === 'bigint') return formatNumber(value, tag);
  // A bound that names a sibling.
  if (isPlainObject(value) && typeof value.field === 'string') return describe(value.field);
  if (Array.isArray(value) || isSet(value)) return formatList(value, tag, timeZone);
  return isValidDate(value) ? formatDate(value, tag, timeZone) : describe(value);
}

/** The argument of a rule, as the phrase for its failure shows it. */
export function formatArgument(
  arg: unknown,
  phrase: string,
  tag: string,
  timeZone: string,
): string {
  // What must be matched exactly is shown exactly.
  if (phrase === 'equals' && !isValidDate(arg)) return describe(arg);
  if (phrase === 'maxSize' && typeof arg === 'number') return formatSize(arg, tag);
  const listsEnum = (phrase === 'includedIn' || phrase === 'notIncludedIn') && isEnum(arg);
  return formatValue(listsEnum ? new Set(choicesIn(arg)) : arg, tag, timeZone);
}

/** The form of a template that agrees with the argument, or with the last finite end of a range. */
export function pluralForm(template: Template, arg: unknown, tag: string): string {
  if (typeof template === 'string') return template;
  const count: unknown = Array.isArray(arg) ? arg.at(arg.at(-1) === Infinity ? 0 : -1) : arg;
  if (typeof count !== 'number') return template.other;
  return template[pluralCategory(count, tag)] ?? template.other;
}
