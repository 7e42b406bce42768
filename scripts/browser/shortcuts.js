// A bundler drops a branch, and what only that names, if it can see the condition where it stands.
import ts from 'typescript-5.9';

const isFlag = (node) =>
  ts.isIdentifier(node) && node.text === 'SHORTCUTS' && node.parent.name !== node;

/** Only templates make slots, and a page has none. */
const asksForSlot = (node) =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
  node.right.getText() === 'Slot';

/** Whether a statement is `if (!SHORTCUTS) return`, or the like. esbuild keeps what follows one. */
function endsBlock(statement) {
  if (!ts.isIfStatement(statement)) return false;
  const { expression, thenStatement: then } = statement;
  const last = ts.isBlock(then) ? then.statements.at(-1) : then;
  return /^!SHORTCUTS(?: \|\| |$)/.test(expression.getText()) && ts.isReturnStatement(last);
}

const isUnreached = (node) =>
  node.parent?.statements?.some((other) => other.end <= node.pos && endsBlock(other));

/** A rewrite, as `rewriting` takes them. */
export const noShortcuts = {
  when: /\bSHORTCUTS\b|instanceof Slot\b/,
  edit(node) {
    if (isUnreached(node)) return '';
    return isFlag(node) || asksForSlot(node) ? '!1' : undefined;
  },
};
