import { argument } from '../mistakes/arguments.js';
import { BoundedCache } from '../values/bounded-cache.js';
import { isRegExp } from '../values/kinds.js';
import { defineRule, type RuleCore } from './define.js';
import { ignoresUnicodeMode } from './unicode-mode.js';

const compiledSources = new BoundedCache<string, RegExp | undefined>(500);

function tryCompile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Unicode mode first, as in JSON Schema: without it `\p{L}` would silently mean `p{L}`. */
const compileAnew = (source: string) => tryCompile(source, 'u') ?? tryCompile(source, '');

const compileSource = (source: string) => compiledSources.get(source, compileAnew);

/** A pattern whose answer does not depend on earlier calls, as that of `g` and `y` does. */
function statelessPattern(pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return compileSource(pattern) as RegExp;
  if (!pattern.global && !pattern.sticky) return pattern;
  const source = pattern.sticky ? `(?<![\\s\\S])(?:${pattern.source})` : pattern.source;
  return new RegExp(source, pattern.flags.replace(/[gy]/g, ''));
}

export const formatCore: RuleCore<RegExp | string> = {
  test: (value, pattern: RegExp | string) =>
    typeof value === 'string' && statelessPattern(pattern).test(value),
  phrase: 'format',
};

/** For a `RegExp` without the flags `g` and `y`. */
export const statelessFormat: RuleCore<RegExp> = {
  test: (value, pattern) => typeof value === 'string' && pattern.test(value),
  phrase: 'format',
};

export const format = defineRule({
  ...formatCore,
  accepts: argument('a regular expression, or the source of one', (arg) =>
    typeof arg === 'string' ? compileSource(arg) !== undefined : isRegExp(arg),
  ),
  specialize(pattern) {
    const stateless = statelessPattern(pattern);
    return (value) => typeof value === 'string' && stateless.test(value);
  },
  jsonSchema(pattern) {
    const { source, flags } = statelessPattern(pattern);
    const isPortable = !/[imsv]/.test(flags) && tryCompile(source, 'u') !== undefined;
    const isExact = isPortable && (flags.includes('u') || ignoresUnicodeMode(source));
    return isExact ? { type: 'string', pattern: source } : undefined;
  },
});
