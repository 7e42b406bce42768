// A schema has nodes for plain data and nodes for forms. Mostly the two differ only in that the second
// coerce, and then one text serves for both: it is run once for each.
import { LOWERED_OPTIONS } from '../../schema/lower/mode.js';
import type { Mode } from '../../schema/registries.js';
import type { Node } from '../../schema/run/node.js';
import type { Printer, Switch } from './printer.js';

const PINS_COERCE = 1 << LOWERED_OPTIONS.indexOf('coerce');

/** A field's own `coerce` is no matter of the input. */
export const switchIn = ({ coerce, pinned }: Mode, printer: Printer): Switch =>
  coerce && !(pinned & PINS_COERCE) ? printer.coercion : 'on';

/** Whether the nodes for forms, with their coercion off, print as the plain ones do. */
export function differOnlyInCoercion(
  plain: Node,
  forText: Node,
  printerWith: (coercion: Switch) => Printer,
): boolean {
  function textOf(root: Node, coercion: Switch): string {
    const { listing, node } = printerWith(coercion);
    const result = node(root);
    listing.flush();
    listing.preludes.clear();
    return listing.body(result);
  }
  return textOf(plain, 'on') === textOf(forText, 'off');
}
