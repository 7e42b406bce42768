// A page holds only the English that its code can give. Each phrase becomes a declaration, whose
// value is its name and which enters its text in the table. Wherever the source has that name as
// text, it gets the declaration. So a bundler keeps a phrase as long as it keeps code that names it.
// A phrase's name must therefore never be put together at run time.
import { join, sep } from 'node:path';
import ts from 'typescript-5.9';
import { projectRoot } from '../entry-points.js';
import { parse } from './rewrite.js';

const TABLE = join(projectRoot, 'src/messages/english.ts');
const LOCALES = join(projectRoot, 'src/messages/locales');

/** The source of each phrase's English, by name. */
function englishSources() {
  const { expression } = parse(join(LOCALES, 'en.ts')).statements.find(ts.isExportAssignment);
  const phrases = expression.expression.properties.find(({ name }) => name.text === 'phrases');
  return new Map(
    phrases.initializer.properties.map(({ name, initializer }) => [
      name.text,
      initializer.getText(),
    ]),
  );
}

const english = englishSources();
const constantOf = (name) => `${name}Phrase`;

const table = () => `
  export const ENGLISH = Object.create(null);
  export const PHRASE_NAMES = ${JSON.stringify([...english.keys()].join(' '))}.split(' ');
  function held(name, text) {
    ENGLISH[name] = text;
    return name;
  }
  ${Array.from(
    english,
    ([name, text]) => `export const ${constantOf(name)} = held('${name}', ${text});`,
  ).join('\n')}`;

const COMPARISONS = [
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
];

/** Whether a list, or a `Set` of it, is a file's own constant that is only ever searched. */
function isOnlySearched(node, file) {
  const { parent } = node;
  if (ts.isSpreadElement(parent) || ts.isArrayLiteralExpression(parent))
    return isOnlySearched(parent, file);
  if (ts.isNewExpression(parent) && parent.expression.getText() === 'Set')
    return isOnlySearched(parent, file);
  if (!ts.isVariableDeclaration(parent) || parent.parent.parent.modifiers) return false;
  const others = new RegExp(`\\b${parent.name.getText()}\\b(?!\\.(?:includes|has)\\()`, 'g');
  return file.text.match(others).length === 1;
}

/** Whether the text is a value that could get as far as a message. */
function mayBeWorded(node, file) {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent) || parent.name === node) return false;
  if (ts.isBinaryExpression(parent)) return !COMPARISONS.includes(parent.operatorToken.kind);
  return !ts.isArrayLiteralExpression(parent) || !isOnlySearched(parent, file);
}

/** A rewrite, as `rewriting` takes them. */
export const phrasesByUse = {
  when: /^/,
  edit(node, file) {
    const path = file.fileName.replaceAll('/', sep);
    if (path === TABLE) return table();
    if (path.startsWith(LOCALES)) return undefined;
    // The compiler drops the imports that a file does not use.
    if (node === file.endOfFileToken) {
      return `import { ${[...english.keys()].map(constantOf)} } from ${JSON.stringify(TABLE)};`;
    }
    const isPhrase = ts.isStringLiteral(node) && english.has(node.text) && mayBeWorded(node, file);
    return isPhrase ? constantOf(node.text) : undefined;
  },
};
