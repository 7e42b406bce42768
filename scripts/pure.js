// A bundler keeps a declaration that nothing uses if working out its value might have an effect: a
// call, a spread, the read of a property. None of ours has one, so the build says so of each.
// Version 7 has no stable interface to its parser.
import ts from 'typescript-5.9';

const PURE = '/* @__PURE__ */ ';

/** How esbuild declares an `import * as` that is used whole. The second statement would stay. */
const NAMESPACE = /^const (\w+) = \{\};\n__export\(\1, (\{[^}]*\})\);/gm;

const isCall = (node) => ts.isCallExpression(node) || ts.isNewExpression(node);
const hasPlainName = ({ name }) => !name || !ts.isComputedPropertyName(name);

/** Whether a member does nothing when its class is declared. */
const isInert = (member) =>
  hasPlainName(member) &&
  !ts.isClassStaticBlockDeclaration(member) &&
  !(ts.isPropertyDeclaration(member) && member.modifiers?.length);

/**
 * The parts that are worked out with an expression, or `undefined` if a bundler may suspect the
 * expression itself, even when a call is marked.
 */
function partsOf(node) {
  if (ts.isIdentifier(node) || ts.isLiteralExpression(node) || ts.isFunctionLike(node)) {
    return hasPlainName(node) ? [] : undefined;
  }
  if (/^(?:true|false|null|void 0|-[\d.e]+|1 << \d+)$/.test(node.getText())) return [];
  if (ts.isParenthesizedExpression(node)) return [node.expression];
  if (isCall(node)) return ts.isIdentifier(node.expression) ? (node.arguments ?? []) : undefined;
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isShorthandPropertyAssignment(node)) return [];
  if (ts.isPropertyAssignment(node) && hasPlainName(node)) return [node.initializer];
  // webpack rewrites what an unused class extends, in a way that its minifier then cannot drop.
  const isPlainClass = ts.isClassExpression(node) && !node.heritageClauses;
  return isPlainClass && node.members.every(isInert) ? [] : undefined;
}

/** The calls in an expression, if to mark them is enough. */
function callsIn(node) {
  const inner = partsOf(node)?.map(callsIn);
  if (!inner || inner.includes(undefined)) return undefined;
  return [...(isCall(node) ? [node] : []), ...inner.flat()];
}

/** What to insert in a declaration, as pairs of a position and text. */
function marksFor({ name, initializer: value }, text) {
  if (!value) return [];
  const calls = callsIn(value);
  if (calls) {
    return calls.map((call) => [call.getStart(), PURE]).filter(([at]) => !text.endsWith(PURE, at));
  }
  const start = value.getStart() - (text.endsWith(PURE, value.getStart()) ? PURE.length : 0);
  if (!ts.isClassExpression(value))
    return [
      [start, `${PURE}(() => (`],
      [value.end, '))()'],
    ];
  // As an arrow's whole body, a class with private methods is broken by Babel. Inside a function, it
  // no longer takes the name of its constant.
  const naming = value.name ? [] : [[value.getStart() + 'class'.length, ` ${name.text}`]];
  const own = (value.name ?? name).text;
  return [[start, `${PURE}(() => { `], ...naming, [value.end, ` return ${own}; })()`]];
}

/** A built file, from which a bundler can drop each declaration that a program does not reach. */
export function withPureDeclarations(built) {
  const text = built.replace(NAMESPACE, 'const $1 = ((all) => (__export(all, $2), all))({});');
  const file = ts.createSourceFile('built.js', text, ts.ScriptTarget.Latest, true);
  const marks = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap((declaration) => marksFor(declaration, text));
  const pieces = marks.map(([at, mark], index) => text.slice(marks[index - 1]?.[0], at) + mark);
  return pieces.join('') + text.slice(marks.at(-1)?.[0]);
}
