import { BLANK_TEXT, VISIBLE_TEXT } from '../values/blank-patterns.js';
import { and } from './intersect.js';
import { ANY, mayBe, NEVER, type Node, pick } from './node.js';
import { or } from './unite.js';

export { BLANK_TEXT };

const ONLY_SPACE = '^\\s*$';

/** Patterns that give the same answer before and after trimming. */
const UNAFFECTED: readonly unknown[] = ['\\S', ONLY_SPACE, BLANK_TEXT, VISIBLE_TEXT];

// The lookahead stops a long run of spaces from being split in every possible way.
const START = '^\\s*(?!\\s)';

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Keywords that trimming may affect, and that have no rewriting here. */
const OPAQUE = ['$ref', 'format', 'const', 'oneOf', 'if'];

/**
 * Passes the values that pass `node` once they are trimmed; `undefined` if there is no such form.
 * `hasTightPatterns` promises that every pattern is anchored and matches no white space.
 */
export function beforeTrim(node: Node, hasTightPatterns = false): Node | undefined {
  if (!mayBe(node, 'string')) return node;
  const parts = Object.keys(node).map((keyword) => rewrite(keyword, node, hasTightPatterns));
  if (parts.includes(undefined)) return undefined;
  const kept = pick(node, (keyword) => parts[Object.keys(node).indexOf(keyword)] === node);
  return and(kept, ...(parts.filter((part) => part !== node) as Node[]));
}

/** The keyword's form before trimming, or `node` itself if it stays as it is. */
function rewrite(keyword: string, node: Node, isTight: boolean): Node | undefined {
  const value = node[keyword];
  switch (keyword) {
    case 'minLength':
      if (value === 0) return ANY;
      return { pattern: value === 1 ? '\\S' : `^\\s*\\S[\\s\\S]{${Number(value) - 2},}\\S` };
    case 'maxLength':
      if (value === 0) return { pattern: ONLY_SPACE };
      return { pattern: `^\\s*(?:\\S[\\s\\S]{0,${Number(value) - 1}}\\s*)?$` };
    case 'pattern':
      if (UNAFFECTED.includes(value)) return node;
      if (!isTight) return undefined;
      return {
        pattern:
          START +
          String(value)
            .slice(1)
            .replace(/\$(?=\)|$)/g, '\\s*$'),
      };
    case 'enum':
      return choicesBeforeTrim(value as unknown[]);
    case 'not': {
      const not = beforeTrim(value as Node, isTight);
      return not && { not };
    }
    case 'anyOf':
    case 'allOf': {
      const nodes = (value as Node[]).map((one) => beforeTrim(one, isTight));
      if (nodes.includes(undefined)) return undefined;
      return (keyword === 'anyOf' ? or : and)(...(nodes as Node[]));
    }
    default:
      return OPAQUE.includes(keyword) ? undefined : node;
  }
}

function choicesBeforeTrim(choices: readonly unknown[]): Node {
  const others = choices.filter((one) => typeof one !== 'string');
  const texts = choices.filter(
    (one): one is string => typeof one === 'string' && one === one.trim(),
  );
  const pattern = `${START}(?:${texts.map(escaped).join('|')})\\s*$`;
  return or(
    texts.length > 0 ? { type: 'string', pattern } : NEVER,
    others.length > 0 ? { enum: others } : NEVER,
  );
}
