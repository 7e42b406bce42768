// `Intl`, as messages use it. An engine may lack any part, as Hermes does several, and a failure must
// still get its message, so each has a plain form.
import { cached } from '../values/intl.js';

type Format<Value> = (value: Value) => string;

/** Makes a format once. `make` gets the tags to ask `Intl` for, and throws where that cannot serve. */
export function formatter<Value>(
  name: string,
  tag: string,
  make: (tags: string[]) => { format(value: Value): string },
  plain: Format<Value>,
): Format<Value> {
  return cached(`${name} ${tag}`, () => {
    try {
      // For a language that it does not know, Intl would use the host's.
      const made = make([tag, 'en']);
      return (value: Value) => made.format(value);
    } catch {
      return plain;
    }
  });
}

function plainChoice(texts: readonly string[], tag: string): string {
  if (texts.length < 2 || !/^en\b/i.test(tag)) return texts.join(' / ');
  return `${texts.slice(0, -1).join(', ')}${texts.length > 2 ? ',' : ''} or ${texts.at(-1)}`;
}

/** "a, b, or c". */
export const either = (texts: readonly string[], tag: string): string =>
  formatter<readonly string[]>(
    'list',
    tag,
    (tags) => new Intl.ListFormat(tags, { type: 'disjunction' }),
    (members) => plainChoice(members, tag),
  )(texts);

export const englishCategory = (count: number) => (Math.abs(count) === 1 ? 'one' : 'other');

export function pluralCategory(count: number, tag: string): Intl.LDMLPluralRule {
  const make = (tags: string[]) => {
    const rules = new Intl.PluralRules(tags);
    return { format: (number: number) => rules.select(number) };
  };
  return formatter('plural', tag, make, englishCategory)(count) as Intl.LDMLPluralRule;
}
