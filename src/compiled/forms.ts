// What reads forms and coerces.
import { parseDateText } from '../coercion/dates/parser.js';
import { installDateParser } from '../coercion/dates/reader.js';
import { isForm } from '../coercion/forms.js';
import { checkForm, coercing } from '../schema/check-form.js';
import { conversionOf } from '../schema/forms/conversion.js';
import { Prepared, type Preparing } from '../schema/nodes/prepare.js';
import type { Presence } from '../schema/nodes/presence.js';
import type { Node } from '../schema/run/node.js';
import type { FormCall } from './call.js';
import { mode } from './values.js';

/** A call on a form or on headers. `rules` has a key for each field. */
export const formCall =
  (root: Node, rules: object): FormCall =>
  (input, given, walk) =>
    isForm(input)
      ? checkForm(input, given, {
          rules,
          modeOf: () => mode(),
          rootOf: () => root,
          check: (data, settings) => walk(root, data, settings),
        })
      : walk(root, input, coercing(given));

/** The bits are those of `isRoot`, `handsOn`, `needsValue` and `asksNested`. */
export function converted(core: Presence, how: Preparing, bits = 0): Prepared {
  const standing = { isRoot: !!(bits & 1), handsOn: !!(bits & 2), needsValue: !!(bits & 4) };
  return new Prepared(how, conversionOf(core, how, standing, !!(bits & 8)), core);
}

/** Does what importing `paramguard` does. */
export const readDateWords = (): void => installDateParser(parseDateText);
