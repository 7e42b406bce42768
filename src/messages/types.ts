import type { Path } from '../values/paths.js';
import type en from './locales/en.js';
import type { Template } from './template.js';

/** What a message function is told about a failure. */
export interface MessageInfo {
  /** The field's key, such as `'items[2].qty'`, with control characters escaped. */
  readonly key: string;
  /** The field's `label`, or else its key. */
  readonly label: string;
  /** The field's path, such as `['items', 2, 'qty']`. */
  readonly path: Path;
  /** The value that failed; `undefined` if the field is `sensitive`. */
  readonly value: unknown;
  /** The rule's argument. */
  readonly arg: unknown;
  /** The object or array that holds the field. */
  readonly data: Record<string, unknown>;
}

/** What is wrong, without the field's name. It gets the label in front, as built-in wording does. */
export interface Reason {
  /** Such as `'must be odd'`. */
  readonly reason: string;
}

/**
 * A whole sentence, a {@link Reason}, or a function that gives either. Text may hold `{label}`,
 * `{key}`, `{value}` and `{arg}`, and `{min}` and `{max}` where the argument is a pair.
 */
export type Message = string | Reason | ((info: MessageInfo) => string | Reason);

/** The name of one piece of built-in wording. */
export type Phrase = keyof typeof en.phrases;

/** The built-in wording in one language. A phrase that it lacks falls back to English. */
export interface Locale {
  /** A BCP 47 language tag, such as `'de'` or `'pt-BR'`. */
  readonly tag: string;
  /** The wording, by phrase. */
  readonly phrases: Readonly<Partial<Record<Phrase, Template>>>;
}

/** A locale that comes with the package, and so must have every phrase. */
export interface ShippedLocale extends Locale {
  readonly phrases: Readonly<Record<Phrase, Template>>;
}

/** The message of every registered rule, as a function that gives the sentence. Read-only. */
export type Messages = Readonly<Record<string, (info?: Partial<MessageInfo>) => string>>;
