import { plainCharacters } from '../../plain-characters.js';

/** What may stand between the parts of a date. */
export const GAP = '[ ,.:/()-]{0,4}';

/** Evens out what differs between `Intl`'s text and a keyboard's: case, accents, spaces, marks. */
export const fold = (text: string, digits: readonly string[]): string =>
  plainCharacters(`|${text}|`)
    .slice(1, -1)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/\P{ASCII}/gu, (character) =>
      digits.includes(character)
        ? String(digits.indexOf(character))
        : (TYPED[character] ?? character),
    );

const TYPED: Record<string, string> = {
  '’': "'",
  ʼ: "'",
  '،': ',',
  '、': ',',
  '\u2010': '-',
  '\u2011': '-',
  '–': '-',
  ı: 'i',
  ς: 'σ',
};

/** The words of folded text, without what stands between them. */
export const wordsIn = (text: string): string[] => text.match(/[^ ,.:/()-]+/g) ?? [];

export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The names of months, weekdays or day periods, with the numbers that each can stand for. */
export class Vocabulary {
  readonly #numbers = new Map<string, Set<number>>();
  readonly #spellings = new Set<string>();

  add(name: string, number: number): void {
    const words = wordsIn(name);
    const key = words.join('');
    if (key === '') return;
    this.#numbers.set(key, (this.#numbers.get(key) ?? new Set()).add(number));
    this.#spellings.add(words.map(escaped).join('[ ,.:/()-]{0,2}'));
  }

  numbersOf(name: string): number[] {
    return [...(this.#numbers.get(wordsIn(name).join('')) ?? [])];
  }

  /** The numbers of every name that starts so. */
  numbersFrom(start: string): number[] {
    return [...this.#numbers].flatMap(([key, all]) => (key.startsWith(start) ? [...all] : []));
  }

  /** A pattern for any of the names, which never takes part of a number. */
  get source(): string {
    const spellings = [...this.#spellings].sort((a, b) => b.length - a.length);
    const whole = (one: string) => one.replace(/^\d/, '(?<!\\d)$&').replace(/\d$/, '$&(?!\\d)');
    return spellings.map(whole).join('|') || '(?!)';
  }
}
