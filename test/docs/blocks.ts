export interface Block {
  /** The line of the opening fence, counted from 1. */
  line: number;
  code: string;
  /** Set if it is not a whole program. */
  isFragment: boolean;
  /** For a fragment: the folder with the file that it quotes. */
  quotes?: string | undefined;
  /** The text of each `// =>` comment. */
  arrows: string[];
  /** The text block after "It prints:". */
  prints?: string;
}

const QUOTED = new Map([
  ['ts fragment', 'src'],
  ['ts stack', 'test/stacks/apps'],
]);

const fenced = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^ *\2`* *$/gm;
const arrow = /(?:^|\s)\/\/ =>(.*)$/gm;

/** Finds the TypeScript blocks of a page. Throws on a mark that would leave something unchecked. */
export function extractBlocks(page: string): Block[] {
  const markdown = page.replaceAll('\r\n', '\n');
  const blocks: Block[] = [];
  let previous: Block | undefined;
  let proseStart = 0;

  for (const match of markdown.matchAll(fenced)) {
    const [whole, indent, , rawInfo, body] = match;
    const info = rawInfo.trim();
    const line = markdown.slice(0, match.index).split('\n').length;
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const prose = markdown.slice(proseStart, match.index);
    proseStart = match.index + whole.length;

    if (previous && /It prints:\s*$/.test(prose)) {
      if (info !== 'text' || previous.isFragment) {
        throw new Error(`Line ${line}: "It prints:" goes between a program and a text block`);
      }
      previous.prints = code;
    }

    previous = undefined;
    if (info === 'ts' || QUOTED.has(info)) {
      const arrows = [...code.matchAll(arrow)].map(([, text]) => text.trim());
      previous = { line, code, isFragment: info !== 'ts', quotes: QUOTED.get(info), arrows };
      blocks.push(previous);
    } else if (/^(ts|typescript)\b/i.test(info)) {
      throw new Error(`Line ${line}: mark the block "ts" or "ts fragment", not "${info}"`);
    }
  }
  return blocks;
}

const onOneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Pairs what a program printed with each thing its page says it prints. */
export function outputComparisons({ arrows, prints }: Block, stdout: string) {
  const pairs: { actual: string; expected: string }[] = [];
  if (arrows.length > 0) {
    pairs.push({ actual: onOneLine(stdout), expected: onOneLine(arrows.join(' ')) });
  }
  if (prints !== undefined) pairs.push({ actual: stdout.trimEnd(), expected: prints.trimEnd() });
  return pairs;
}

const unindented = (text: string) => text.replace(/^[ \t]+/gm, '').trim();

/** Whether `source` holds the fragment, at any indentation. */
export function containsFragment(source: string, fragment: string) {
  return unindented(source).includes(unindented(fragment));
}
