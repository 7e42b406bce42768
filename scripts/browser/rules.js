// A bundler keeps every member of an object that is used at all. These rewrites take from the
// built-in rules the members that a page without the plugin does not need.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { projectRoot } from '../entry-points.js';
import { isCallOf } from './rewrite.js';

const sources = join(projectRoot, 'src');
const DEFINES_RULES = /\bdefineRule\(\{/;

const isMember = (name, node) =>
  ts.isObjectLiteralElement(node) &&
  node.name?.getText() === name &&
  isCallOf('defineRule', node.parent.parent);

/** The constants of a file's top level, with their values. */
const constantsOf = (statements) =>
  statements.filter(ts.isVariableStatement).flatMap((one) => one.declarationList.declarations);

/** The `jsonSchema` member of each rule that is a constant of the file. */
const jsonForms = (file) =>
  constantsOf(file.statements)
    .filter(({ initializer }) => initializer && isCallOf('defineRule', initializer))
    .flatMap(({ name, initializer }) =>
      (initializer.arguments[0].properties ?? [])
        .filter((member) => isMember('jsonSchema', member))
        .map((member) => ({ rule: name.text, member })),
    );

/** `specialize` only picks a quicker test with the same answers. */
const noQuickTests = {
  when: DEFINES_RULES,
  edit: (node) => (isMember('specialize', node) ? '...{}' : undefined),
};

/** Moves each file's `jsonSchema` members to a function that puts them back. */
const jsonFormsApart = {
  when: DEFINES_RULES,
  edit(node, file) {
    const isLast = node === file.endOfFileToken;
    if (!isLast && !isMember('jsonSchema', node)) return undefined;
    const forms = jsonForms(file);
    if (!isLast) return forms.some(({ member }) => member === node) ? '...{}' : undefined;
    const lines = forms.map(({ rule, member }) => `Object.assign(${rule}, {${member.getText()}});`);
    return `export function addJsonForms() {\n${lines.join('\n')}\n}\n`;
  },
};

/** Calls those functions from the file that reads `jsonSchema`, so only its users carry them. */
const jsonFormsBack = {
  when: /\bfunction convertRule\(/,
  edit(node, file) {
    if (node !== file.endOfFileToken) return undefined;
    return readdirSync(sources, { recursive: true })
      .map((path) => join(sources, path))
      .filter((path) => path.endsWith('.ts') && DEFINES_RULES.test(readFileSync(path, 'utf8')))
      .sort()
      .map(
        (path, n) => `import { addJsonForms as add${n} } from ${JSON.stringify(path)};add${n}();`,
      )
      .join('\n');
  },
};

export const leanRules = [noQuickTests, jsonFormsApart, jsonFormsBack];
