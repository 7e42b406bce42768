// The changes to a module's text. The user's arguments stay where they are, so source maps lead to them.
import { COMPILED, DERIVERS, LITE, MAIN } from '../library.js';
import { type Module, sourceIn } from '../source/module.js';
import { type Node, parentOf } from '../source/syntax.js';
import type { Tools } from '../tools.js';
import type { Site } from './sites.js';

export interface Edits {
  readonly sites: readonly Site[];
  /** Leads each name that is added. */
  readonly prefix: string;
  readonly needsFullLibrary: boolean;
  readonly usesEvents: boolean;
  /** Other modules now import the lite entry, so one that needs the parser for dates must bring it. */
  readonly needsDateParser: boolean;
}

export function freePrefix({ code }: Module): string {
  let prefix = '$pg_';
  while (code.includes(prefix)) prefix += '_';
  return prefix;
}

export function edited(module: Module, edits: Edits, { MagicString }: Tools) {
  const { sites, prefix } = edits;
  const text = new MagicString(module.code);
  // Lines keep their numbers, since some of webpack's loaders drop the source map that they are given.
  const replace = (start: number, end: number, code: string) =>
    text.update(start, end, code + module.code.slice(start, end).replace(/[^\n]/g, ''));

  for (const site of sites) {
    const { call, maker, code } = site;
    // On the head of a chain, a bundler would take the mark to be for the chain's last call.
    const mark = isHeadOfChain(call, sites) ? '' : '/* @__PURE__ */ ';
    const head = `${mark}${prefix}compiledSchema(${code}, '${maker}', `;
    const argumentsStart = call.arguments[0]?.start ?? call.end - 1;
    if (DERIVERS.includes(maker) && call.callee.type === 'MemberExpression') {
      replace(call.callee.object.end, argumentsStart, ', ');
      text.prependRight(call.start, head);
    } else replace(call.start, argumentsStart, head);
  }

  for (const { specifier, node, isStatic } of module.requests) {
    const source = sourceIn(node) as Node;
    if (specifier === MAIN && isStatic) text.update(source.start, source.end, `'${LITE}'`);
  }

  const lead = leadOf(module, edits);
  // After a directive such as 'use client', and before comments that may be marks of a statement.
  const directive = module.statements.findLast((node) => 'directive' in node && node.directive);
  const start = directive?.end ?? /^#!.*\r?\n/.exec(module.code)?.[0].length ?? 0;
  if (lead) text.appendLeft(start, directive ? `;${lead}` : lead);
  if (!text.hasChanged()) return undefined;
  const map = text.generateMap({ source: module.file, includeContent: true, hires: 'boundary' });
  return { code: text.toString(), map };
}

function isHeadOfChain(call: Node, sites: readonly Site[]): boolean {
  let parent = parentOf(call);
  while (parent.type === 'TSNonNullExpression') parent = parentOf(parent);
  return parent.type === 'MemberExpression' && !sites.some((site) => site.call.callee === parent);
}

/** The imports and calls that go before the module's own code. */
function leadOf(module: Module, edits: Edits): string {
  const { sites, prefix, needsFullLibrary, usesEvents, needsDateParser } = edits;
  const setUp = needsFullLibrary ? ['useFullLibrary'] : usesEvents ? ['useSchemaEvents'] : [];
  const names = [
    ...new Set([...setUp, ...sites.flatMap(({ imports }) => ['compiledSchema', ...imports])]),
  ];
  const isCommonJs = !module.isEsm && /\b(?:require|exports)\b/.test(module.code);
  const list = names
    .map((name) => `${name}${isCommonJs ? ':' : ' as'} ${prefix}${name}`)
    .join(', ');
  const [parser, imports] = isCommonJs
    ? [`require('${MAIN}');`, `const { ${list} } = require('${COMPILED}');`]
    : [`import '${MAIN}';`, `import { ${list} } from '${COMPILED}';`];
  const calls = setUp.map((name) => `${prefix}${name}();`);
  return [needsDateParser ? parser : '', list && imports, ...calls].join('');
}
