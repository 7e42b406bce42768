// Drops the words for what a rule's or an option's argument should have been. The error still names who was given what.
import { isCallOf } from './rewrite.js';

/** `argument(words, test)` becomes `test`. A rewrite, as `rewriting` takes them. */
export const withoutProse = {
  when: /\bargument\(/,
  edit: (node) => (isCallOf('argument', node) ? `(${bare(node.arguments[1])})` : undefined),
};

const bare = (node) => (isCallOf('argument', node) ? bare(node.arguments[1]) : node.getText());
