// Express can say only whether a layer matches a URL. So to learn whether it takes all the URLs of
// a path, it is asked about two that are as unlike as the path allows.
import type { Variant } from './paths.js';
import { ANY_TEXT, type Parameter } from './pieces.js';

export interface Sample {
  readonly url: string;
  /** The value of each parameter. They differ, if they can, so that a value tells its place. */
  readonly values: readonly string[];
}

export function samplesOf({ pieces, parameters }: Variant): [Sample, Sample] {
  const sample = (end: 0 | -1): Sample => {
    const values: string[] = [];
    for (const [place, parameter] of parameters.entries()) {
      const all = valuesOf(parameter, place);
      values.push((all.filter((one) => !values.includes(one)).at(end) ?? all[0]) as string);
    }
    const rest = [...values];
    const texts = pieces.map((piece) => (typeof piece === 'string' ? piece : rest.shift()));
    return { url: texts.join(''), values };
  };
  return [sample(0), sample(-1)];
}

function valuesOf({ pattern }: Parameter, place: number): string[] {
  // No path has this as its text, and few patterns take it.
  const odd = `z~${place}`;
  if (pattern === undefined) return [odd];
  if (pattern === ANY_TEXT) return [odd, `${odd}/${odd}`];
  const guesses = [odd, `9081${place}`, `zqx${'j'.repeat(place + 1)}`];
  const own = new RegExp(`^(?:${pattern.replace(/^\*/, ANY_TEXT)})$`, 'i');
  const passing = [...guesses, ...spelledOut(pattern)].filter((value) => own.test(value));
  return passing.length > 0 ? passing : [odd];
}

const REPEATED_ATOM = /(\[(?:\\.|[^\]])*\]|\\.|[^()|])(?:\{(\d+)(?:,\d*)?\}|[+*?])?\??/g;
const CHARACTERS = [...'123456789abcdefghijklmnopqrstuvwxyz0_-.~'];

/** Text that the pattern is likely to take: one for each of its alternatives. */
function spelledOut(pattern: string): string[] {
  const text = pattern.replaceAll('(?:', '(').replace(REPEATED_ATOM, (_, atom: string, count) => {
    const isClass = /^(?:\[.|\\\w)/.test(atom);
    const member = isClass && CHARACTERS.find((one) => new RegExp(atom, 'i').test(one));
    return (member || atom.slice(-1)).repeat(Number(count ?? 1));
  });
  return text
    .replace(/\(([^()|]*)[^()]*\)/g, '$1')
    .replace(/[()]/g, '')
    .split('|');
}
