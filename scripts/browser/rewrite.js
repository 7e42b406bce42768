import { readFileSync } from 'node:fs';
// Version 7 has no stable interface to its parser.
import ts from 'typescript-5.9';

/**
 * A change to the source. `edit` is called with each node of each file whose text matches `when`,
 * and may give the text that takes the node's place.
 *
 * @typedef {{ when: RegExp, edit: (node: ts.Node, file: ts.SourceFile) => string | undefined }} Rewrite
 */

/** An esbuild plugin that applies the rewrites, in turn, to each source file as it is loaded. */
export const rewriting = (...rewrites) => ({
  name: 'rewrites',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: rewrites.reduce((text, one) => apply(one, path, text), readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  },
});

export const parse = (path, text = readFileSync(path, 'utf8')) =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);

function apply({ when, edit }, path, text) {
  if (!when.test(text)) return text;
  const file = parse(path, text);
  let output = '';
  let copied = 0;
  const visit = (node) => {
    const replacement = edit(node, file);
    if (replacement === undefined) return ts.forEachChild(node, visit);
    output += text.slice(copied, node.getStart()) + replacement;
    copied = node.end;
  };
  visit(file);
  return output + text.slice(copied);
}

/** Whether the node calls, or constructs, the function of this name. */
export const isCallOf = (name, node) =>
  (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.expression.getText() === name;
