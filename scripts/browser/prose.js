// Drops the words for what an argument should have been. The error still names who was given what.
import { isCallOf } from './rewrite.js';

/** `argument(words, test)` becomes `test`. */
const bareTests = {
  when: /\bargument\(/,
  edit: (node) => (isCallOf('argument', node) ? `(${bare(node.arguments[1])})` : undefined),
};

const bare = (node) => (isCallOf('argument', node) ? bare(node.arguments[1]) : node.getText());

/** `wrongArgument(subject, words, given)` loses its words. */
const noExpectations = {
  when: /\bwrongArgument\(/,
  edit: (node) =>
    node.parent && isCallOf('wrongArgument', node.parent) && node.parent.arguments[1] === node
      ? "''"
      : undefined,
};

export const withoutProse = [bareTests, noExpectations];
