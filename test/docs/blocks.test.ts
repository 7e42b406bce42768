import { expect, test } from 'vitest';
import { containsFragment, extractBlocks, outputComparisons } from './blocks.js';

const page = (...lines: string[]) => `${lines.join('\n')}\n`;

test('finds programs and fragments, in lists too, and no other language', () => {
  const blocks = extractBlocks(
    page('```sh', 'ls', '```', '- a', '  ```ts', '  a();', '  ```', '```ts fragment', 'b', '```'),
  );
  expect(blocks).toEqual([
    { line: 5, code: 'a();\n', isFragment: false, arrows: [] },
    { line: 8, code: 'b\n', isFragment: true, quotes: 'src', arrows: [] },
  ]);
});

test('a block quoted inside a longer fence is not a program', () => {
  expect(extractBlocks(page('````md', '```ts', 'a();', '```', '````'))).toEqual([]);
});

test('arrows stand for the whole output, however it wraps', () => {
  const [block] = extractBlocks(page('```ts', 'a(); // => 1', 'b();', '// => { c: 2 }', '```'));
  expect(outputComparisons(block, '1\n{\n  c: 2\n}\nextra\n')).toEqual([
    { actual: '1 { c: 2 } extra', expected: '1 { c: 2 }' },
  ]);
});

test('only a text block introduced by "It prints:" is output', () => {
  const prints = (prose: string) =>
    extractBlocks(page('```ts', 'a();', '```', '', prose, '', '```text', ' 1', '```'))[0].prints;
  expect(prints('It prints:')).toBe(' 1\n');
  expect(prints('The layout:')).toBeUndefined();
});

test('a mark that would escape checking is refused', () => {
  expect(() => extractBlocks(page('```typescript', 'a();', '```'))).toThrow('Line 1');
  expect(() => extractBlocks(page('```ts skip', 'a();', '```'))).toThrow('Line 1');
  expect(() => extractBlocks(page('```ts', '```', 'It prints:', '```', '```'))).toThrow('Line 4');
});

test('a fragment may differ from its source in indentation only', () => {
  const source = 'x = {\n  a: 1,\n  b: 2,\n};';
  expect(containsFragment(source, 'a: 1,\nb: 2,\n')).toBe(true);
  expect(containsFragment(source, 'a: 1,\nb: 3,\n')).toBe(false);
});
