import type { TypeName, TypesByName } from '../../types/value-rules.js';

interface Formats {
  email: {
    readonly type: 'string';
    readonly isEmail: { readonly strictDots: true };
  };
  url: { readonly type: 'string'; readonly isUrl: true };
  uuid: { readonly type: 'string'; readonly isUuid: true };
}

/** Text that stands for a field: a type's name, `email`, `url` or `uuid`, then `[]` and `?`. */
export type Shorthand = `${TypeName | keyof Formats}${'' | '[]' | '[][]'}${'' | '?'}`;

/** The strict rules that a shorthand stands for. */
export type Spelt<Text> = Text extends `${infer Rest}?`
  ? Spelt<Rest> & { readonly optional: true }
  : Text extends `${infer Member}[]`
    ? { readonly each: Member }
    : Text extends keyof Formats
      ? Formats[Text]
      : { readonly type: Text };

/** The type of a shorthand's value, where it is present. */
export type ShorthandValue<Text> = Text extends TypeName
  ? TypesByName[Text]
  : Text extends keyof Formats
    ? string
    : Text extends `${infer Rest}?`
      ? ShorthandValue<Rest>
      : Text extends `${infer Member}[]`
        ? ShorthandValue<Member>[]
        : unknown;
