// Words that people write around a date and `Intl` does not. It has them in its other phrases.
import { fold, Vocabulary } from './text.js';

/** Matches an article before a date, as in `le 27 mai`, and the word for a year after one. */
export function fillersOf(locale: string): RegExp {
  const years = new Vocabulary();
  for (const unitDisplay of ['long', 'narrow'] as const) {
    const format = new Intl.NumberFormat(locale, { style: 'unit', unit: 'year', unitDisplay });
    // A fraction takes the genitive, as a date does: `года`, `roku`.
    for (const { type, value } of [1, 1.5].flatMap((count) => format.formatToParts(count))) {
      if (type === 'unit') years.add(fold(value, []), 0);
    }
  }
  // The short word that starts both "last month" and "next month".
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const phrases = fold(`${relative.format(-1, 'month')}|${relative.format(1, 'month')}`, []);
  const article = /^([a-z]{2} ).*\|\1/.exec(phrases)?.[1] ?? '';
  return new RegExp(String.raw`^${article}|(?<=\d{4}) ?(?:${years.source})\.?(?![^ ,])`, 'g');
}
